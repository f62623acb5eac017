import { setImmediate } from 'node:timers/promises';

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs `work` with Ctrl+C and its like held off, and then lets one that came end the process.
 * `work` learns of it through `stopped`, and should tidy up and return soon.
 *
 * Node runs a signal's handler only between turns of the event loop, so a handler would wait for
 * any long computation. So only this file sets handlers, and `work` must only move bytes. At all
 * other times the system ends the process at once.
 */
export async function holdingSignals<T>(work: (stopped: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const note = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    return await work(controller.signal);
  } finally {
    // A signal that is still queued would go with its handler. Two turns span a poll for it.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, note);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}

/**
 * For a server: calls `announce`, and resolves at the first Ctrl+C or SIGTERM. The handlers go with
 * that signal, so a second one ends the process at once.
 */
export async function untilStopped(announce: () => Promise<void>): Promise<void> {
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    await announce();
    await stopped;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

export interface Progress {
  readonly stage: 'reading' | 'checking' | 'changing' | 'preparing' | 'writing';
  /** From 0 to 1. Absent where the end is not known. */
  readonly share?: number;
  /** How many copies are done. */
  readonly count?: number;
}

const SLICE_MS = 50;

/** Unlike a timer, this is not slowed down while the tab is in the background. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** One request in the worker. Long work pauses, so that it can be cancelled and searches get in. */
export class Task {
  cancelled = false;
  #resumedAt = performance.now();

  constructor(readonly report: (progress: Progress) => void) {}

  /** Whether `pause` would pause. A tight loop asks first, and saves a promise for each turn. */
  get isDue(): boolean {
    return performance.now() - this.#resumedAt >= SLICE_MS;
  }

  async pause(progress: Progress): Promise<void> {
    if (this.isDue) await this.pauseNow(progress);
  }

  /** For the last chance to cancel, before work that cannot stop halfway. */
  async pauseNow(progress: Progress): Promise<void> {
    this.report(progress);
    await nextTurn();
    if (this.cancelled) throw new DOMException('Cancelled.', 'AbortError');
    this.#resumedAt = performance.now();
  }
}

import { rmSync } from 'node:fs';
import { access, constants, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileFailure } from './failure.ts';
import type { Sink } from './output.ts';

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

type Producer = (sink: Sink) => Promise<void>;

/** Runs one step of writing `file`, and puts its failure into words. */
type Step = <T>(work: Promise<T>) => Promise<T>;

async function fill(
  path: string,
  mode: number | undefined,
  step: Step,
  produce: Producer,
  fresh: boolean,
): Promise<void> {
  const handle = await step(open(path, fresh ? 'wx' : 'w'));
  try {
    if (mode !== undefined) await step(handle.chmod(mode));
    await produce((piece) => step(handle.writeFile(piece)));
    if (fresh) await step(handle.sync());
  } finally {
    await step(handle.close());
  }
}

/** Writes beside the file and then renames, so that a failed or interrupted run keeps the old one. */
export async function writeAtomically(file: string, produce: Producer): Promise<void> {
  const step: Step = (work) =>
    work.catch((error: unknown) => {
      throw fileFailure(error, 'write', file);
    });
  const old = await stat(file).catch(() => undefined);
  // A printer or a pipe cannot be renamed over.
  if (old && !old.isFile()) return fill(file, undefined, step, produce, false);
  if (old) await step(access(file, constants.W_OK));
  const target = old ? await step(realpath(file)) : file;
  const unique = `${process.pid}-${Date.now().toString(36)}`;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 80)}.${unique}.tmp`);
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off('exit', cleanUp);
    rmSync(temporary, { force: true });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  process.on('exit', cleanUp);
  try {
    await fill(temporary, old && old.mode & 0o777, step, produce, true);
    await step(rename(temporary, target));
  } finally {
    try {
      cleanUp();
    } catch {
      // The folder that could not be written to cannot be tidied either. The first error stands.
    }
  }
}

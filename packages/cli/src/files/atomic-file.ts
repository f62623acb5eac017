import { accessSync, constants, fstatSync, statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { fileFailure } from '../run/failure.ts';
import type { Sink } from './output.ts';
import { isRefusal, openDraft, replaceFile } from './replace-file.ts';
import type { ReplacedInput } from './replaced-input.ts';
import { destinationOf } from './same-file.ts';

/** Where the pieces of an output go. */
interface Outlet {
  readonly write: Sink;
  /** Called once all is written, and not after a failure. */
  finish?(input: ReplacedInput | undefined): Promise<void>;
  close?(): Promise<void>;
}

const DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/;
const STANDARD: Readonly<Record<string, number>> = { '/dev/stdout': 1, '/dev/stderr': 2 };

/** A file that the shell has opened for us is written where it stands, so that `>>` appends. */
function inherited(file: string): Outlet | undefined {
  const descriptor = Number(STANDARD[file] ?? DESCRIPTOR.exec(file)?.[1]);
  if (descriptor === 1 || descriptor === 2) {
    const stream = descriptor === 1 ? process.stdout : process.stderr;
    return {
      write: (piece) =>
        new Promise((resolve, reject) => {
          stream.write(piece, (error) => (error ? reject(error) : resolve()));
        }),
    };
  }
  if (Number.isNaN(descriptor) || !fstatSync(descriptor).isFile()) return undefined;
  return { write: async (piece) => writeFileSync(descriptor, piece) };
}

async function outletFor(file: string): Promise<Outlet> {
  const opened = inherited(file);
  if (opened) return opened;
  const old = statSync(file, { throwIfNoEntry: false });
  // A printer or a pipe has nothing to replace.
  if (old && !old.isFile()) {
    const device = await open(file, 'w');
    return { write: (piece) => device.writeFile(piece), close: () => device.close() };
  }
  if (old) accessSync(file, constants.W_OK);
  const target = destinationOf(file);
  const draft = await openDraft(dirname(target)).catch((error: unknown) => {
    // A file may be writable in a folder that is not.
    if (old && isRefusal(error)) return openDraft(tmpdir());
    throw error;
  });
  return {
    // Writing in this thread saves a wait on the thread pool for every piece.
    write: async (piece) => writeFileSync(draft.fd, piece),
    close: () => draft.close(),
    finish: (input) => (input ? input.replace(target, draft) : replaceFile(target, draft)),
  };
}

/**
 * Touches the file only when all is produced, so a failed or interrupted run keeps the old one.
 * `asInput` is asked at that point, because `produce` may be what opens the inputs.
 */
export async function writeAtomically(
  file: string,
  produce: (sink: Sink) => Promise<void>,
  asInput?: () => ReplacedInput | undefined,
): Promise<void> {
  const inWords = (error: unknown): never => {
    throw fileFailure(error, 'write', file);
  };
  const outlet = await outletFor(file).catch(inWords);
  try {
    await produce((piece) => outlet.write(piece).catch(inWords));
    await outlet.finish?.(asInput?.()).catch(inWords);
  } finally {
    await outlet.close?.().catch(inWords);
  }
}

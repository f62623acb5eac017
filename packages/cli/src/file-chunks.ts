import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const CHUNK = 1 << 16;
const CHUNKS_A_TURN = 32;

/** A file's bytes. Each chunk is valid until the next is asked for. */
export async function* fileChunks(file: string): AsyncGenerator<Uint8Array> {
  // A pipe may keep us waiting, and that must not block Ctrl+C.
  if (!statSync(file).isFile()) return yield* createReadStream(file);
  // Reading in this thread saves a wait on the thread pool for every chunk.
  const descriptor = openSync(file, 'r');
  const buffer = new Uint8Array(CHUNK);
  try {
    for (let count = 1; ; count++) {
      const size = readSync(descriptor, buffer);
      if (size === 0) return;
      yield buffer.subarray(0, size);
      // Signals are handled only when the event loop turns.
      if (count % CHUNKS_A_TURN === 0) await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
}

import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';

const CHUNK = 1 << 16;

/** A file's bytes. Each chunk is valid until the next is asked for. */
export async function* fileChunks(file: string): AsyncGenerator<Uint8Array> {
  // A pipe may keep us waiting, while output is still to be written.
  if (!statSync(file).isFile()) return yield* createReadStream(file);
  // Reading in this thread saves a wait on the thread pool for every chunk.
  const descriptor = openSync(file, 'r');
  const buffer = new Uint8Array(CHUNK);
  try {
    for (;;) {
      const size = readSync(descriptor, buffer);
      if (size === 0) return;
      yield buffer.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

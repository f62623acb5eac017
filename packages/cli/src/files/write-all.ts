import { setImmediate } from 'node:timers/promises';
import type { Output } from './output.ts';

/** Makes each piece while the one before it is being written. */
export async function writeAll(pieces: AsyncIterable<Uint8Array>, output: Output): Promise<void> {
  const source = pieces[Symbol.asyncIterator]();
  let next = await source.next();
  while (!next.done) {
    const written = output.write(next.value);
    // Lets the write begin before this thread is busy again.
    [, next] = await Promise.all([written, setImmediate().then(() => source.next())]);
  }
}

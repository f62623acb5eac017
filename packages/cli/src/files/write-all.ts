import { setImmediate } from 'node:timers/promises';
import type { Output } from './output.ts';

/** A PDF comes a page at a time, and a write for each would cost more than drawing it. */
const SMALLEST_WRITE = 1 << 18;

/** Makes the next pieces while those before them are being written. */
export async function writeAll(pieces: AsyncIterable<Uint8Array>, output: Output): Promise<void> {
  const source = pieces[Symbol.asyncIterator]();
  async function gather(): Promise<Uint8Array | undefined> {
    const gathered: Uint8Array[] = [];
    for (let size = 0; size < SMALLEST_WRITE; ) {
      const { done, value } = await source.next();
      if (done) break;
      gathered.push(value);
      size += value.length;
    }
    return gathered.length > 1 ? Buffer.concat(gathered) : gathered[0];
  }
  for (let next = await gather(); next; ) {
    // Lets the write begin before this thread is busy again.
    [, next] = await Promise.all([output.write(next), setImmediate().then(gather)]);
  }
}

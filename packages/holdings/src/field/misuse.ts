import type { Copy } from './holding.ts';

/** Throws a clear error for a wrong argument, which plain JavaScript does not catch earlier. */
export function expectCopy(copy: Copy, call: string): void {
  if (copy?.field?.subfields && (copy.tag === '996' || copy.tag === '997')) return;
  throw new TypeError(
    `${call} takes a copy: one of readCopies(record), or the "copy" of what index.find() gives.`,
  );
}

import type { Copy } from './holding.ts';

/** Callers in plain JavaScript have no compiler to tell them. */
export function expectCopy(copy: Copy, call: string): void {
  if (copy?.field?.subfields && (copy.tag === '996' || copy.tag === '997')) return;
  throw new TypeError(
    `${call} takes a copy: one of readCopies(record), or the "copy" of what index.find() gives.`,
  );
}

/** A shorter run would lose more by loading `node:v8` than it gains. */
export const MANY_RECORDS = 1000;

/**
 * V8 starts to allocate in its old space wherever a few objects have lived long. In a long run it
 * guesses wrong for those of the copy in hand, which costs a sixth of the time and much memory.
 */
export async function prepareForMany(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-allocation-site-pretenuring');
}

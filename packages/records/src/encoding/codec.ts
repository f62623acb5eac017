/** An encoding in which ASCII is ASCII. UTF-16 is turned into UTF-8 before it gets this far. */
export interface Codec {
  readonly name: string;
  /** A byte that means nothing becomes U+FFFD. */
  decode(bytes: Uint8Array, start: number, end: number): string;
  /** The offset of the first byte that means nothing, or -1. */
  findInvalid(bytes: Uint8Array, start: number, end: number): number;
  /** How many bytes make whole characters, when more may follow. */
  wholeLength(bytes: Uint8Array): number;
  /** The first character that the encoding lacks. */
  findMissing(text: string): string | undefined;
  encode(text: string): Uint8Array;
}

/** Up to this many bytes, a loop of our own beats the cost of calling TextDecoder. */
export const SHORT_TEXT = 256;

const unitLists: number[][] = [];

/** A reusable list of exactly this length, to be filled and passed to String.fromCharCode. */
export function unitList(length: number): number[] {
  let units = unitLists[length];
  if (!units) {
    units = Array.from({ length }, () => 0);
    unitLists[length] = units;
  }
  return units;
}

/**
 * An encoding that stores each ASCII character as its usual byte. UTF-16 is turned into UTF-8
 * before it gets this far.
 */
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

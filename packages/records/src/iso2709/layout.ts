import { isAlphanumeric } from '../strings.ts';

export const RECORD_END = 0x1d;
export const FIELD_END = 0x1e;
export const DELIMITER = 0x1f;

/** A directory entry is a tag of 3 characters, a length of 4 digits and a start of 5. */
export const ENTRY_LENGTH = 12;
export const BASE_ADDRESS_AT = 12;

/** Far below zero, so that any number with a stray character in it comes out negative. */
const NO_DIGIT = -200_000;

const DIGITS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x30 && byte <= 0x39 ? byte - 0x30 : NO_DIGIT,
);

function digit(bytes: Uint8Array, at: number): number {
  return DIGITS[bytes[at] ?? 0] ?? NO_DIGIT;
}

/** Negative unless all are digits. */
export function fourDigits(bytes: Uint8Array, at: number): number {
  return (
    digit(bytes, at) * 1000 +
    digit(bytes, at + 1) * 100 +
    digit(bytes, at + 2) * 10 +
    digit(bytes, at + 3)
  );
}

export function fiveDigits(bytes: Uint8Array, at: number): number {
  const last = fourDigits(bytes, at + 1);
  const first = digit(bytes, at);
  return first < 0 ? NO_DIGIT : first * 10_000 + last;
}

export function isTagAt(bytes: Uint8Array, at: number): boolean {
  return (
    isAlphanumeric(bytes[at] ?? 0) &&
    isAlphanumeric(bytes[at + 1] ?? 0) &&
    isAlphanumeric(bytes[at + 2] ?? 0)
  );
}

export function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(bytes[at] ?? 0, bytes[at + 1] ?? 0, bytes[at + 2] ?? 0);
}

/** Like indexOf, but it does not run on past the end. */
export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  for (let at = start; at < end; at++) if (bytes[at] === byte) return at;
  return -1;
}

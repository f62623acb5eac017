import type { Codec } from './codec.ts';

const SHORT = 32;
const LONG = 4096;
const LONE_SURROGATE = /\p{Cs}/u;
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

/** The length of the well-formed sequence that starts here, or 0. */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (length === 0 || at + length > end) return 0;
  // The bounds rule out overlong forms, surrogates and what lies past U+10FFFF.
  const second = bytes[at + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let next = 2; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

/** Node's own check, which is much faster than the loop below. A browser has none. */
const isUtf8: ((bytes: Uint8Array) => boolean) | undefined =
  globalThis.process?.getBuiltinModule?.('node:buffer').isUtf8;

function findInvalid(bytes: Uint8Array, start: number, end: number): number {
  const stretch = bytes.subarray(start, end);
  const whole = wholeLength(stretch);
  if (isUtf8?.(stretch.subarray(0, whole))) return whole < stretch.length ? start + whole : -1;
  for (let at = start; at < end; ) {
    const length = sequenceLength(bytes, at, end);
    if (length === 0) return at;
    at += length;
  }
  return -1;
}

function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    return back < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** An array for each length, so that spelling out a value allocates only its string. */
const UNITS: readonly number[][] = /* @__PURE__ */ Array.from({ length: SHORT + 1 }, (_, length) =>
  Array.from({ length }, () => 0),
);

/** Calling TextDecoder costs more than spelling out a short value in Latin or Cyrillic. */
function spellOut(bytes: Uint8Array, start: number, end: number): string | undefined {
  let length = 0;
  for (let at = start; at < end; at++, length++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xdf || ++at === end || (bytes[at] ?? 0) >> 6 !== 2) return undefined;
  }
  const units = UNITS[length] ?? [];
  for (let at = start, index = 0; index < length; index++) {
    const lead = bytes[at++] ?? 0;
    units[index] = lead < 0x80 ? lead : ((lead & 0x1f) << 6) | ((bytes[at++] ?? 0) & 0x3f);
  }
  return String.fromCharCode.apply(undefined, units);
}

/**
 * Once a decoder has been used on a stream, Node leaves its work to ICU. That costs more for each
 * call, but reads a long text with accented or Cyrillic letters three times as fast.
 */
function streamedDecoder(): typeof decoder {
  const streamed = new TextDecoder('utf-8', { ignoreBOM: true });
  streamed.decode(new Uint8Array(), { stream: true });
  return streamed;
}

let longDecoder: typeof decoder | undefined;

function decode(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  const short = length <= SHORT ? spellOut(bytes, start, end) : undefined;
  if (short !== undefined) return short;
  const stretch = new Uint8Array(bytes.buffer, bytes.byteOffset + start, length);
  if (length < LONG) return decoder.decode(stretch);
  longDecoder ??= streamedDecoder();
  return longDecoder.decode(stretch);
}

export const UTF8: Codec = {
  name: 'utf-8',
  decode,
  findInvalid,
  wholeLength,
  findMissing: (text) => LONE_SURROGATE.exec(text)?.[0],
  encode: (text) => encoder.encode(text),
};

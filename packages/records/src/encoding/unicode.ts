import type { Chunks } from '../input/source.ts';
import type { Reporter } from '../reporter.ts';
import { invalidUtf16 } from './faults.ts';
import type { Encoding } from './names.ts';
import { UTF8 } from './utf8.ts';

/** In UTF-16, every other byte of Latin and Cyrillic text is 0 to 4. */
function unmarkedUtf16(head: Uint8Array): Encoding | undefined {
  const pairs = Math.min(head.length, 512) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const firstIsLow = (head[2 * pair] ?? 0) <= 4;
    const secondIsLow = (head[2 * pair + 1] ?? 0) <= 4;
    if (secondIsLow && !firstIsLow) little++;
    if (firstIsLow && !secondIsLow) big++;
  }
  if (little > pairs / 2) return 'utf-16le';
  return big > pairs / 2 ? 'utf-16be' : undefined;
}

export function hasUtf8Mark(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf;
}

export function hasByteOrderMark(head: Uint8Array): boolean {
  const pair = ((head[0] ?? 0) << 8) | (head[1] ?? 0);
  return pair === 0xfffe || pair === 0xfeff || hasUtf8Mark(head, 0);
}

/** Turns whole characters of UTF-8 back into the UTF-16 that they were read from. */
export function utf8ToUtf16(bytes: Uint8Array, encoding: 'utf-16le' | 'utf-16be'): Uint8Array {
  const text = UTF8.decode(bytes, 0, bytes.length);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    view.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** What the first bytes prove. It outranks what a caller names. */
export function markedEncoding(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (hasUtf8Mark(head, 0)) return 'utf-8';
  return unmarkedUtf16(head);
}

/** Decodes piece by piece, and warns once of damage. Call it without bytes at the end. */
export function utf16Decoder(
  encoding: Encoding,
  reporter: Reporter,
): (bytes?: Uint8Array) => string {
  const decoder = new TextDecoder(encoding);
  let checker: TextDecoder | undefined = new TextDecoder(encoding, { fatal: true });
  return (bytes) => {
    const options = { stream: bytes !== undefined };
    try {
      checker?.decode(bytes, options);
    } catch {
      checker = undefined;
      reporter.file('warning', invalidUtf16);
    }
    return decoder.decode(bytes, options);
  };
}

export async function* utf16ToUtf8(chunks: Chunks, encoding: Encoding, reporter: Reporter): Chunks {
  const decode = utf16Decoder(encoding, reporter);
  for await (const chunk of chunks) yield UTF8.encode(decode(chunk));
  yield UTF8.encode(decode());
}

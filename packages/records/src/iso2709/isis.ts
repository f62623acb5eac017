// CDS/ISIS, WinISIS and their relatives export ISO 2709 with `^` before a subfield's code, often
// with `#` for both terminators, and cut into lines of 80 bytes that the lengths do not count.
import { byteString, concat } from '../input/source.ts';
import { LEADER_LENGTH } from '../model/leader.ts';
import { CARET, type Dialect } from './dialect.ts';
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_END,
  fiveDigits,
  fourDigits,
  RECORD_END,
} from './layout.ts';

const WIDTH = 80;
const [CR, LF, SPACE, HASH] = [0x0d, 0x0a, 0x20, 0x23];
const LEADER = String.raw`\d{5}.{5}[0-2 ]{2}\d{5}.{3}450.\d{12}`;
const HASH_RECORD = new RegExp(String.raw`^${LEADER}[\d\r\n]*#`);
const NEXT_RECORD = new RegExp(String.raw`[#\r\n](?=${LEADER})`);
/** A record is at most 99,999 bytes, or twice that once an editor has saved it in UTF-8. */
export const ISIS_LOOKAHEAD = 210_000;

export interface IsisRecord {
  /** In one piece, with the terminators of the standard. */
  readonly body: Uint8Array;
  readonly dialect: Dialect;
  /** Its end in the file, before the line end that follows it. */
  readonly end: number;
}

/** The line end here, with any blanks that an editor left before it. */
function lineEndAt(bytes: Uint8Array, start: number): string {
  let at = start;
  while (bytes[at] === SPACE && at < start + WIDTH) at++;
  if (bytes[at] !== CR && bytes[at] !== LF) return '';
  return byteString(bytes.subarray(start, at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1)));
}

/** How far a record of this length can reach once it is cut into lines. */
export function wrappedLength(length: number): number {
  return length + 2 * Math.ceil(length / WIDTH);
}

export function wrap(body: Uint8Array, lineEnd: string): Uint8Array {
  if (lineEnd === '') return body;
  const end = new TextEncoder().encode(lineEnd);
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < body.length; at += WIDTH) pieces.push(end, body.subarray(at, at + WIDTH));
  return concat(pieces.slice(1));
}

/** Whether a record without the standard's delimiter has a field that begins as those of ISIS do. */
export function hasCarets(body: Uint8Array): boolean {
  if (body.includes(DELIMITER)) return false;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the field terminator
  return /^.{11}0|\x1e.{0,2}\^[0-9A-Za-z]/s.test(byteString(body));
}

/** Puts the standard's terminators where the directory says, since `#` may also be text. */
function standardize(body: Uint8Array, lineEnd: string): Dialect | undefined {
  const base = fiveDigits(body, BASE_ADDRESS_AT);
  if (base <= LEADER_LENGTH + 1 || base % ENTRY_LENGTH !== 1) return undefined;
  const [fieldEnd = 0, recordEnd = 0] = [body[base - 1], body.at(-1)];
  const isSign = (byte: number): boolean => /[^\w\s\0\x80-\xff]/.test(String.fromCharCode(byte));
  if (!isSign(fieldEnd) || !isSign(recordEnd)) return undefined;
  let end = base;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const length = fourDigits(body, entry + 3);
    if (length < 1 || base + fiveDigits(body, entry + 7) !== end) return undefined;
    end += length;
    if (body[end - 1] !== fieldEnd) return undefined;
    body[end - 1] = FIELD_END;
  }
  if (end !== body.length - 1) return undefined;
  body[base - 1] = FIELD_END;
  body[end] = RECORD_END;
  const delimiter = body.includes(DELIMITER) ? DELIMITER : CARET;
  return { delimiter, fieldEnd, recordEnd, lineEnd };
}

/** The record that begins here, if its numbers are right in one of the dialects. */
export function readIsis(bytes: Uint8Array, start: number): IsisRecord | undefined {
  const length = fiveDigits(bytes, start);
  if (length <= LEADER_LENGTH) return undefined;
  const lineEnd = lineEndAt(bytes, start + Math.min(length, WIDTH));
  const body = new Uint8Array(length);
  let end = start;
  for (let filled = 0; filled < length; filled += WIDTH) {
    if (filled > 0 && lineEnd) end += lineEndAt(bytes, end).length;
    const size = Math.min(WIDTH, length - filled);
    if (end + size > bytes.length) return undefined;
    body.set(bytes.subarray(end, end + size), filled);
    end += size;
  }
  const dialect = standardize(body, lineEnd.replaceAll(' ', ''));
  if (!dialect) return undefined;
  const isCut = end > start + length;
  if (isCut || dialect.fieldEnd !== FIELD_END) return { body, dialect, end };
  // With the standard's terminators, a line end after a record does not prove lines of 80.
  return hasCarets(body) ? { body, dialect: { ...dialect, lineEnd: '' }, end } : undefined;
}

export function startsHashRecord(bytes: Uint8Array, start: number): boolean {
  if (fiveDigits(bytes, start) < 0) return false;
  const base = Math.max(0, fiveDigits(bytes, start + BASE_ADDRESS_AT));
  return HASH_RECORD.test(byteString(bytes.subarray(start, start + wrappedLength(base) + WIDTH)));
}

/** A record with `#` whose numbers are wrong: all up to the next leader, with each `#` an end. */
export function readDamagedIsis(bytes: Uint8Array, start: number): IsisRecord {
  let text = '';
  let next = -1;
  for (let size = 1024; next < 0 && size < 4 * ISIS_LOOKAHEAD; size *= 4) {
    text = byteString(bytes.subarray(start, start + Math.min(size, ISIS_LOOKAHEAD)));
    next = text.search(NEXT_RECORD);
  }
  let length = next < 0 ? text.length : next + 1;
  // DOS ends a file with byte 1A.
  while ('\r\n\x1a'.includes(text.charAt(length - 1))) length--;
  const body = bytes
    .subarray(start, start + length)
    .filter((byte) => byte !== CR && byte !== LF)
    .map((byte) => (byte === HASH ? FIELD_END : byte));
  if (body.at(-1) === FIELD_END && body.at(-2) === FIELD_END) body[body.length - 1] = RECORD_END;
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '';
  const delimiter = body.includes(DELIMITER) ? DELIMITER : CARET;
  const dialect = { delimiter, fieldEnd: HASH, recordEnd: HASH, lineEnd };
  return { body, dialect, end: start + length };
}

/** ISIS fills its leader with zeros, which say nothing, and states that it has no indicators. */
export function isisLeader(stored: string): string {
  return /^.{5}0{5}/.test(stored) ? '' : `${stored.slice(0, 10)}22${stored.slice(12)}`;
}

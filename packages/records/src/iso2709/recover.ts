import type { Codec } from '../encoding/codec.ts';
import type { Draft } from '../input/draft.ts';
import { byteString } from '../input/source.ts';
import { LEADER_LENGTH } from '../model/leader.ts';
import { truncatedRecord } from '../record-faults.ts';
import type { StoredField } from './content.ts';
import { CARET, type Dialect, parseIn } from './dialect.ts';
import * as faults from './faults.ts';
import { TYPED_INDICATORS } from './field.ts';
import { isisLeader } from './isis.ts';
import {
  BASE_ADDRESS_AT,
  ENTRY_LENGTH,
  FIELD_END,
  findByte,
  fiveDigits,
  fourDigits,
  isTagAt,
  RECORD_END,
  tagAt,
} from './layout.ts';

interface DirectoryEntry {
  readonly tag: string;
  readonly length: number;
  readonly address: number;
}

/** A field as the terminators show it. `end` is the place of its terminator. */
interface Span {
  readonly start: number;
  readonly end: number;
}

export function isFiller(byte: number | undefined): boolean {
  return (
    byte !== undefined && (byte <= 0x20 || byte === 0xff) && byte !== FIELD_END && byte !== 0x1f
  );
}

/** Whether these bytes are no part of a record. A few digits alone are the start of its length. */
export function isStrayText(bytes: Uint8Array): boolean {
  if (fiveDigits(bytes, 0) >= 0 || bytes.includes(FIELD_END) || bytes.includes(0x1f)) return false;
  const end = bytes.findLastIndex((byte) => !isFiller(byte)) + 1;
  return !/^\d+$/.test(byteString(bytes.subarray(0, Math.min(end, 5))));
}

/** Whether a leader and a whole directory stand here. Text does not look like that by chance. */
export function startsRecord(bytes: Uint8Array, at: number): boolean {
  if (fiveDigits(bytes, at) < 0) return false;
  const base = fiveDigits(bytes, at + BASE_ADDRESS_AT);
  if (base <= LEADER_LENGTH + 1 || base % ENTRY_LENGTH !== 1) return false;
  if (bytes[at + base - 1] !== FIELD_END) return false;
  // The inside of a directory is all digits, and a leader never is.
  if (fiveDigits(bytes, at + 5) >= 0 && fourDigits(bytes, at + 20) !== 4500) return false;
  const entry = at + LEADER_LENGTH;
  return (
    fourDigits(bytes, entry + 3) > 0 &&
    fiveDigits(bytes, entry + 7) >= 0 &&
    findByte(bytes, FIELD_END, at, at + base - 1) < 0
  );
}

/** How much of a record `startsWithPaddedLength` looks at. */
export const PADDED_LOOKAHEAD: number = LEADER_LENGTH + ENTRY_LENGTH;

/** Whether the spaces here are not filler, but a leader's length: blank, or padded with them. */
export function startsWithPaddedLength(bytes: Uint8Array, at: number): boolean {
  const base = fiveDigits(bytes, at + BASE_ADDRESS_AT);
  if (base <= LEADER_LENGTH + 1 || base % ENTRY_LENGTH !== 1) return false;
  const start = byteString(bytes.subarray(at, at + PADDED_LOOKAHEAD));
  return /^[ \d]{5}\D{5}\d{7}.{7}\w{3}\d{9}$/.test(start);
}

/** Where a record ends: after its terminator, or before the next leader. -1 if neither is there. */
export function findRecordEnd(bytes: Uint8Array, start: number, limit: number): number {
  for (let at = start; at < limit; at++) {
    if (bytes[at] === RECORD_END) return at + 1;
    if (at > start && startsRecord(bytes, at) && !isOwnDirectory(bytes, start, at)) return at;
  }
  return -1;
}

function isOwnDirectory(bytes: Uint8Array, start: number, at: number): boolean {
  return at < start + fiveDigits(bytes, start + BASE_ADDRESS_AT) && startsRecord(bytes, start);
}

function readDirectory(bytes: Uint8Array, end: number): DirectoryEntry[] | undefined {
  if (end < LEADER_LENGTH || end % ENTRY_LENGTH !== 0) return undefined;
  const entries: DirectoryEntry[] = [];
  for (let at = LEADER_LENGTH; at < end; at += ENTRY_LENGTH) {
    const [length, address] = [fourDigits(bytes, at + 3), fiveDigits(bytes, at + 7)];
    if (!isTagAt(bytes, at)) return undefined;
    entries.push({ tag: tagAt(bytes, at), length, address });
  }
  return entries;
}

function findSpans(bytes: Uint8Array, base: number, end: number): Span[] {
  const spans: Span[] = [];
  for (let start = base; start < end; ) {
    const terminator = findByte(bytes, FIELD_END, start, end);
    if (terminator < 0 && bytes.subarray(start, end).every(isFiller)) break;
    spans.push({ start, end: terminator < 0 ? end : terminator });
    start = (terminator < 0 ? end : terminator) + 1;
  }
  return spans;
}

/** The entries in the order in which their fields are stored. */
function storedOrder(entries: readonly DirectoryEntry[], size: number): readonly DirectoryEntry[] {
  // The addresses of an oversized record have overflowed, so they say nothing.
  if (size > 99_999 || entries.some(({ address }) => address < 0)) return entries;
  return entries.toSorted((a, b) => a.address - b.address);
}

/** Stray text is usual in ISIS, but in holdings it is a subfield that has lost its code. */
function hasOddStart(tag: string, content: string, dialect: Dialect): boolean {
  const first = content.indexOf(String.fromCharCode(dialect.delimiter));
  if (dialect.delimiter !== CARET) return first >= 0 && first !== 2;
  return first > 0 && /^99[678]$/.test(tag) && !TYPED_INDICATORS.test(content.slice(0, first));
}

/**
 * Reads a record whose lengths are wrong by following its terminators, and reports what was wrong.
 */
export function recover(
  bytes: Uint8Array,
  codec: Codec,
  draft: Draft,
  dialect: Dialect,
): StoredField[] {
  const isTerminated = bytes.at(-1) === RECORD_END;
  const base = bytes.indexOf(FIELD_END) + 1;
  const entries = readDirectory(bytes, base - 1);
  if (!entries) {
    draft.fail(base > 0 || isTerminated ? faults.brokenDirectory : truncatedRecord);
    return [];
  }
  const spans = findSpans(bytes, base, isTerminated ? bytes.length - 1 : bytes.length);
  const stored = storedOrder(entries, bytes.length);
  const fits = (span: Span, index: number): boolean =>
    stored[index]?.length === span.end + 1 - span.start;
  const last = spans.at(-1);
  const isCut = !isTerminated && last?.end === bytes.length && !fits(last, spans.length - 1);
  const spanOf = new Map(stored.map((entry, index) => [entry, spans[index]]));
  const isWhole = spans.length === entries.length && !isCut;

  const leader = byteString(bytes.subarray(0, LEADER_LENGTH));
  draft.setLeader(dialect.delimiter === CARET ? isisLeader(leader) : leader);
  const fields: StoredField[] = [];
  for (const entry of entries) {
    const span = spanOf.get(entry);
    // The sound fields of a broken record still give the ID for its finding.
    if (!span || (!isWhole && entry.length !== span.end + 1 - span.start)) break;
    const content = codec.decode(bytes, span.start, span.end);
    if (hasOddStart(entry.tag, content, dialect)) draft.repair(faults.oddIndicators(entry.tag));
    const field = parseIn(dialect, entry.tag, content);
    draft.add(field);
    fields.push({ field, bytes: bytes.subarray(span.start, span.end) });
  }
  if (!isWhole) {
    const isShort = !isTerminated && spans.length <= entries.length;
    draft.fail(isShort ? truncatedRecord : faults.fieldCount(entries.length));
    return [];
  }
  const isAddressed =
    fiveDigits(bytes, BASE_ADDRESS_AT) === base &&
    spans.every((span, index) => fits(span, index) && stored[index]?.address === span.start - base);
  if (!isTerminated || bytes[last?.end ?? 0] !== FIELD_END) draft.repair(faults.missingTerminator);
  else if (isAddressed && fiveDigits(bytes, 0) !== bytes.length) {
    draft.repair(faults.wrongLength(byteString(bytes.subarray(0, 5)), bytes.length));
  }
  if (!isAddressed) draft.repair(faults.wrongDirectory);
  if (stored.some((entry, index) => entry !== entries[index])) draft.repair(faults.directoryOrder);
  return fields;
}

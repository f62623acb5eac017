import type { Codec } from '../encoding/codec.ts';
import type { Field } from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { Refusal } from '../reporter.ts';
import { contentOf, refuseUnwritable } from './content.ts';
import { type Dialect, STANDARD } from './dialect.ts';
import { fieldTooLong, recordTooLong } from './faults.ts';
import { wrap } from './isis.ts';
import { ENTRY_LENGTH, FIELD_END } from './layout.ts';

function digits(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** Lays out the fields' bytes. Of the leader, only the length and the base address are set. */
export function assemble(
  leader: string,
  fields: readonly Field[],
  contents: readonly Uint8Array[],
  dialect: Dialect,
): Uint8Array {
  let directory = '';
  let address = 0;
  fields.forEach(({ tag }, index) => {
    const length = (contents[index]?.length ?? 0) + 1;
    if (length > 9999) throw new Refusal(fieldTooLong(tag, length));
    directory += tag + digits(length, 4) + digits(address, 5);
    address += length;
  });
  const base = LEADER_LENGTH + fields.length * ENTRY_LENGTH + 1;
  const length = base + address + 1;
  if (length > 99_999) throw new Refusal(recordTooLong(length));

  const head = `${digits(length, 5)}${leader.slice(5, 12)}${digits(base, 5)}${leader.slice(17)}${directory}`;
  const bytes = new Uint8Array(length).fill(dialect.fieldEnd);
  for (let at = 0; at < head.length; at++) bytes[at] = head.charCodeAt(at);
  let at = base;
  for (const content of contents) {
    bytes.set(content, at);
    at += content.length + 1;
  }
  bytes[at] = dialect.recordEnd;
  return wrap(bytes, dialect.lineEnd);
}

/** The record's leader, saying how the standard's fields and directory are laid out. */
export function standardLeader({ leader = BLANK_LEADER }: MarcRecord): string {
  const old = leader.padEnd(LEADER_LENGTH);
  return `${old.slice(0, 10)}22${old.slice(12, 20)}450${old.charAt(23)}`;
}

export function toIso2709(record: MarcRecord, codec: Codec): Uint8Array {
  const { fields } = record;
  refuseUnwritable(fields, codec, STANDARD);
  // One call of the encoder for a record costs far less than one for each field.
  const data = codec.encode(fields.map((field) => `${contentOf(field)}\x1e`).join(''));
  let end = -1;
  const contents = fields.map(() => {
    const start = end + 1;
    end = data.indexOf(FIELD_END, start);
    return data.subarray(start, end);
  });
  return assemble(standardLeader(record), fields, contents, STANDARD);
}

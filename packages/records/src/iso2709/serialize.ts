// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import type { Codec } from '../encoding/codec.ts';
import { type Field, isDataField } from '../field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../leader.ts';
import type { MarcRecord } from '../record.ts';
import { Refusal } from '../reporter.ts';
import { refuseCharacters } from '../writable.ts';
import { isBareIndicators } from './field.ts';
import { ENTRY_LENGTH, FIELD_END, RECORD_END } from './layout.ts';
import { fieldTooLong, looksLikeIndicators, recordTooLong } from './messages.ts';

const SEPARATOR = /[\x1d-\x1f]/;
/** Indicators must be one byte each. */
const NO_INDICATOR = /[^\0-\x1c -\x7f]/u;

function contentOf(field: Field): string {
  if (!isDataField(field)) {
    if (isBareIndicators(field.tag, field.value)) throw new Refusal(looksLikeIndicators(field.tag));
    return field.value;
  }
  let content = field.indicator1 + field.indicator2;
  for (const { code, value } of field.subfields) content += `\x1f${code}${value}`;
  // A bare delimiter keeps a field without subfields from being read as a control field.
  return field.subfields.length > 0 || isBareIndicators(field.tag, content)
    ? content
    : `${content}\x1f`;
}

function digits(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

export function toIso2709(record: MarcRecord, codec: Codec): Uint8Array {
  const { fields } = record;
  refuseCharacters(
    fields,
    'ISO 2709',
    (text) => SEPARATOR.exec(text)?.[0],
    (text) => NO_INDICATOR.exec(text)?.[0],
  );
  const text = fields.map((field) => `${contentOf(field)}\x1e`).join('');
  if (codec.findMissing(text))
    refuseCharacters(fields, codec.name, (part) => codec.findMissing(part));
  const data = codec.encode(text);

  let directory = '';
  let address = 0;
  for (const { tag } of fields) {
    const length = data.indexOf(FIELD_END, address) + 1 - address;
    if (length > 9999) throw new Refusal(fieldTooLong(tag, length));
    directory += tag + digits(length, 4) + digits(address, 5);
    address += length;
  }
  const base = LEADER_LENGTH + fields.length * ENTRY_LENGTH + 1;
  const length = base + data.length + 1;
  if (length > 99_999) throw new Refusal(recordTooLong(length));

  const old = (record.leader ?? BLANK_LEADER).padEnd(LEADER_LENGTH);
  const leader = `${digits(length, 5)}${old.slice(5, 10)}22${digits(base, 5)}${old.slice(17, 20)}450${old.charAt(23)}`;
  const bytes = new Uint8Array(length);
  const head = `${leader}${directory}\x1e`;
  for (let at = 0; at < base; at++) bytes[at] = head.charCodeAt(at);
  bytes.set(data, base);
  bytes[length - 1] = RECORD_END;
  return bytes;
}

import { LIMITS } from '../format.ts';
import {
  type ControlField,
  type DataField,
  type Field,
  isDataField,
  type Subfield,
} from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { Refusal } from '../reporter.ts';
import { codePointName } from '../strings.ts';
import { findOpening } from './delimiters.ts';
import { mayBeAmount } from './dollar.ts';
import { escapeCharacter } from './escapes.ts';
import { lineTooLong, reservedTag } from './faults.ts';
import { INVISIBLE } from './invisible.ts';
import { mayOpenSpacedRecord } from './spacing.ts';

// Only what the reader would take for something else is escaped, so that most lines have no escape.
const ALWAYS = String.raw`^\s|\s$|[\0-\x1f\x85\u2028\u2029\p{Cs}]|\{(?=(?:dollar|bsol|lcub|rcub|U\+[0-9A-F]+)\})`;
/** Inside a word, the reader leaves an invisible character alone. */
const NEAR_SYNTAX = String.raw`(?<![^\P{L}ǂ]{2})${INVISIBLE}|${INVISIBLE}(?![^\P{L}ǂ])`;
const IN_VALUE = new RegExp(
  String.raw`${ALWAYS}|${NEAR_SYNTAX}|[‡ǂ▼](?=[a-z])|(?<=^|\s)\$(?=[\p{L}\p{Cs}\0-\x1f\x85\u2028\u2029{]|\d(?:\s|$)|\s$)|\$(?=[a-z]\s)`,
  'gu',
);
const IN_CONTROL_VALUE = new RegExp(String.raw`${ALWAYS}|${INVISIBLE}|\$|\[(?=\w\])`, 'gu');
const LIKE_INDICATORS = /^[#□\\\d](?=[#□\\\d]\s)|^[#□\\](?=[#□\\\d]$)|^\d(?=[#□\\]$)/;

export function byNumber(text: string): string {
  return Array.from(text, (character) => `{${codePointName(character)}}`).join('');
}

function indicatorText(indicator: string): string {
  if (indicator === ' ') return '#';
  return /[0-9A-Za-z|]/.test(indicator) ? indicator : byNumber(indicator);
}

function dataLine({ tag, indicator1, indicator2, subfields }: DataField): string {
  let line = `${tag} ${indicatorText(indicator1)}${indicatorText(indicator2)}`;
  let last: Subfield | undefined;
  for (const subfield of subfields) {
    const { code, value } = subfield;
    const isPlain = /^[0-9A-Za-z]$/.test(code) && !mayBeAmount(tag, last, subfield);
    last = subfield;
    line += ` $${isPlain ? code : byNumber(code)}`;
    if (value !== '') line += ` ${value.replace(IN_VALUE, escapeCharacter)}`;
  }
  return subfields.length > 0 ? line : `${line} $`;
}

function controlLine({ tag, value }: ControlField): string {
  const text = value.replace(IN_CONTROL_VALUE, escapeCharacter);
  // Some dumps give the leader the tag 000.
  const disguise = tag === '000' ? /^\d(?=\d{4}[a-z])/ : LIKE_INDICATORS;
  const line = `${tag} ${text.replace(disguise, byNumber)}`.trimEnd();
  return findOpening(line, false) ? `${tag} ${value.replace(/[^0-9A-Za-z]/gu, byNumber)}` : line;
}

export function fieldLine(field: Field): string {
  if (field.tag === 'LDR') throw new Refusal(reservedTag);
  const line = isDataField(field) ? dataLine(field) : controlLine(field);
  if (line.length > LIMITS.line)
    throw new Refusal({ ...lineTooLong(LIMITS.line), path: field.tag });
  return `${line}\n`;
}

/** Whether the reader needs a leader line to see that these lines are one record. */
export function isUnusual(fields: readonly Field[]): boolean {
  const [first] = fields;
  return (
    (first !== undefined && !isDataField(first) && !first.tag.startsWith('00')) ||
    !fields.some(isDataField) ||
    fields.some(({ tag }) => /\D/.test(tag)) ||
    ['000', '001'].some((once) => fields.filter(({ tag }) => tag === once).length > 1)
  );
}

export function leaderLine(leader: string): string {
  const text = leader
    .padEnd(LEADER_LENGTH)
    .replace(/[#\\{^]/g, byNumber)
    .replaceAll(' ', '#');
  return `LDR ${text}\n`;
}

/** After a record of one line, one blank line would read as double spacing. */
export function blankLinesAfter(text: string): string {
  return text.indexOf('\n') === text.length - 1 && mayOpenSpacedRecord(text) ? '\n\n' : '\n';
}

export function toLineText({ leader, fields }: MarcRecord): string {
  const heading =
    leader !== undefined || isUnusual(fields) ? leaderLine(leader ?? BLANK_LEADER) : '';
  return heading + fields.map(fieldLine).join('');
}

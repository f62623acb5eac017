// The dumps of two library systems, whose lines do not begin with a tag.
import { type DataField, type Field, isDataField, type Subfield } from '../model/field.ts';
import { type DelimiterContext, readDelimited } from './delimiters.ts';
import { unescapeText } from './escapes.ts';

/** Aleph sequential: the system number, the tag with its indicators, and a letter for the script. */
const ALEPH_LINE = /^(\d{9}) ([0-9A-Za-z]{3})(.)(.) ([A-Z])(?: (.*))?$/s;
/** IRBIS numbers its fields, and has no indicators. */
export const IRBIS_LINE: RegExp = /^#(\d{1,5}): ?(.*)$/s;

/** What Aleph adds to the parts of a field that it has cut: between subfields, or inside one. */
const CUT = { between: '^', inside: '^^' };

/** Splits a line of Aleph. Two characters rule out most other lines before the pattern runs. */
export function alephLine(line: string): RegExpExecArray | null {
  return line.charAt(9) === ' ' && line.charAt(3) !== ' ' ? ALEPH_LINE.exec(line) : null;
}

function irbisLine(line: string): RegExpExecArray | null {
  return line.charAt(0) === '#' ? IRBIS_LINE.exec(line) : null;
}

function subfieldsOf(
  tag: string,
  body: string,
  sign: string,
  context: DelimiterContext,
): Subfield[] {
  return readDelimited({ isMarcEdit: false, tag, gap: '', delimiter: sign, body }, context);
}

function readAleph(match: RegExpExecArray, context: DelimiterContext): Field {
  const [, , tag = '', first = ' ', second = ' ', , text = ''] = match;
  if (!text.startsWith('$$')) return { tag, value: unescapeText(text.replaceAll('^', ' ')) };
  const subfields = subfieldsOf(tag, text, '$$', context);
  return { tag, indicator1: first, indicator2: second, subfields };
}

function readIrbis([, number = '', text = '']: RegExpExecArray): Field {
  const tag = number.padStart(3, '0');
  const [lead = '', ...parts] = text.split(/\^(?=[^\s^])/);
  if (parts.length === 0) return { tag, value: unescapeText(text.trim()) };
  // IRBIS takes `^A` for `^a`, and calls the text before the first code `^*`.
  const subfields = (lead.trim() ? [`*${lead}`, ...parts] : parts).map((part) => ({
    code: part.charAt(0).toLowerCase(),
    value: unescapeText(part.slice(1).trim()),
  }));
  return { tag, indicator1: ' ', indicator2: ' ', subfields };
}

export function readSystemLine(line: string, context: DelimiterContext): Field | undefined {
  const aleph = alephLine(line);
  if (aleph) return readAleph(aleph, context);
  const irbis = irbisLine(line);
  return irbis ? readIrbis(irbis) : undefined;
}

export function isSystemLine(line: string): boolean {
  return (alephLine(line) ?? irbisLine(line)) !== null;
}

/** The whole field, if `next` is the rest of one that Aleph has cut for its length. */
export function rejoined(last: Field | undefined, next: Field): DataField | undefined {
  if (!last || last.tag !== next.tag || !isDataField(last) || !isDataField(next)) return undefined;
  const [mark, ...rest] = next.subfields;
  if (mark?.code !== '9') return undefined;
  if (mark.value === CUT.between) return { ...last, subfields: [...last.subfields, ...rest] };
  const [end, start] = [last.subfields.at(-1), rest[0]];
  if (mark.value !== CUT.inside || !end || end.code !== start?.code) return undefined;
  const whole = { code: end.code, value: end.value.replace(/\^$/, ' ') + start.value };
  return { ...last, subfields: [...last.subfields.slice(0, -1), whole, ...rest.slice(1)] };
}

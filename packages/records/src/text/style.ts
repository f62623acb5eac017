// How one dialect of line text spells a field, as learnt from the lines of a record.
import { type DataField, type Field, isDataField } from '../model/field.ts';
import { LEADER_TAG } from '../source/splice.ts';
import { findOpening, type Opening } from './delimiters.ts';
import { usualOpening } from './field-line.ts';
import { withoutInvisibles } from './invisible.ts';
import { alephLine, IRBIS_LINE } from './systems.ts';

export interface LineStyle {
  /** The character that must be escaped where it could begin a subfield. */
  readonly sign: string;
  /** Its lines cannot stand among lines of another dialect. */
  readonly isStrict: boolean;
  /** The values are written as they are given. */
  spell(field: Field): string;
}

/** The text of a record's leader line and of its fields, the closest model first. */
export interface Samples {
  readonly leader: string | undefined;
  readonly fields: readonly string[];
  readonly indent: string;
}

function glued({ subfields }: DataField, sign: string): string {
  return subfields.map(({ code, value }) => sign + code + value).join('');
}

function alephStyle(number: string, script: string): LineStyle {
  const spell = (field: Field): string => {
    const [indicators, text] = isDataField(field)
      ? [field.indicator1 + field.indicator2, glued(field, '$$')]
      : ['  ', field.value.replaceAll(' ', '^')];
    return `${number} ${field.tag === LEADER_TAG ? 'LDR' : field.tag}${indicators} ${script} ${text}`;
  };
  return { sign: '$', isStrict: true, spell };
}

const IRBIS_STYLE: LineStyle = {
  sign: '^',
  isStrict: true,
  spell: (field) =>
    `#${field.tag.replace(/^0+(?=\d)/, '')}: ${isDataField(field) ? glued(field, '^').replace(/^\^\*/, '') : field.value}`,
};

function openingOf(sample: string): Opening[] {
  const line = withoutInvisibles(sample).trimStart();
  const usual = usualOpening(line);
  const opening = findOpening(line, usual !== undefined) ?? usual;
  return opening ? [opening] : [];
}

/** The white space before and after the two indicators, of which spaces may be some. */
function aroundIndicators({ gap, isMarcEdit }: Opening): [string, string] {
  const marked = /^(\s*)\S\s*\S(\s*)$/.exec(gap);
  if (marked) return [marked[1] ?? '', marked[2] ?? ''];
  const lead = isMarcEdit ? 2 : gap.length < 3 || /^\S/.test(gap) ? 0 : 1;
  return [gap.slice(0, lead).replace(/\S/g, ' '), gap.slice(lead + 2).replace(/\S/g, '')];
}

/** What stands before the second code of a field. */
function beforeCode({ delimiter, body }: Opening): string[] {
  const sign = delimiter.replace(/[$^*|\\[]/g, '\\$&');
  const close = delimiter === '[' ? '\\]' : '';
  const space = new RegExp(String.raw`\S(\s*)${sign}[0-9a-z]${close}`).exec(body.slice(1))?.[1];
  return space === undefined ? [] : [space];
}

function spellLeader(value: string, model: string | undefined, blank: string): string {
  const [, name = '', old = ''] =
    /^(=?(?:LDR|LEADER|000)\s+)?(.*)/.exec(model?.trimStart() ?? '') ?? [];
  if (model === undefined)
    return `${blank === '\\' ? '=LDR  ' : 'LDR '}${value.replaceAll(' ', blank)}`;
  return name + value.replaceAll(' ', /[#□\\^]/.exec(old)?.[0] ?? (/^ /.test(value) ? '#' : ' '));
}

export function styleOf(samples: Samples, systemNumber: string | undefined): LineStyle {
  const line = samples.fields[0]?.trimStart() ?? '';
  if (systemNumber) return alephStyle(systemNumber, alephLine(line)?.[5] ?? 'L');
  if (IRBIS_LINE.test(line)) return IRBIS_STYLE;
  const openings = samples.fields.flatMap(openingOf);
  const isMarcEdit = line.startsWith('=');
  const [gap, body] = isMarcEdit ? ['  \\\\', '$ax'] : [' ## ', '$a x'];
  const model = openings[0] ?? { isMarcEdit, tag: '', gap, delimiter: '$', body };
  const { delimiter } = model;
  const close = delimiter === '[' ? ']' : '';
  const gaps = openings.map((opening) => opening.gap);
  const hasSpaces = gaps.some((text) => text.replace(/\s/g, '').length < 2);
  const blank = /[#□\\_^]/.exec(gaps.join(''))?.[0] ?? (hasSpaces ? ' ' : isMarcEdit ? '\\' : '#');
  const [lead, trail] = aroundIndicators(model);
  const afterFirst = model.body.charAt(delimiter.length + 1 + close.length);
  const afterCode = !isMarcEdit && /^[ \t\u00a0]/.test(afterFirst) ? afterFirst : '';
  const [shown] = isMarcEdit ? [''] : openings.flatMap(beforeCode);
  const separator = shown ?? (close ? '  ' : afterCode || trail);
  const start = samples.indent + (isMarcEdit ? '=' : '');
  const spell = (field: Field): string => {
    if (!isDataField(field)) {
      const { tag, value } = field;
      if (tag === LEADER_TAG) return samples.indent + spellLeader(value, samples.leader, blank);
      return start + (isMarcEdit ? `${tag}  ${value.replaceAll(' ', '\\')}` : `${tag} ${value}`);
    }
    const indicators = (field.indicator1 + field.indicator2).replaceAll(' ', blank);
    const subfields = field.subfields.map(
      ({ code, value }) => delimiter + code + close + afterCode + value,
    );
    return start + field.tag + lead + indicators + trail + subfields.join(separator);
  };
  return { sign: delimiter.charAt(0), isStrict: false, spell };
}

// Lines whose subfields begin with another sign than `$`.
import type { Subfield } from '../model/field.ts';
import type { Fault } from '../reporter.ts';
import { unescapeText } from './escapes.ts';
import { doubtfulDelimiter } from './faults.ts';

/** These are delimiters wherever they stand. */
export const SURE: string = String.raw`\$\$|[‡ǂ▼\x1f␟⧧╪＄]`;
/** In a field that begins with `$` or a bracket, such a code is read as text. */
export const STRAY_CODE: RegExp = /[‡ǂ▼][a-z]/;
/** These are also text, so they count only in a field that begins with one. */
const USUAL = '[_^|]';
const RARE = '[*@%~#\\\\¤§¶†ß≠£¦■◊]';
const MARK = String.raw`[\d#□\\_|^]`;

const OPENING = new RegExp(
  String.raw`^(=?)([0-9A-Za-z]{3})(?:(\s{0,40}(?:[^\s$[]\s{0,40}){0,2}?)(${SURE})(?=\S)|(\s{0,40}(?:${MARK}\s{0,40}){0,2})(${USUAL}|${RARE})(?=[0-9A-Za-z]))`,
);
/** OCLC leaves out the code of a first subfield a. */
const IMPLIED_A = new RegExp(
  String.raw`^(=?)((?!00)\d{3})(\s{1,2}(?:${MARK}|\s){2})\s(?=\s{0,8}[^\s$[][^$]*?(${SURE})[0-9a-z])`,
);
const IS_SURE = new RegExp(`^(?:${SURE})$`);
/** Sierra and ISIS glue these to the value before them. */
const GLUED = '^|';

export interface Opening {
  readonly isMarcEdit: boolean;
  readonly tag: string;
  /** All between the tag and the first code. */
  readonly gap: string;
  readonly delimiter: string;
  readonly body: string;
}

export interface DelimiterContext {
  /** The file has shown a space before a code, so a delimiter without one is text. */
  spacesCodes: boolean;
  readonly warn: (fault: Fault) => void;
}

export function isSure(delimiter: string): boolean {
  return IS_SURE.test(delimiter);
}

/**
 * Whether the sign really begins a subfield: `_7` may be two indicators, `007 cr|n` is a control
 * field, and `100 *best` is prose.
 */
function isBelievable({ tag, gap, delimiter, body }: Opening, hasDollarCode: boolean): boolean {
  if (isSure(delimiter)) return true;
  const hasRoom = gap.length > 2;
  if (hasDollarCode && !hasRoom) return false;
  if (tag.startsWith('00')) return tag < '002' && hasRoom && !/\d/.test(gap);
  return /^\d{3}$/.test(tag) && (hasRoom || (/^[_^|][a-z]/.test(body) && body.length > 2));
}

export function findOpening(line: string, hasDollarCode: boolean): Opening | undefined {
  const match = OPENING.exec(line);
  if (match) {
    const [, equals = '', tag = ''] = match;
    const [gap = '', delimiter = ''] = match.slice(match[4] ? 3 : 5);
    const body = line.slice(equals.length + tag.length + gap.length);
    const opening = { isMarcEdit: equals === '=', tag, gap, delimiter, body };
    if (isBelievable(opening, hasDollarCode)) return opening;
  }
  const implied = hasDollarCode ? null : IMPLIED_A.exec(line);
  if (!implied) return undefined;
  const [head, equals, tag = '', gap = '', delimiter = ''] = implied;
  const body = `${delimiter}a ${line.slice(head.length).trimStart()}`;
  return { isMarcEdit: equals === '=', tag, gap: `${gap} `, delimiter, body };
}

/** Where each subfield begins. */
function findCodes({ tag, delimiter, body }: Opening, context: DelimiterContext): number[] {
  const sure = isSure(delimiter);
  const places: number[] = [];
  const { length } = delimiter;
  for (let at = 0; at >= 0; at = body.indexOf(delimiter, at + length)) {
    const after = body.slice(at + length, at + length + 1);
    // In `US$$$b` the first sign is text.
    if (at > 0 && after === '$' && length === 2) at -= 1;
    else if (at === 0 || (sure ? /\S/ : /[0-9A-Za-z]/).test(after)) places.push(at);
  }
  if (sure) return places;
  const followsSpace = (at: number): boolean => /\s/.test(body.charAt(at - 1));
  if (/\s/.test(body.charAt(2)) && places.every((at) => at === 0 || followsSpace(at)))
    context.spacesCodes = true;
  if (GLUED.includes(delimiter) && !/\s/.test(body.charAt(2))) return places;
  if (places.some(followsSpace)) context.spacesCodes = true;
  return places.filter((at) => {
    if (at === 0 || followsSpace(at)) return true;
    const isHolding = tag.startsWith('99');
    const isCode = !context.spacesCodes && (isHolding || /[\p{Lu}\d]/u.test(body.charAt(at + 2)));
    if (!context.spacesCodes || GLUED.includes(delimiter))
      context.warn(doubtfulDelimiter(tag, body.slice(at, at + 2), isCode));
    return isCode;
  });
}

export function readDelimited(opening: Opening, context: DelimiterContext): Subfield[] {
  const { delimiter, body } = opening;
  const places = findCodes(opening, context);
  return places.map((at, index) => {
    const stored = body.slice(at + delimiter.length, places[index + 1]);
    const [code = ' '] = stored;
    return { code, value: unescapeText(stored.slice(code.length).trim()) };
  });
}

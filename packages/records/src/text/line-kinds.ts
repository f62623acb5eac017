// What a line looks like before it is read as a field.
import { SURE } from './delimiters.ts';
import { unescapeText } from './escapes.ts';
import { alephLine } from './systems.ts';

/** A blank line, a ruled line, or the end-of-file mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
export const SEPARATOR: RegExp = /^(?:[\0\x1a\x1d]*|[-=*_]{3,})$/;
export const FROM_WEB_PAGE: RegExp = /^\s{0,40}(?:=?\w{3}(?:[#□\d]{2})?)?\u00a0/;
export const BEGINS_WITH_CODE: RegExp = new RegExp(String.raw`^(?:(?:\$|${SURE})\w|\[\w\])`);
export const HOLDS_A_CODE: RegExp = new RegExp(
  String.raw`\$[a-z\d]\s|(?:\$|${SURE})[a-z]|\[[a-z]\]\S|^=?99[678]\s`,
);
const WORDS_BEFORE_CODE: RegExp = /^[^$[]{0,80}?\p{L}{4}/u;

const MARK = String.raw`[#□\\_|\d]`;
const CODE = String.raw`(?:(?:\$|${SURE})\w|[_^|][a-z]|\[\w\])`;
/** Both indicators, or the room for them. Less may be a wrapped value: `1979 $e …`, `268 $d …`. */
export const SURELY_A_FIELD: RegExp = new RegExp(
  String.raw`^=\w{3} {2}|^LDR\s+\d{5}|^\d{3}(?:${MARK}{2}|(?=[^$[]{3})\s*(?:${MARK}\s*){0,2})${CODE}`,
);
export const PERHAPS_A_FIELD: RegExp = new RegExp(
  String.raw`^00[1-9]\s|^\d{3}\s{1,2}${MARK}?${CODE}|^99[678]${MARK}?\s?${CODE}`,
);

const LEADER_LINE =
  /^(?:=?LDR|LEADER)(?:\s{1,40}(.*))?$|^=?000\s+(\d{5}[a-z][^$]{4}22[^$]{11,12})$/s;
const BARE_LEADER = /^\d{5}[ -#%-~]{5}[\d ]{2}[\d ]{5}[ -#%-~]{3}(?:45[\d ]?.?)?$/;
const ID_LINE = /^(?:COBISS\.\w+-)?ID\s?=\s?(\S+)/;

/** A line that begins a record. Only YAZ writes a leader bare. */
export type Heading =
  { readonly id: string } | { readonly leader: string; readonly isBare: boolean };

/** A field with a damaged tag has its first code near the start. A title has words before any. */
export function isProse(text: string): boolean {
  return !HOLDS_A_CODE.test(text) || WORDS_BEFORE_CODE.test(text);
}

export function headingOf(text: string): Heading | undefined {
  const id = ID_LINE.exec(text)?.[1];
  if (id !== undefined) return { id };
  const aleph = alephLine(text);
  if (aleph?.[2] === 'LDR') return { leader: (aleph[6] ?? '').replaceAll('^', ' '), isBare: false };
  const named = LEADER_LINE.exec(text);
  if (named) {
    const leader = unescapeText((named[1] ?? named[2] ?? '').replace(/[#□\\^]/g, ' '));
    return { leader, isBare: false };
  }
  return text.length >= 20 && BARE_LEADER.test(text) ? { leader: text, isBare: true } : undefined;
}

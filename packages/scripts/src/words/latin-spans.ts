// Stretches of a text that stay Latin as a whole, though each of their words could be read.

export type Span = readonly [start: number, end: number];

const ELEMENT: string =
  '(?:A[glrsu]|B[aeir]|C[adeloru]|Fe|G[ae]|H[eg]|Li|M[gno]|N[ai]|P[bt]|S[beinr]|Ti|Z[nr]|[BCFHIKNOPSUVW])';
/** No formula counts to 1, and few past 29. An author mark such as `K45S` does. */
const COUNT: string = '(?:[12]\\d|[2-9])';
const ATOMS: string = `(?:${ELEMENT}${COUNT}?)`;

const FORMULAS: readonly string[] = [
  `(?=\\w{0,20}(?:[HO]|Cl))${ELEMENT}{1,4}${COUNT}${ATOMS}{1,8}`, // H2O, C6H12O6
  `${ELEMENT}{1,4}(?:O|H|Cl)[2-4]`, // CO2, NH3, CaCO3
  `${ELEMENT}Cl|(?=.[a-z])${ELEMENT}OH?|pH`, // NaCl, MgO, NaOH
  '(?:[A-Z][a-z]?){1,4}[₀-₉][A-Za-z₀-₉]{0,20}',
];

/** After a number. A lone g, m or s is as often a year, a month or a duplicate mark. */
const UNIT: string =
  '[kcm]?m[23²³]|k?m/[hs]|[kcmn]m|[km]g|m[lL]|[kMG]?Hz|[kmM][VAJ](?<!M[AJ])|[khM]Pa|[kMGT]B|dB|k?cal';

/** They follow a class number with no space: `004.43C++`. */
const PROGRAMMING: string = '(?<!\\p{L})(?:C\\+\\+|[CF]#)';

const SYMBOL: RegExp = new RegExp(
  `${PROGRAMMING}|(?:(?<![\\p{L}\\d])(?:${FORMULAS.join('|')})|(?<=\\d ?)(?:${UNIT})|(?<=[°º] ?)[CFK]|º[CFK])(?![\\p{L}\\d])`,
  'gu',
);

/** Every unit and formula in plain ASCII has one of these pairs. */
export const MAY_HOLD_SYMBOL: RegExp = /[A-Za-z]\d|\d ?[A-Za-z]|[a-z][A-Z]|[A-Z]Cl|C\+/;

const SURNAME: string = "\\p{Lu}[\\p{L}'’-]{1,40}";
const INITIAL: string = '(?:\\p{Lu}|[LN][Jj]|D[Žž])\\.';
const INITIALS: string = `${INITIAL}(?:[ -]?${INITIAL}){0,3}`;
const NAME: RegExp = new RegExp(
  `(?<!\\p{L})(?:${SURNAME},? ${INITIALS}|${INITIALS} ?${SURNAME})`,
  'gu',
);

function spansOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  // `matchAll` would copy the pattern on every call, which costs more than the search.
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    spans.push([match.index, pattern.lastIndex]);
  return spans;
}

/** Units of measure and chemical formulas. */
export function symbolSpans(text: string): Span[] {
  return spansOf(SYMBOL, text);
}

/** Surnames with their initials. */
export function nameSpans(text: string): Span[] {
  return spansOf(NAME, text);
}

/** Tells whether a place lies in one of the spans. Ask about places in rising order. */
export function spanCursor(spans: readonly Span[]): (index: number) => boolean {
  const sorted = spans.toSorted(([one], [other]) => one - other);
  let at = 0;
  return (index) => {
    while ((sorted[at]?.[1] ?? Infinity) <= index) at++;
    return (sorted[at]?.[0] ?? Infinity) <= index;
  };
}

import { foldCode } from '../values/fold.ts';

/**
 * One issue of a serial. A double issue covers the numbers from `first` to `last`.
 *
 * @example
 * const summer: Issue = { name: '7/8', first: 7, last: 8 };
 */
export interface Issue {
  /** `3`, `7/8`, `5a`, `pril. 1`; or `1-99999` for a run that is too long to list. */
  readonly name: string;
  /** Absent for an issue that is known by a name, or that belongs to a series of supplements. */
  readonly first?: number;
  readonly last?: number;
  /** The note for readers that follows it. */
  readonly note?: string;
}

/** An issue's place in the count. `5a` stands at 5, but does not cover it. */
export interface Span {
  readonly first: number;
  readonly last: number;
  readonly hasSuffix: boolean;
}

// biome-ignore format: one table
const NUMERALS: readonly (readonly [string, number])[] = [
  ['C', 100], ['XC', 90], ['L', 50], ['XL', 40], ['X', 10], ['IX', 9], ['V', 5], ['IV', 4], ['I', 1],
];
const HIGHEST_NUMERAL = 399;
/** No issue stands for more numbers than this, so `3/2005` is number 3 of a year. */
const WIDEST_ISSUE = 12;

function toRoman(value: number): string {
  const [letters, worth] = NUMERALS.find(([, least]) => least <= value) ?? [];
  return worth ? letters + toRoman(value - worth) : '';
}

function numberIn(text: string): number {
  if (/^\d/.test(text)) return Number.parseInt(text, 10);
  let rest = text.replaceAll('І', 'I').replaceAll('Х', 'X');
  let value = 0;
  for (const [letters, worth] of NUMERALS)
    for (; rest.startsWith(letters); rest = rest.slice(letters.length)) value += worth;
  return rest === '' ? value : Number.NaN;
}

/** The value of a number that may be written short after another: `91` after 1990 is 1991. */
export function unabbreviated(value: number, digits: number, before: number): number {
  const unit = 10 ** digits;
  if (value >= before || before < Math.max(unit, 100)) return value;
  const full = before - (before % unit) + value;
  return full < before && before % unit > 0.9 * unit ? full + unit : full;
}

export function spanOf(text: string): Span | undefined {
  const [head = '', ...others] = text.split('/').map((number) => number.trim());
  const first = numberIn(head);
  if (Number.isNaN(first)) return undefined;
  let last = first;
  for (const other of others) {
    const value = unabbreviated(numberIn(other), other.length, last);
    if (value > last && value - first < WIDEST_ISSUE) last = value;
  }
  return { first, last, hasSuffix: /\d\p{L}/u.test(text) };
}

/** Writes a number as `model` is written: in Roman numerals, or with as many leading zeros. */
export function numberLike(value: number, model: string): string {
  if (!/^\d/.test(model) && value > 0 && value <= HIGHEST_NUMERAL) return toRoman(value);
  return String(value).padStart(/^0\d+/.exec(model)?.[0].length ?? 0, '0');
}

/** Whether this stands for a run that was too long to spell out. */
export function isUnlisted({ name, first }: Issue): boolean {
  return first !== undefined && name.includes('-');
}

function nameKey({ name }: Issue): string {
  return foldCode(name).replace(/[\s.]/g, '');
}

/** Whether two issues share a number or, having none, a name. */
export function overlaps(a: Issue, b: Issue): boolean {
  if (a.first === undefined || b.first === undefined)
    return a.first === b.first && nameKey(a) === nameKey(b);
  return a.first <= (b.last ?? b.first) && b.first <= (a.last ?? a.first);
}

/** Tells whether an issue overlaps any of these. A daily has hundreds, so it looks them up. */
export function among(issues: readonly Issue[]): (issue: Issue) => boolean {
  const isSingle = ({ first, last }: Issue): boolean => first !== undefined && first === last;
  const singles = new Set(issues.filter(isSingle).map(({ first }) => first));
  const others = issues.filter((issue) => !isSingle(issue));
  return (issue) =>
    isSingle(issue)
      ? singles.has(issue.first) || others.some((other) => overlaps(issue, other))
      : issues.some((other) => overlaps(issue, other));
}

/** The issues of several copies, each once however it is spelled: `5`, `05` and `V` are one. */
export function merged(issues: readonly Issue[]): Issue[] {
  const seen = new Set<string | number>();
  return issues.filter((issue) => {
    const { first, last = 0 } = issue;
    const before = seen.size;
    if (first === undefined || isUnlisted(issue)) seen.add(nameKey(issue));
    else for (let number = first; number <= last; number++) seen.add(number);
    return seen.size > before;
  });
}

/** Issues with numbers come first, and the others stay in their order. */
export function byNumber(a: Issue, b: Issue): number {
  return (a.first ?? Number.MAX_VALUE) - (b.first ?? Number.MAX_VALUE);
}

/** The names of issues in few words, such as `1-6, 7/8, 9-12`. */
export function inRuns(issues: readonly Issue[]): string {
  const follows = (a: Issue | undefined, b: Issue | undefined): boolean =>
    a?.first !== undefined && a.first === a.last && b?.first === a.first + 1 && b.first === b.last;
  return issues
    .map((issue, at) => {
      if (!follows(issues[at - 1], issue)) return (at > 0 ? ', ' : '') + issue.name;
      return follows(issue, issues[at + 1]) ? '' : `-${issue.name}`;
    })
    .join('');
}

import { tidy } from '../field/elements.ts';
import { type Entry, entriesOf } from './entries.ts';
import { among, type Issue, isUnlisted, numberLike, type Span } from './issue.ts';
import { partsOf } from './parts.ts';
import { isIssue, isSign, type NumberingPart, textOf } from './tokens.ts';

/**
 * What a text of 997j, k, l or m says.
 *
 * @example
 * const { issues, missing }: Numbering = parseNumbering('1-2,4');
 * missing[0]?.name; // => '3'
 */
export interface Numbering {
  /** The whole text, in order. */
  readonly parts: readonly NumberingPart[];
  /** What is there, in stored order, with each run spelled out. */
  readonly issues: readonly Issue[];
  /** What the gaps (`,`) leave out. */
  readonly missing: readonly Issue[];
  /** What the breaks (`;`) leave out, because it never came out. */
  readonly unpublished: readonly Issue[];
  /** Whether a gap follows the last issue. Nothing says how many it leaves out. */
  readonly endsInGap: boolean;
  /** Whether the text ends in `#`, or in an open run such as `2014-`. */
  readonly expectsMore: boolean;
}

/** How many issues the runs and gaps of one text are spelled out to. A daily has 366. */
export const MOST_LISTED = 2000;

function issueOf(name: string, series: string, span: Span | undefined): Issue {
  if (series) return { name: `${series} ${name}` };
  return span && !span.hasSuffix ? { name, first: span.first, last: span.last } : { name };
}

/** Spells out stretches of numbers, until the limit is used up. */
class Speller {
  #left = MOST_LISTED;

  /** The numbers from `first` to `last`, `width` to an issue, written as `model` is. */
  list(first: number, last: number, width: number, { text, series }: Entry): Issue[] {
    const count = (last - first + 1) / width;
    const issue = (from: number, to: number, sign: string): Issue => {
      const name = [...new Set([from, to])].map((value) => numberLike(value, text)).join(sign);
      return issueOf(name, series, { first: from, last: to, hasSuffix: false });
    };
    if (count <= 0) return [];
    if (count > this.#left) return [issue(first, last, '-')];
    this.#left -= count;
    return Array.from({ length: count }, (_, at) => first + at * width).map((from) =>
      issue(from, from + width - 1, '/'),
    );
  }

  /** Adds a run to the issues, which end with its first one. `1/2-11/12` is six double issues. */
  addRun(issues: Issue[], start: Entry, from: Span, end: Issue, to: Span): void {
    const width = from.last - from.first + 1;
    const last = to.hasSuffix ? to.first : to.first - 1;
    const isEven = to.last - to.first + 1 === width && (last - from.last) % width === 0;
    const step = isEven ? width : 1;
    if ((last - from.last) / step <= this.#left) {
      issues.push(...this.list(from.last + 1, last, step, start), end);
    } else {
      const name = `${start.text}-${numberLike(to.last, start.text)}`;
      issues.splice(-1, 1, issueOf(name, start.series, { ...from, last: to.last }));
    }
  }
}

function noteAfter(parts: readonly NumberingPart[], at: number): Pick<Issue, 'note'> {
  const notes: string[] = [];
  for (let next = at + 1; next < parts.length; next++) {
    const part = parts[next] as NumberingPart;
    if (isSign(part) || isIssue(part)) break;
    if (part.kind === 'note') notes.push(tidy(part.text.replace(/[<>]/g, '')));
  }
  return notes.length > 0 ? { note: notes.join('; ') } : {};
}

/** An issue that is named twice is still one issue. */
export function distinct(issues: readonly Issue[]): Issue[] {
  const names = new Set<string>();
  return issues.filter(({ name }) => !names.has(name) && names.add(name));
}

/**
 * Returns the issues, gaps and notes in a text of 997j, k, l or m. It takes any text, and keeps
 * what it does not understand as parts of the kind `text`. Past 2,000 issues, a run or a gap is
 * given as one entry.
 *
 * @example
 * const { issues, missing } = parseNumbering('no.\\1-2,4+5/6');
 * issues.map(({ name }) => name); // => ['1', '2', '4', '5/6']
 * missing.map(({ name }) => name); // => ['3']
 */
export function parseNumbering(text = ''): Numbering {
  if (typeof text !== 'string') throw new TypeError('parseNumbering takes text, such as "1-12".');
  const parts = partsOf(text);
  const [entries, closing] = entriesOf(parts);
  const speller = new Speller();
  const issues: Issue[] = [];
  const left = { gap: [] as Issue[], break: [] as Issue[] };
  const latest = new Map<string, number>();
  for (const [index, entry] of entries.entries()) {
    const { span, series, signs } = entry;
    const issue = { ...issueOf(entry.text, series, span), ...noteAfter(parts, entry.at) };
    const before = entries[index - 1];
    if (span && before?.span && before.series === series && signs.join() === 'run') {
      speller.addRun(issues, before, before.span, issue, span);
    } else issues.push(issue);
    if (!span) continue;
    const sign = signs.findLast((kind) => kind === 'gap' || kind === 'break');
    const reached = latest.get(series) ?? (before ? (before.span?.last ?? span.first) : 0);
    if (sign) left[sign].push(...speller.list(reached + 1, span.first - 1, 1, entry));
    if (!span.hasSuffix) latest.set(series, Math.max(latest.get(series) ?? 0, span.last));
  }
  const isHeld = among(issues);
  return {
    parts,
    issues: distinct(issues),
    missing: distinct(left.gap).filter((issue) => !isHeld(issue)),
    unpublished: distinct(left.break).filter((issue) => !isHeld(issue)),
    endsInGap: entries.length > 0 && closing.at(-1) === 'gap' && !endsInWords(parts),
    expectsMore:
      parts.some(({ kind }) => kind === 'more') ||
      (entries.length > 0 && closing.at(-1) === 'run' && !endsInWords(parts)),
  };
}

/** A sign before words, as in `1-12, bound`, is punctuation. */
function endsInWords(parts: readonly NumberingPart[]): boolean {
  return parts.slice(parts.findLastIndex(isSign) + 1).some(({ kind }) => kind === 'text');
}

/**
 * Returns the text of a numbering. Parts that were not replaced come back to the letter.
 *
 * @example
 * writeNumbering(parseNumbering('Knj.  1 + ?')); // => 'Knj.  1 + ?'
 */
export function writeNumbering({ parts }: Pick<Numbering, 'parts'>): string {
  return textOf(parts);
}

/**
 * Returns a numbering as a reader should see it: with a space after a caption, and without the
 * notes for staff. The script stays as stored.
 *
 * @example
 * displayNumbering('no.\\1-3<torn><<ask the binder>>'); // => 'no. 1-3<torn>'
 */
export function displayNumbering(text = ''): string {
  if (!/\\|<</.test(text)) return tidy(text);
  const shown = partsOf(text).map((part) => {
    if (part.kind === 'staff-note') return '';
    return part.kind === 'note' ? part.text : part.text.replaceAll('\\', ' ');
  });
  return tidy(shown.join(''));
}

/** How many issues there are to count on the shelf. A double issue is one. */
export function countIssues(issues: readonly Issue[]): number {
  const sizeOf = (issue: Issue): number =>
    isUnlisted(issue) ? (issue.last ?? 0) - (issue.first ?? 0) + 1 : 1;
  return issues.reduce((count, issue) => count + sizeOf(issue), 0);
}

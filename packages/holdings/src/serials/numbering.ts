import { tidy } from '../field/elements.ts';
import { among, byNumber, type Issue, isUnlisted } from './issue.ts';
import { type LackingClause, lackingClause } from './lacking.ts';
import { type Mention, mentionsOf } from './mentions.ts';
import { partsOf } from './parts.ts';
import { issueOf, MOST_LISTED, Speller } from './speller.ts';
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
  /** What the gaps (`,`) leave out, and what words such as `bez 5` take out. */
  readonly missing: readonly Issue[];
  /** What the breaks (`;`) leave out, because it never came out. */
  readonly unpublished: readonly Issue[];
  /** Whether a gap follows the last issue. Nothing says how many it leaves out. */
  readonly endsInGap: boolean;
  /** Whether the text ends in `#`, or in an open run such as `2014-`. */
  readonly expectsMore: boolean;
  /** Whether some words or signs were not understood, so that the lists may be wrong. */
  readonly hasUnreadText: boolean;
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

/** Whether the numbers between two can be counted. Those of `5a-5c` or `2005/1-12` cannot. */
function isCountable(before: Mention, { span, series }: Mention): boolean {
  const from = before.span;
  if (!from || !span || before.series !== series) return false;
  if (from.first === from.last && /^\d{4}\//.test(before.text)) return false;
  return span.first > from.last || (span.first === from.last && span.hasSuffix !== from.hasSuffix);
}

/** Two numbers with no sign between them, as in `21 345`, are clear only if they follow on. */
function isUnjoined(before: Mention, { signs, span, series }: Mention): boolean {
  if (signs.length > 0 || !span || !before.span || before.series !== series) return false;
  return span.first !== before.span.last + 1;
}

function isUnread(part: NumberingPart): boolean {
  return part.kind === 'text' && /[\p{L}\d?]/u.test(part.text) && !lackingClause(part);
}

/** What the numbers and signs say, before any words take issues out again. */
function numberingOf(parts: readonly NumberingPart[]): Numbering {
  const [mentions, closing] = mentionsOf(parts);
  const speller = new Speller();
  const issues: Issue[] = [];
  const left = { gap: [] as Issue[], break: [] as Issue[] };
  const latest = new Map<string, number>();
  let hasUnreadText = parts.some(isUnread);
  for (const [index, mention] of mentions.entries()) {
    const { span, series, signs } = mention;
    const issue = { ...issueOf(mention.text, series, span), ...noteAfter(parts, mention.at) };
    const before = mentions[index - 1];
    if (span && before?.span && signs.join() === 'run' && isCountable(before, mention)) {
      speller.addRun(issues, before, before.span, issue, span);
    } else {
      issues.push(issue);
      if (before && (signs.includes('run') || isUnjoined(before, mention))) hasUnreadText = true;
    }
    if (!span) continue;
    const sign = signs.findLast((kind) => kind === 'gap' || kind === 'break');
    const reached = latest.get(series) ?? (before ? (before.span?.last ?? span.first) : 0);
    if (sign) left[sign].push(...speller.list(reached + 1, span.first - 1, 1, mention));
    if (!span.hasSuffix) latest.set(series, Math.max(latest.get(series) ?? 0, span.last));
  }
  const isHeld = among(issues);
  return {
    parts,
    issues: distinct(issues),
    missing: distinct(left.gap).filter((issue) => !isHeld(issue)),
    unpublished: distinct(left.break).filter((issue) => !isHeld(issue)),
    endsInGap: mentions.length > 0 && closing.at(-1) === 'gap' && !endsInWords(parts),
    expectsMore:
      parts.some(({ kind }) => kind === 'more') ||
      (mentions.length > 0 && closing.at(-1) === 'run' && !endsInWords(parts)),
    hasUnreadText,
  };
}

/** The issues that a clause calls lacking, or undefined if there is any doubt which they are. */
function lackedIn(listed: Numbering, { named, isClosed }: LackingClause): Issue[] | undefined {
  const { issues, hasUnreadText } = numberingOf(partsOf(named ?? ''));
  // Beside a supplement, a bare number could be of either count.
  const hasSeries = mentionsOf(listed.parts)[0].some(({ series }) => series);
  if (issues.length === 0 || hasUnreadText || hasSeries) return undefined;
  const known = [...listed.issues, ...listed.missing];
  const spans = new Set(known.map(({ first, last }) => `${first} ${last}`));
  const isKnown = among(known);
  const isClear = (issue: Issue): boolean =>
    issue.first !== undefined &&
    (spans.has(`${issue.first} ${issue.last}`) || (isClosed && !isKnown(issue)));
  const fits = issues.filter((issue) => !isKnown(issue)).length + known.length <= MOST_LISTED;
  return fits && issues.every(isClear) ? [...issues] : undefined;
}

/** Moves the 5 of `1-12 (bez 5)` from the held issues to the missing ones. */
function withoutLacking(listed: Numbering): Numbering {
  const clauses = listed.parts.flatMap((part) => lackingClause(part) ?? []);
  if (clauses.length === 0) return listed;
  const readings = clauses.map((clause) => lackedIn(listed, clause));
  const lacked = distinct(readings.flatMap((issues) => issues ?? []));
  if (lacked.length + listed.missing.length > MOST_LISTED)
    return { ...listed, hasUnreadText: true };
  const isLacked = among(lacked);
  const others = (issues: readonly Issue[]): Issue[] => issues.filter((one) => !isLacked(one));
  return {
    ...listed,
    issues: others(listed.issues),
    missing: [...others(listed.missing), ...lacked].sort(byNumber),
    hasUnreadText: listed.hasUnreadText || readings.includes(undefined),
  };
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
  return withoutLacking(numberingOf(partsOf(text)));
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

import type { Draft } from 'immer';
import { tidy } from '../field/elements.ts';
import type { Copy, DateText } from '../field/holding.ts';
import { SERIAL_EVENTS } from '../lifecycle/event-types.ts';
import { type Breach, breach, refusal } from '../rules/breach.ts';
import type { CopyState } from '../table/code-lists.ts';
import { readDate } from '../values/date.ts';
import { among, type Issue, inRuns, isUnlisted, overlaps } from './issue.ts';
import { type Mention, mentionsOf } from './mentions.ts';
import { asWritten, issuesNamed, withCaption } from './naming.ts';
import { parseNumbering } from './numbering.ts';
import { isBound, readLoanNumbers } from './pieces.ts';
import { withIssue, withoutIssue } from './revise.ts';
import { textOf } from './tokens.ts';

interface WithIssues {
  /** Written as in subfield m: `5`, `1-3`, `7/8`, `[index]`. With none, the event is refused. */
  readonly issues?: string;
}

/** What happens to the issues of a 997. None of these changes the copy's state. */
export type SerialEvent =
  | (WithIssues & {
      readonly type: 'receive-issues';
      /** One for each issue, in the same order. */
      readonly loanNumbers?: readonly string[];
    })
  | (WithIssues & { readonly type: 'remove-issues' })
  | (WithIssues & {
      readonly type: 'claim-issues';
      readonly date: DateText;
      /** The claim's own number, for `z\j`. */
      readonly claim?: string;
    })
  | {
      readonly type: 'bind';
      /** The bound volume's one loan number. By default it keeps one that it has. */
      readonly loanNumbers?: readonly string[];
    };

type Of<Type> = Extract<SerialEvent, { type: Type }>;

/** The change that an event makes, or what stands against it. */
type Outcome = ((draft: Draft<Copy>) => void) | Breach;

export function isSerialEvent<T extends { readonly type: string }>(
  event: T,
): event is Extract<T, SerialEvent> {
  return SERIAL_EVENTS.some((type) => type === event.type);
}

function loanNumbersIn({ type, loanNumbers = [] }: Of<'receive-issues' | 'bind'>): string[] {
  if (Array.isArray(loanNumbers) && loanNumbers.every((number) => typeof number === 'string'))
    return loanNumbers.map(tidy).filter(Boolean);
  throw new TypeError(`The event "${type}" takes "loanNumbers" as a list of strings.`);
}

/** The issues that an event names. Unlike a stored text, it must be understood in full. */
function issuesIn(copy: Copy, typed: string | undefined): readonly Issue[] | Breach {
  const text = tidy(String(typed ?? ''));
  const { parts, hasUnreadText } = parseNumbering(text);
  const issues = issuesNamed(copy, text);
  const [mentions, closing] = mentionsOf(parts);
  const runsForward = ({ signs, span }: Mention, at: number): boolean =>
    !signs.includes('run') || (span?.first ?? 0) > (mentions[at - 1]?.span?.last ?? Infinity);
  const isClear =
    !hasUnreadText &&
    parts.every(({ kind }) => /^(caption|number|name|run|gap|join|note|space)$/.test(kind)) &&
    closing.length === 0 &&
    mentions.every(runsForward) &&
    issues.every((issue) => issues.find((other) => overlaps(other, issue)) === issue);
  const isListed = issues.length > 0 && !issues.some(isUnlisted);
  return isClear && isListed ? issues : refusal('unclear-issues', 'm', text);
}

function receive(
  copy: Copy,
  event: Of<'receive-issues'>,
  issues: readonly Issue[],
  state: CopyState,
): Outcome {
  const stored = parseNumbering(copy.issues);
  if (isBound(copy) && stored.issues.length > 0) return refusal('volume-bound', '/1');
  const held = issues.filter(among(stored.issues));
  if (held.length > 0) return refusal('issue-held', 'm', inRuns(held));
  const numbers = loanNumbersIn(event);
  if (numbers.length > 0 && numbers.length !== issues.length)
    return refusal('loan-number-count', '9', String(numbers.length), String(issues.length));
  const taken = [...readLoanNumbers(copy).map(({ loanNumber }) => loanNumber), ...numbers];
  const twice = numbers.find((number) => taken.indexOf(number) !== taken.lastIndexOf(number));
  if (twice) return refusal('loan-number-taken', '9', twice);
  // Only `#` tells issues that have come from those that are ordered.
  const isUnmarked = state === 'ordered' && stored.issues.length === 0 && !stored.expectsMore;
  let text = (copy.issues ?? '') + (isUnmarked ? '#' : '');
  for (const issue of issues) {
    const next = withIssue(text, issue, copy.field.indicator1 === '1');
    if (next === undefined) return refusal('numbering-not-understood', 'm', copy.issues);
    text = next;
  }
  const loans = numbers.map((number, at) => `${number}#${asWritten(issues[at] as Issue)}`);
  return (draft) => {
    draft.issues = text;
    if (loans.length > 0) draft.loanNumbers = [...(copy.loanNumbers ?? []), ...loans];
  };
}

function remove(copy: Copy, issues: readonly Issue[]): Outcome {
  const held = parseNumbering(copy.issues).issues;
  // Half of a double issue cannot be lost.
  const isHeld = (issue: Issue): boolean =>
    held
      .filter(among([issue]))
      .some(({ first, last }) => first === issue.first && last === issue.last);
  const absent = issues.filter((issue) => !isHeld(issue));
  const [whole] = held.filter(among(absent));
  if (whole) return refusal('part-of-issue', 'm', whole.name);
  if (absent.length > 0) return refusal('issue-not-held', 'm', inRuns(absent));
  let text = copy.issues ?? '';
  for (const issue of issues) {
    const next = withoutIssue(text, issue);
    if (next === undefined) return refusal('numbering-not-understood', 'm', copy.issues);
    text = next;
  }
  const isGone = among(issues);
  const kept = readLoanNumbers(copy).filter(({ issue = '' }) => {
    const own = issuesNamed(copy, issue);
    return own.length === 0 || !own.every(isGone);
  });
  return (draft) => {
    draft.issues = text || undefined;
    draft.loanNumbers = kept.length > 0 ? kept.map(({ stored }) => stored) : undefined;
  };
}

function claim(copy: Copy, event: Of<'claim-issues'>, issues: readonly Issue[]): Outcome {
  if (typeof event.date !== 'string')
    throw new TypeError('The event "claim-issues" needs a date, as YYYYMMDD.');
  const { date, problem } = readDate(event.date);
  if (problem) return breach(`${problem}-date`, 'z\\k', event.date);
  const held = issues.filter(among(parseNumbering(copy.issues).issues));
  if (held.length > 0) return refusal('issue-held', 'm', inRuns(held));
  const note = withCaption(copy, inRuns(issues.map((one) => ({ ...one, name: asWritten(one) }))));
  const number = tidy(String(event.claim ?? '')) || undefined;
  return (draft) => {
    draft.claims = [...(copy.claims ?? []), { number, date, note }];
  };
}

function bind(copy: Copy, event: Of<'bind'>): Outcome {
  if (isBound(copy)) return refusal('volume-bound', '/1');
  const [given, ...more] = loanNumbersIn(event);
  if (more.length > 0) return refusal('loan-number-count', '9', String(more.length + 1), '1');
  const pieces = readLoanNumbers(copy);
  const kept = (pieces.find(({ issue }) => !issue) ?? pieces[0])?.stored.replace(/ ?#.*/, '');
  const number = given ?? kept;
  const closed = textOf(parseNumbering(copy.issues).parts.filter(({ kind }) => kind !== 'more'));
  return (draft) => {
    draft.field.indicator1 = '2';
    draft.issues = closed.trim() || undefined;
    draft.loanNumbers = number ? [number] : undefined;
  };
}

/** What an event does to a volume that is in `state`. It changes nothing itself. */
export function serialOutcome(copy: Copy, event: SerialEvent, state: CopyState): Outcome {
  if (copy.tag !== '997') return refusal('not-a-serial', '');
  if (event.type === 'bind') return bind(copy, event);
  const issues = issuesIn(copy, event.issues);
  if ('rule' in issues) return issues;
  if (event.type === 'receive-issues') return receive(copy, event, issues, state);
  return event.type === 'remove-issues' ? remove(copy, issues) : claim(copy, event, issues);
}

/** Issues that an event could name, to ask whether it is possible at all. */
export function someIssue(copy: Copy, type: string): string {
  const [held] = type === 'remove-issues' ? parseNumbering(copy.issues).issues : [];
  return held ? asWritten(held) : '[any]';
}

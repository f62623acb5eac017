import { among, byNumber, type Issue, numberLike, overlaps } from './issue.ts';
import { type Mention, mentionsOf } from './mentions.ts';
import { asWritten } from './naming.ts';
import { type Numbering, parseNumbering } from './numbering.ts';
import { isIssue, isSign, type NumberingPart, textOf } from './tokens.ts';

type Parts = readonly NumberingPart[];

/** The numbers of the main count, in stored order. */
function countOf(parts: Parts): Mention[] {
  return mentionsOf(parts)[0].filter(({ span, series }) => span && !span.hasSuffix && !series);
}

function spliced(parts: Parts, from: number, to: number, text: string): string {
  return textOf(parts.slice(0, from)) + text + textOf(parts.slice(to));
}

/** Where the notes and remarks of the part at `at` end. */
function endOf(parts: Parts, at: number): number {
  let end = at + 1;
  const goesOn = (part: NumberingPart | undefined): boolean =>
    part !== undefined && !isSign(part) && !isIssue(part) && !/^(more|caption)$/.test(part.kind);
  while (goesOn(parts[end])) end++;
  while (parts[end - 1]?.kind === 'space') end--;
  return end;
}

function written(issue: Issue, model = '1'): string {
  const { name, first, note } = issue;
  const isSingle = first !== undefined && !name.includes('/');
  return (isSingle ? numberLike(first, model) : asWritten(issue)) + (note ? `<${note}>` : '');
}

/** Whether `text` holds just these issues. Each rewriting is checked so before it is used. */
function holdsExactly(text: string, issues: readonly Issue[]): boolean {
  const keyOf = ({ name, first, last }: Issue): string =>
    first === undefined ? name : `${first} ${last}`;
  const keysOf = (list: readonly Issue[]): string => list.map(keyOf).sort().join('\n');
  return keysOf(parseNumbering(text).issues) === keysOf(issues);
}

/** Makes `1-3+4` into `1-4`, and `1-3+4+5-6` into `1-6`, at the single issue `number`. */
function merged(text: string, number: number): string {
  const { parts } = parseNumbering(text);
  const count = countOf(parts);
  const isLinked = (a: Mention | undefined, b: Mention | undefined): boolean =>
    !!a?.span &&
    !!b?.span &&
    /^[^/]+$/.test(a.text + b.text) &&
    b.at === a.at + 2 &&
    (b.signs[0] === 'run' || (b.signs[0] === 'join' && b.span.first === a.span.last + 1));
  const at = count.findIndex(({ span }) => span?.first === number);
  const reach = (step: number): Mention | undefined => {
    const link = (index: number): Mention | undefined => {
      const [a, b] = [count[index - Number(step < 0)], count[index + Number(step > 0)]];
      return isLinked(a, b) ? b : undefined;
    };
    if (!link(at)) return count[at];
    return count[at + (link(at + step)?.signs[0] === 'run' ? 2 : 1) * step];
  };
  const [start, end] = [reach(-1), reach(1)];
  return start && end && start !== end ? spliced(parts, start.at + 1, end.at, '-') : text;
}

/** The text with a numbered issue at its place in the count. */
function inPlace(
  { parts, endsInGap }: Numbering,
  issue: Issue,
  first: number,
  last: number,
): string | undefined {
  const count = countOf(parts);
  const before = count.findLast(({ span }) => (span?.last ?? 0) < first);
  const after = count[before ? count.indexOf(before) + 1 : 0];
  const name = written(issue, (before ?? after)?.text);
  const signTo = (mention: Mention, distance: number, kept = ','): string =>
    distance > 1 ? kept : mention.signs.includes('bound') ? '_' : '+';
  if (!before) {
    if (!after) return undefined;
    const opening = parts.slice(0, after.at);
    const lead = opening.some(isIssue) ? -1 : opening.findIndex(isSign);
    const from = lead >= 0 && first === 1 ? lead : after.at;
    const sign = (after.span?.first ?? 0) - last > 1 ? (parts[lead]?.text ?? ',') : '+';
    return spliced(parts, from, after.at, name + sign);
  }
  const end = endOf(parts, before.at);
  const distance = first - (before.span?.last ?? 0);
  const next = parts.findIndex((part, at) => at >= end && isSign(part));
  const sign = parts[next];
  const isBetween = after && sign && !parts.slice(end, after.at).some(isIssue);
  // A gap at the end does not say how long it is, so the next issue to come closes it.
  const closed = !after && next === end && sign?.kind === 'gap' && endsInGap ? end + 1 : end;
  if (!isBetween) return spliced(parts, end, closed, (distance > 1 ? ',' : '+') + name);
  // A break stays a break, and a gap a gap, on each side where numbers are still left out.
  const left = signTo(after, distance, sign.text);
  if ((after.span?.first ?? 0) - last > 1) return spliced(parts, end, end, left + name);
  const closing = parts.slice(0, after.at).findLastIndex(isSign) + 1;
  const resume = parts[closing]?.kind === 'space' ? closing + 1 : closing;
  return spliced(parts, end, resume, `${left}${name}+`);
}

/** The text with an issue as a new piece after all others. */
function appended({ parts, issues }: Numbering, issue: Issue): string {
  const at = parts.findLastIndex(isIssue);
  if (at < 0) {
    const more = parts.findIndex(({ kind }) => kind === 'more');
    const end = more < 0 ? parts.length : more;
    const space = /[\p{L}.]$/u.test(parts[end - 1]?.text ?? '') ? ' ' : '';
    return spliced(parts, end, end, space + written(issue));
  }
  const highest = Math.max(...issues.map(({ last = 0 }) => last));
  const sign = highest > 0 && (issue.first ?? 0) > highest + 1 ? ',+' : '+';
  const end = endOf(parts, at);
  return spliced(parts, end, end, sign + written(issue, countOf(parts)[0]?.text));
}

/**
 * The text with one more issue, and all else as it was. With `apart`, the issue is a piece of its
 * own and joins no run. Undefined if the text has no place where the issue would be understood.
 */
export function withIssue(text: string, issue: Issue, apart = false): string | undefined {
  const numbering = parseNumbering(text);
  const { first, last } = issue;
  const placed =
    first === undefined || apart ? undefined : inPlace(numbering, issue, first, last ?? first);
  const ways = [placed && merged(placed, first ?? 0), placed, appended(numbering, issue)];
  return ways.find((way) => way && holdsExactly(way, [...numbering.issues, issue]));
}

/** The text with the run that holds `issue` cut so that the issue is named by itself. */
function isolated(numbering: Numbering, issue: Issue): string {
  const { parts, issues } = numbering;
  const count = countOf(parts);
  const { first, last = 0 } = issue;
  let text = textOf(parts);
  if (first === undefined) return text;
  // From the right, so that the places of the earlier parts still hold.
  for (const [index, to] of [...count.entries()].reverse()) {
    const from = count[index - 1];
    if (!from?.span || !to.span || to.signs.join() !== 'run') continue;
    const [start, end] = [from.span.first, to.span.first];
    if (first < start || first > end) continue;
    const run = issues.filter((i) => i.first !== undefined && i.first > start && i.first < end);
    const [below, above] = [
      run.findLast((i) => byNumber(i, issue) < 0),
      run.find((i) => (i.first ?? 0) > last),
    ];
    const inner = first > start && first < end ? `+${issue.name}` : '';
    const middle = `${below ? `-${below.name}` : ''}${inner}+${above ? `${above.name}-` : ''}`;
    const dash = parts.slice(0, to.at).findLastIndex(isSign);
    text =
      textOf(parts.slice(0, dash)) + middle + text.slice(textOf(parts.slice(0, dash + 1)).length);
  }
  return text;
}

/** The text with a gap where an issue was. Undefined if it cannot be taken out safely. */
export function withoutIssue(text: string, issue: Issue): string | undefined {
  const numbering = parseNumbering(text);
  const { parts } = parseNumbering(isolated(numbering, issue));
  const [mentions] = mentionsOf(parts);
  const isIt = ({ text: name, series, span }: Mention): boolean =>
    issue.first === undefined
      ? overlaps({ name: `${series} ${name}`.trim() }, issue)
      : !series && !span?.hasSuffix && span?.first === issue.first;
  const index = mentions.findIndex(isIt);
  const [before, mention, after] = [mentions[index - 1], mentions[index], mentions[index + 1]];
  if (!mention) return undefined;
  const from = before ? endOf(parts, before.at) : mention.at;
  const end = endOf(parts, mention.at);
  const to = after ? parts.slice(0, after.at).findLastIndex(isSign) + 1 : end;
  const isCounted = issue.first !== undefined;
  // While more are expected, a gap at the end goes without saying.
  const gap = after ? before || issue.first === 1 : before && !numbering.expectsMore;
  const kept = textOf(
    parts.slice(from, Math.max(to, end)).filter(({ kind }) => kind === 'staff-note'),
  );
  const sign = isCounted ? (gap ? ',' : '') : before && after ? textOf(parts.slice(end, to)) : '';
  const result = spliced(parts, from, Math.max(to, end), kept + sign);
  const isGone = among([issue]);
  const rest = numbering.issues.filter((other) => !isGone(other));
  return holdsExactly(result, rest) ? result : undefined;
}

import type { DuplicateMarks } from '@signatura/holdings/internal';
import type { Language } from '@signatura/scripts';

function byNumberOrText(a: string, b: string): number {
  return Number(a) - Number(b) || (a < b ? -1 : 1);
}

/** `a,c,d,e` gives `a,c-e`, or without `inRuns` a plain list. Marks outside the sequence come last, one by one. */
export function collapseMarks(
  stored: readonly string[],
  sequence: DuplicateMarks,
  language: Language,
  inRuns = true,
): string {
  const marks = sequence.followedBy(stored, language);
  const byPlace = new Map<number, string>();
  const others = new Set<string>();
  for (const mark of stored) {
    const place = marks.placeOf(mark);
    if (place === undefined) others.add(mark);
    else if (!byPlace.has(place)) byPlace.set(place, mark);
  }
  const runs: string[] = [];
  for (const start of [...byPlace.keys()].sort((a, b) => a - b)) {
    if (inRuns && byPlace.has(start - 1)) continue;
    let end = start;
    while (inRuns && byPlace.has(end + 1)) end++;
    runs.push(end > start ? `${byPlace.get(start)}-${byPlace.get(end)}` : `${byPlace.get(start)}`);
  }
  return [...runs, ...[...others].sort(byNumberOrText)].join(',');
}

/** The way back: `a,c-e` gives a, c, d, e, in the script typed. Anything else gives nothing. */
export function expandMarks(
  text: string,
  marks: DuplicateMarks,
  language: Language,
): string[] | undefined {
  const expanded: string[] = [];
  for (const run of text.split(',')) {
    const ends = run.split('-').map((mark) => marks.placeOf(mark));
    const [start, end] = [ends[0], ends.at(-1)];
    if (!start || !end || end < start || ends.length > 2) return undefined;
    for (let place = start; place <= end; place++)
      expanded.push(marks.markLike(place, text, language).toLowerCase());
  }
  return expanded;
}

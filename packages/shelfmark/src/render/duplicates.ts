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
  if (stored.length < 2) return stored[0] ?? '';
  const marks = sequence.followedBy(stored, language);
  // Places are at most a few hundred, so an array with holes sorts them.
  const byPlace: (string | undefined)[] = [];
  let others: Set<string> | undefined;
  for (const mark of stored) {
    const place = marks.placeOf(mark);
    if (place === undefined) others = (others ?? new Set<string>()).add(mark);
    else byPlace[place] ??= mark;
  }
  let text = '';
  for (let place = 0; place < byPlace.length; place++) {
    const first = byPlace[place];
    if (first === undefined) continue;
    const start = place;
    while (inRuns && place + 1 < byPlace.length && byPlace[place + 1] !== undefined) place++;
    text += (text && ',') + (place > start ? `${first}-${byPlace[place]}` : first);
  }
  if (!others) return text;
  return text + (text && ',') + [...others].sort(byNumberOrText).join(',');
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

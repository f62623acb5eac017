import type { Field } from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import type { Span } from './tape.ts';

/** A stretch of the old text, or new text. */
export type Part = Span | string;

export interface Placed<T> extends Span {
  readonly item: T;
}

export interface Speller<T, Old extends Placed<T>> {
  /** A changed item takes the place of an old one of its kind. */
  kindOf(item: T): string;
  spell(item: T, old: Old | undefined): Part[];
  /** What goes before an item that has no place of its own. */
  readonly separator: string;
}

/** The same for equal fields or subfields, whatever the order of their properties. */
export function contentOf(item: unknown): string {
  return JSON.stringify(item, ['tag', 'indicator1', 'indicator2', 'subfields', 'code', 'value']);
}

/** Gives each item that has no match yet the first old one that is free and has its key. */
function pair<T, Old extends Placed<T>>(
  items: readonly T[],
  matches: (Old | undefined)[],
  free: Set<Old>,
  keyOf: (item: T) => unknown,
): void {
  const queues = new Map<unknown, Old[]>();
  for (const old of [...free].reverse()) {
    const key = keyOf(old.item);
    if (!queues.get(key)?.push(old)) queues.set(key, [old]);
  }
  items.forEach((item, index) => {
    const old = matches[index] ? undefined : queues.get(keyOf(item))?.pop();
    if (!old) return;
    matches[index] = old;
    free.delete(old);
  });
}

/** The stretch `whole` of `text` with `items` in the place of `olds`, and all else as it was. */
export function splice<T, Old extends Placed<T>>(
  text: string,
  whole: Span,
  olds: readonly Old[],
  items: readonly T[],
  speller: Speller<T, Old>,
): Part[] {
  const matches: (Old | undefined)[] = [];
  const free = new Set(olds);
  pair(items, matches, free, (item) => item);
  pair(items, matches, free, contentOf);
  const untouched = new Set(matches);
  pair(items, matches, free, speller.kindOf);
  const gaps = new Map<Old | undefined, Span>(
    olds.slice(1).map((old, index) => [old, { start: olds[index]?.end ?? 0, end: old.start }]),
  );
  const parts: Part[] = [{ start: whole.start, end: olds[0]?.start ?? whole.end }];
  items.forEach((item, index) => {
    const old = matches[index];
    if (index > 0 || olds.length === 0) {
      parts.push(gaps.get(old) ?? speller.separator);
      gaps.delete(old);
    }
    for (const part of old && untouched.has(old) ? [old] : speller.spell(item, old))
      parts.push(part);
  });
  // When a field is removed, a comment that stood before it is kept.
  for (const gap of gaps.values())
    if (/[^\s,]/.test(text.slice(gap.start, gap.end))) parts.push(gap);
  return [...parts, { start: olds.at(-1)?.end ?? whole.end, end: whole.end }];
}

/** No field has this tag, so the leader can stand in a list of fields. */
export const LEADER_TAG = 'leader';

export function leaderField({ leader = BLANK_LEADER }: Pick<MarcRecord, 'leader'>): Field {
  return { tag: LEADER_TAG, value: leader.padEnd(LEADER_LENGTH) };
}

export function textOf(text: string, parts: readonly Part[]): string {
  return parts
    .map((part) => (typeof part === 'string' ? part : text.slice(part.start, part.end)))
    .join('');
}

/** The white space that ends at `end`. */
export function spaceBefore(text: string, end: number = text.length): string {
  return text.slice(text.slice(0, end).trimEnd().length, end);
}

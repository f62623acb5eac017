import { BODY, type Pen } from '@signatura/documents/internal';
import type { Book, Part } from '../../book/book.ts';
import type { BookEntry } from '../../book/entry.ts';
import { moneyCell, showCell } from '../../columns/notation.ts';

const SAMPLE = 400;

export interface Measures {
  /** For each column, the widest thing that should not break: a value, or a word. */
  readonly widest: readonly number[];
  /** For each column, its sampled cells on one line. Absent when the profile sets widths. */
  readonly texts: readonly (readonly number[])[] | undefined;
}

/** Rows from all through the book, and those with the longest values that must not break. */
function sampleOf(entries: readonly BookEntry[]): BookEntry[] {
  if (entries.length <= SAMPLE) return [...entries];
  const longest = (text: (entry: BookEntry) => string): BookEntry =>
    entries.reduce((a, b) => (text(b).length > text(a).length ? b : a));
  const step = entries.length / SAMPLE;
  return [
    ...Array.from({ length: SAMPLE }, (_, at) => entries[Math.floor(at * step)] ?? []).flat(),
    longest(({ number }) => number),
    longest(({ record }) => record),
    longest(({ amount, currency }) => moneyCell(amount, currency)),
  ];
}

function hasOwnWidths({ options: { layout = 'custom', columns = [] } }: Book): boolean {
  return layout === 'custom' && columns.some(({ width }) => width !== undefined);
}

export function measureColumns(book: Book, part: Part, pen: Pen): Measures {
  const rows = sampleOf(part.entries).map((entry) => book.cells(entry, part));
  const widthOf = (text: string): number => pen.width(text, BODY);
  const cells = part.columns.map(({ kind }, at) =>
    rows.map((row) => showCell(row[at] ?? '', kind, book.context.language)),
  );
  const widest = part.columns.map(({ kind, whole }, at) => {
    const shown = cells[at] ?? [];
    const texts = whole ? shown : shown.flatMap((text) => text.split(' '));
    // A date that could not be read may be any text, and is allowed to wrap.
    const measured = kind === 'date' ? ['00.00.0000', '0000-00-00'] : texts;
    return measured.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  });
  return {
    widest,
    texts: hasOwnWidths(book) ? undefined : cells.map((shown) => shown.map(widthOf)),
  };
}

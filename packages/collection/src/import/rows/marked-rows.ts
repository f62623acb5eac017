import type { TableSheet } from '@signatura/documents/internal';
import type { DataField } from '@signatura/records';
import type { Place, Report } from '../report.ts';

const MOST_NAMED = 20;

/** A hidden or struck row may stand for a book that is gone. One with a status says what it is. */
export function reportMarkedRows(
  { name, marks }: TableSheet,
  copies: readonly { readonly place: Place; readonly field: DataField }[],
  report: Report,
): void {
  for (const kind of ['hidden', 'struck'] as const) {
    if (!marks?.[kind].size) continue;
    const marked = copies.filter(
      ({ place, field }) =>
        marks[kind].has(place.row ?? 0) && field.subfields.every(({ code }) => code !== 'q'),
    );
    const rows = [...new Set(marked.map(({ place }) => place.row))];
    const named = rows.slice(0, MOST_NAMED).join(', ') + (rows.length > MOST_NAMED ? '…' : '');
    if (named) report.warn(`${kind}-rows`, report.words.markedRows[kind](named), { sheet: name });
  }
}

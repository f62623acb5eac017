import { ActReader, readDate } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import type { BookEntry } from '../book/entry.ts';
import type { Reading } from '../book/register.ts';
import { showDate } from '../columns/date-cell.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryOptions } from '../options.ts';
import { Deliveries } from './deliveries.ts';
import { historyOf } from './history.ts';

/** Finds each copy's entry in part 1 of the movement book, for a column of the inventory book. */
export class StockBookEntries {
  readonly #deliveries: Deliveries<BookEntry>;
  readonly #acts: ActReader;

  constructor(options: InventoryOptions) {
    this.#deliveries = new Deliveries(options);
    this.#acts = new ActReader(options);
  }

  /** Takes every copy of the file, since a selection must not change the numbers. */
  add({ copy, entry }: Reading): void {
    const { date } = readDate(copy.accessionDate ?? '');
    if (!date || !entry.number) return;
    const isWrittenOff = entry.standing === 'writtenOff';
    for (const move of historyOf(copy, date, isWrittenOff, this.#acts).moves) {
      if (move.kind !== 'write-off') this.#deliveries.add(copy, entry, move, entry);
    }
  }

  cells(language: Locale): Map<BookEntry, string> {
    const cells = new Map<BookEntry, string>();
    for (const [number, { date, items }] of this.#deliveries.numbered()) {
      const cell = MESSAGES[language].movement.numbered(String(number), showDate(date, language));
      for (const entry of items) {
        const earlier = cells.get(entry);
        cells.set(entry, earlier ? `${earlier}; ${cell}` : cell);
      }
    }
    return cells;
  }
}

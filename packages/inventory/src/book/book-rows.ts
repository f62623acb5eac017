import {
  type CellSink,
  type CellStore,
  moneyCell,
  type Row,
  type Rows,
  skipCell,
} from '@signatura/documents/internal';
import type { BookLayout } from '../columns/layouts.ts';
import { amountIn } from '../output/sums.ts';
import type { BookEntry } from './entry.ts';
import { inWords } from './remarks.ts';

/** What the rows of a book are made from, besides their entries. */
export interface RowSource {
  readonly store: CellStore;
  /** The entry in the movement book that shows where the library has recorded none. */
  readonly stockBookEntries?: ReadonlyMap<BookEntry, string> | undefined;
}

/** The rows of some entries, under some of the layout's columns. Every format reads these. */
export class BookRows implements Rows {
  readonly length: number;
  readonly #remarksAt: number;
  readonly #stockBookAt: number;
  readonly #isShown: readonly boolean[];

  constructor(
    readonly layout: BookLayout,
    readonly source: RowSource,
    readonly entries: readonly BookEntry[],
    /** The places of the columns in the layout, in order. */
    readonly places: readonly number[],
    /** A cell follows for each of these, which has the amount if it is in that currency. */
    readonly currencies: readonly (string | undefined)[] = [],
  ) {
    const { columns } = layout;
    this.length = entries.length;
    this.#remarksAt = columns.findLastIndex(({ remarks }) => remarks);
    this.#stockBookAt = columns.findIndex(({ stockBook }) => stockBook);
    this.#isShown = columns.map((_, at) => places.includes(at));
  }

  at(index: number): Row {
    const entry = this.entries[index] as BookEntry;
    const { record, tag: path, number: inventoryNumber, standing } = entry;
    return {
      cells: this.cells(entry),
      look: standing === 'writtenOff' ? 'shaded' : undefined,
      origin: inventoryNumber ? { record, path, inventoryNumber } : { record, path },
    };
  }

  cells(entry: BookEntry): string[] {
    const all = this.source.store.cells(entry.row);
    const added = this.#stockBookAt >= 0 && this.source.stockBookEntries?.get(entry);
    if (added) all[this.#stockBookAt] ||= added;
    if (entry.remarks) all[this.#remarksAt] = this.#withRemarks(all[this.#remarksAt] ?? '', entry);
    const cells = this.places.length === all.length ? all : this.places.map((at) => all[at] ?? '');
    for (const currency of this.currencies) cells.push(amountIn(entry, currency));
    return cells;
  }

  feed(index: number, sink: CellSink): void {
    const entry = this.entries[index] as BookEntry;
    const { store, stockBookEntries } = this.source;
    if (entry.remarks || stockBookEntries) {
      for (const cell of this.cells(entry)) sink.text(cell);
      return;
    }
    const bytes = store.bytesOf(entry.row);
    let start = store.startOf(entry.row);
    for (const isShown of this.#isShown) {
      start = isShown ? sink.stored(bytes, start) : skipCell(bytes, start);
    }
    for (const currency of this.currencies) sink.text(amountIn(entry, currency));
  }

  widest(): number[] {
    const texts: ((entry: BookEntry) => string)[] = [
      ({ number }) => number,
      ({ record }) => record,
      ({ amount, currency }) => moneyCell(amount, currency),
    ];
    return texts.map((text) => {
      const lengths = this.entries.map((entry) => text(entry).length);
      return lengths.indexOf(lengths.reduce((most, length) => Math.max(most, length)));
    });
  }

  #withRemarks(note: string, { remarks = [] }: BookEntry): string {
    const text = remarks.map((remark) => inWords(remark, this.layout.context.language)).join(' ');
    return note ? `${note}${/[.!?]$/.test(note) ? '' : '.'} ${text}` : text;
  }
}

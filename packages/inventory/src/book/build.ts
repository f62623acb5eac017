import { summarizeRecord } from '@signatura/catalogue';
import type { Records } from '@signatura/collection';
import { createSelector, eachRecord } from '@signatura/collection/internal';
import type { Copy } from '@signatura/holdings';
import { digitsValue, lookUp, readDate, stateIn, tidy } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import type { Subject } from '../columns/column.ts';
import { type BookLayout, compileLayout } from '../columns/layouts.ts';
import { dateCell, showCell } from '../columns/notation.ts';
import { CopyReader } from '../columns/strays.ts';
import { Appraiser } from '../money/appraiser.ts';
import { SharedInvoices } from '../money/shared-invoices.ts';
import { Ledger } from '../money/totals.ts';
import { flatten, type InventoryOptions } from '../options.ts';
import { Book, type InventoryBook } from './book.ts';
import type { BookEntry } from './entry.ts';
import { findGaps } from './gaps.ts';
import { findDuplicates, sortByNumber } from './numbering.ts';
import type { Remark } from './remarks.ts';
import { RowMaker } from './row-maker.ts';
import { NO_ROW, RowStore } from './row-store.ts';
import type { Standing } from './standing.ts';

type Title = Pick<Subject, 'summary' | 'letters'>;

const TAG_OF = { monographs: '996', serials: '997' } as const;
/** The subfields that decide a row's place and its totals. */
const DECISIVE: readonly string[] = ['f', 'o', 'q', 'v'];

/** Takes the copies of a file, a record at a time. It keeps rows and keys, never records. */
class Builder {
  readonly #layout: BookLayout;
  readonly #select: ReturnType<typeof createSelector>;
  readonly #appraiser: Appraiser;
  readonly #entries: BookEntry[] = [];
  readonly #rows: RowMaker;
  readonly #reader = new CopyReader();
  readonly #ledger = new Ledger();
  readonly #invoices = new SharedInvoices();
  readonly #counts = { pricesLeftOut: 0, notSelected: 0 };
  /** Of the record in hand. Read only once one of its copies is selected. */
  #title: Title | undefined;

  constructor(readonly options: InventoryOptions) {
    if (options.only !== undefined && !Object.hasOwn(TAG_OF, options.only)) {
      throw new RangeError(`"only" is "${options.only}". Use "monographs" or "serials".`);
    }
    this.#layout = compileLayout(options);
    this.#select = createSelector(options);
    this.#appraiser = new Appraiser(options);
    const { columns } = this.#layout;
    this.#rows = new RowMaker(columns, new RowStore(columns, options.csvSeparator));
  }

  add(record: MarcRecord): void {
    const fields = record.dataFields('996', '997');
    if (fields.length === 0) return;
    const { codes } = this.#layout.context;
    const name = recordName(record);
    let monographs = 0;
    let serials = 0;
    this.#title = undefined;
    for (const field of fields) {
      const copy = this.#reader.read(field);
      const entry = this.#entry(copy, record, name, copy.tag === '996' ? ++monographs : ++serials);
      const method = lookUp(codes, 'acquisitionMethod', copy.acquisitionMethod);
      this.#invoices.add(copy, entry, this.#ledger.lotOf(copy), method?.purchase === true);
      this.#appraiser.note(entry);
      this.#entries.push(entry);
    }
  }

  finish(): Book {
    const entries = this.#entries;
    const withoutPrice = this.#invoices.settle();
    sortByNumber(entries);
    this.#appraiser.warnOnce(entries);
    return new Book(this.#layout, this.options, this.#rows.store, entries, {
      totals: this.#ledger.totals({ withoutPrice, ...this.#counts }),
      gaps: findGaps(entries, this.options),
      duplicates: findDuplicates(entries),
    });
  }

  #entry(copy: Copy, record: MarcRecord, name: string, occurrence: number): BookEntry {
    const remarks: Remark[] = [];
    const date = copy.accessionDate && readDate(copy.accessionDate).date;
    const standing = this.#standing(copy, date !== undefined, remarks);
    let amount = '';
    let currency = '';
    let row = NO_ROW;
    if (standing === 'not-selected') this.#counts.notSelected++;
    else {
      const valuation = this.#appraiser.value(copy, remarks);
      if (copy.prices?.some(({ problem }) => problem)) this.#counts.pricesLeftOut++;
      const strays = this.#reader.found;
      for (const { repeats, text } of strays) {
        if (repeats && DECISIVE.includes(repeats.path))
          remarks.push(['repeated-subfield', repeats.path, tidy(text)]);
      }
      this.#ledger.add(copy, standing, valuation);
      amount = valuation.amount;
      currency = valuation.currency;
      this.#title ??= {
        summary: summarizeRecord(record, this.options),
        letters: this.#layout.context.renderer.languageOf(record),
      };
      const { summary, letters } = this.#title;
      row = this.#rows.make({
        record,
        recordName: name,
        summary,
        letters,
        copy,
        hasStrays: strays.length > 0,
        standing,
        amount,
        currency,
      });
      const { replaced } = this.#rows.store;
      if (replaced) remarks.push(['unprintable-character', '', replaced]);
    }
    const number = copy.inventoryNumber ?? '';
    return {
      bytes: row.bytes,
      start: row.start,
      end: row.end,
      number,
      rank: digitsValue(number),
      record: name,
      tag: copy.tag === '996' ? '996' : '997',
      occurrence,
      standing,
      amount,
      currency,
      remarks: remarks.length > 0 ? remarks.slice() : undefined,
    };
  }

  #standing(copy: Copy, dated: boolean, remarks: Remark[]): Standing {
    const { only } = this.options;
    if ((only && TAG_OF[only] !== copy.tag) || this.#select(copy) === 'no') return 'not-selected';
    const { codes, language } = this.#layout.context;
    const state = stateIn(codes, copy);
    if (state === 'written-off') {
      remarks.push(['written-off', showCell(dateCell(copy.statusDate), 'date', language)]);
    }
    if (dated && copy.inventoryNumber) return state === 'written-off' ? 'writtenOff' : 'held';
    if (state === 'ordered' || state === 'desideratum') {
      remarks.push(['on-order']);
      return 'onOrder';
    }
    if (!copy.inventoryNumber) remarks.push(['missing-inventory-number']);
    const typed = copy.accessionDate;
    if (typed === undefined) remarks.push(['missing-accession-date']);
    else if (!dated) remarks.push([`${readDate(typed).problem ?? 'invalid'}-date`, typed]);
    return 'incomplete';
  }
}

/** Reads every copy (996 and 997) of the records, and makes the book of those selected. */
export async function buildInventoryBook(
  records: Records,
  options: InventoryOptions = {},
): Promise<InventoryBook> {
  const builder = new Builder(flatten(options));
  await eachRecord(records, (record) => builder.add(record));
  return builder.finish();
}

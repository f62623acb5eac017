import { createSelector } from '@signatura/collection/internal';
import type { Copy } from '@signatura/holdings';
import {
  type CodeBook,
  createCodeBook,
  digitsValue,
  foldCode,
  isBefore,
  lookUp,
  readDate,
  stateIn,
  tidy,
  today,
} from '@signatura/holdings/internal';
import type { Locale, MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { showDate } from '../columns/date-cell.ts';
import { CopyReader } from '../columns/strays.ts';
import { SharedInvoices } from '../money/shared-invoices.ts';
import { type InventoryTotals, Ledger } from '../money/totals.ts';
import { Valuer } from '../money/valuer.ts';
import type { InventoryOptions } from '../options.ts';
import { addRemark, type BookEntry } from './entry.ts';
import { type DuplicateNumber, findDuplicates, sortByNumber } from './numbering.ts';
import { SaidOnce } from './said-once.ts';
import type { Standing } from './standing.ts';

const TAG_OF = { monographs: '996', serials: '997' } as const;
/** The subfields that decide a row's place and its totals. */
const DECISIVE: readonly string[] = ['f', 'o', 'q', 'v'];
/** Those, and the price and the date of a write-off. A total is wrong if one of them is mistyped. */
const COUNTED: readonly string[] = [...DECISIVE, '3', 't'];
const NO_VALUE: ReturnType<Valuer['value']> = { amount: '', currency: '', reasons: [] };

/** One copy, while its record is in hand. */
export interface Reading {
  readonly record: MarcRecord;
  readonly copy: Copy;
  readonly entry: BookEntry;
  /** Whether its field holds something that the copy leaves out. */
  readonly hasStrays: boolean;
}

export interface Registered {
  /** Every copy of the file, by inventory number. */
  readonly entries: readonly BookEntry[];
  readonly totals: InventoryTotals;
  readonly duplicates: readonly DuplicateNumber[];
}

/**
 * Decides how each copy counts and what it is worth. The inventory book and the movement book both
 * read a file through it, so they cannot disagree. It keeps entries, never records.
 */
export class Register {
  readonly #codes: CodeBook;
  readonly #select: ReturnType<typeof createSelector>;
  readonly #valuer: Valuer;
  readonly #entries: BookEntry[] = [];
  readonly #reader = new CopyReader();
  readonly #ledger = new Ledger();
  readonly #invoices = new SharedInvoices();
  readonly #saidOnce = new SaidOnce();
  /** The end of next year. A book may be printed ahead, but a later date is a slip. */
  readonly #horizon = `${Number(today().slice(0, 4)) + 1}1231`;
  readonly #counts = { pricesLeftOut: 0, notSelected: 0 };

  constructor(
    readonly options: InventoryOptions,
    /** That of the dates within remarks. */
    readonly language: Locale,
    readonly onCopy: (reading: Reading) => void,
    /** Selects among the copies that the options take. It is asked just before `onCopy`. */
    readonly choose: (copy: Copy, record: MarcRecord) => boolean = () => true,
  ) {
    if (options.only !== undefined && !Object.hasOwn(TAG_OF, options.only)) {
      throw new RangeError(`"only" is "${options.only}". Use "monographs" or "serials".`);
    }
    this.#codes = createCodeBook(options);
    this.#select = createSelector(options);
    this.#valuer = new Valuer(options);
  }

  add(record: MarcRecord): void {
    const fields = record.dataFields('996', '997');
    if (fields.length === 0) return;
    const name = recordName(record);
    let monographs = 0;
    let serials = 0;
    for (const field of fields) {
      const copy = this.#reader.read(field);
      const entry = this.#entry(
        copy,
        this.#standing(copy, record),
        name,
        copy.tag === '996' ? ++monographs : ++serials,
      );
      this.#ledger.add(copy, entry);
      const method = lookUp(this.#codes, 'acquisitionMethod', copy.acquisitionMethod);
      this.#invoices.add(copy, entry, method?.purchase === true);
      this.#entries.push(entry);
      this.onCopy({ record, copy, entry, hasStrays: this.#reader.found.length > 0 });
    }
  }

  finish(): Registered {
    const entries = this.#entries;
    const withoutPrice = this.#invoices.settle();
    sortByNumber(entries);
    this.#saidOnce.settle(entries);
    const totals = this.#ledger.totals({ withoutPrice, ...this.#counts });
    return { entries, totals, duplicates: findDuplicates(entries) };
  }

  #entry(copy: Copy, standing: Standing, record: string, occurrence: number): BookEntry {
    const isListed = standing !== 'not-selected';
    const { amount, currency, rate, reasons } = isListed ? this.#valuer.value(copy) : NO_VALUE;
    const number = copy.inventoryNumber ?? '';
    const entry: BookEntry = {
      number,
      rank: digitsValue(number),
      record,
      tag: copy.tag === '996' ? '996' : '997',
      occurrence,
      standing,
      lot: this.#ledger.lotOf(copy),
      amount,
      currency,
      rate,
      row: 0,
      remarks: undefined,
    };
    if (!isListed) {
      this.#counts.notSelected++;
      return entry;
    }
    if (standing !== 'held') this.#explainStanding(copy, entry);
    for (const reason of reasons) this.#saidOnce.add(entry, reason);
    if (copy.prices?.some(({ problem }) => problem)) this.#counts.pricesLeftOut++;
    if (this.#reader.found.length > 0) this.#explainStrays(copy, entry);
    if (copy.status !== undefined && !lookUp(this.#codes, 'status', copy.status))
      this.#saidOnce.add(entry, ['unknown-status', copy.status]);
    this.#doubtFuture(entry, 'o', copy.accessionDate);
    if (standing === 'writtenOff') {
      this.#doubtFuture(entry, 't', copy.statusDate);
      if (isBefore(copy.statusDate, copy.accessionDate))
        addRemark(entry, ['date-before-accession']);
    }
    return entry;
  }

  #doubtFuture(entry: BookEntry, code: string, date: string | undefined): void {
    if (isBefore(this.#horizon, date))
      addRemark(entry, ['far-future-date', code, showDate(date, this.language)]);
  }

  #explainStrays({ field }: Copy, entry: BookEntry): void {
    for (const { repeats, code = '', text } of this.#reader.found) {
      if (repeats && DECISIVE.includes(repeats.path))
        addRemark(entry, ['repeated-subfield', repeats.path, tidy(text)]);
      // A Cyrillic З looks like the digit.
      const meant = /[Зз]/.test(code) ? '3' : foldCode(code);
      if (COUNTED.includes(meant) && !field.subfields.some((one) => one.code === meant))
        addRemark(entry, ['mistyped-subfield', meant, code, tidy(text)]);
    }
  }

  #standing(copy: Copy, record: MarcRecord): Standing {
    const { only } = this.options;
    if ((only && TAG_OF[only] !== copy.tag) || this.#select(copy) === 'no') return 'not-selected';
    if (!this.choose(copy, record)) return 'not-selected';
    const state = stateIn(this.#codes, copy);
    if (copy.inventoryNumber && copy.accessionDate && readDate(copy.accessionDate).date) {
      return state === 'written-off' ? 'writtenOff' : 'held';
    }
    return state === 'ordered' || state === 'desideratum' ? 'onOrder' : 'incomplete';
  }

  #explainStanding(copy: Copy, entry: BookEntry): void {
    if (stateIn(this.#codes, copy) === 'written-off') {
      addRemark(entry, ['written-off', showDate(copy.statusDate, this.language)]);
    }
    if (entry.standing === 'onOrder') addRemark(entry, ['on-order']);
    if (entry.standing !== 'incomplete') return;
    if (!copy.inventoryNumber) addRemark(entry, ['missing-inventory-number']);
    const typed = copy.accessionDate;
    const problem = typed !== undefined && readDate(typed).problem;
    if (typed === undefined) addRemark(entry, ['missing-accession-date']);
    else if (problem) addRemark(entry, [`${problem}-date`, typed]);
  }
}

import { summarizeRecord } from '@signatura/catalogue';
import type { Copy } from '@signatura/holdings';
import { tidy } from '@signatura/holdings/internal';
import type { Finding, Locale, MarcRecord } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import { Renderer, storedIn } from '@signatura/shelfmark/internal';
import type { BookEntry } from '../book/entry.ts';
import { Problems } from '../book/problems.ts';
import { type Reading, Register } from '../book/register.ts';
import { partOf } from '../columns/fields.ts';
import { counted, type InventorySum, type Money } from '../money/money.ts';
import { flatten, type InventoryOptions } from '../options.ts';
import type { PaperOptions } from './options.ts';

/**
 * A copy in the list of an act or a protocol. A text is empty where the record has none.
 *
 * @example
 * const titles = act.copies.map(({ title }: ListedCopy) => title);
 */
export interface ListedCopy {
  readonly record: string;
  readonly inventoryNumber: string;
  readonly author: string;
  readonly title: string;
  /** The volume or part, and a serial's issues. */
  readonly volume: string;
  readonly year: string;
  /** The UDC number of the call number, else that of the record (675a). */
  readonly udc: string;
  readonly callNumber: string;
  /** As the inventory book counts it. Absent if the copy has no price of its own. */
  readonly price?: Money;
  /** What counts in the total: the price, converted if the option `in` asks for that. */
  readonly value?: Money;
}

export interface Listing {
  readonly copies: readonly ListedCopy[];
  readonly total: InventorySum;
  /** How many of the copies have no price that counts, and share none. */
  readonly unpriced: number;
  readonly problems: Problems;
  readonly findings: readonly Finding[];
}

function udcOf(copy: Copy, record: MarcRecord): string {
  const [field] = record.dataFields('675');
  return copy.callNumber?.udc ?? tidy((field && subfieldValue(field, 'a')) ?? '');
}

/** Lists some copies of a file, at the values that the inventory book gives them. */
export class CopyList {
  readonly #options: InventoryOptions;
  readonly #register: Register;
  readonly #renderer: Renderer;
  readonly #listed = new Map<BookEntry, ListedCopy>();

  /** `choose` is asked once of each copy, in the order of the file. */
  constructor(
    options: PaperOptions,
    language: Locale,
    choose: (copy: Copy, record: MarcRecord) => boolean,
  ) {
    // A protocol's own `from` and `to` are call numbers, and must not select as a book's do.
    const { from, to, since, until, locations, methods, only, ...rest } =
      options as InventoryOptions;
    this.#options = flatten(rest);
    this.#renderer = new Renderer(this.#options, language === 'bg' ? 'bg' : undefined);
    this.#register = new Register(this.#options, language, (one) => this.#take(one), choose);
  }

  /** Takes every record, since a copy's price may stand on one that is not chosen. */
  add(record: MarcRecord): void {
    this.#register.add(record);
  }

  finish(): Listing {
    const { entries, totals } = this.#register.finish();
    const chosen = entries.filter((entry) => this.#listed.has(entry));
    const problems = new Problems(chosen, this.#options);
    const copies = chosen.flatMap((entry) => this.#listed.get(entry) ?? []);
    const unpriced = chosen.filter(
      ({ amount, remarks }) => !amount && !remarks?.some(([kind]) => kind === 'covered-by-invoice'),
    ).length;
    return { copies, total: totals.listed, unpriced, problems, findings: problems.findings() };
  }

  #take({ record, copy, entry }: Reading): void {
    if (entry.standing === 'not-selected') return;
    const summary = summarizeRecord(record, this.#options);
    const style = this.#renderer.style(copy.field.indicator2, this.#renderer.languageOf(record));
    const price = counted({ amount: entry.amount, currency: entry.currency });
    this.#listed.set(entry, {
      record: entry.record,
      inventoryNumber: entry.number,
      author: summary.author ?? '',
      title: summary.title ?? '',
      volume: partOf({ summary, copy, record }, this.#options),
      year: copy.year ?? summary.year ?? '',
      udc: udcOf(copy, record),
      callNumber: style.display(storedIn(copy.field)),
      ...(price && { price, value: counted(entry) }),
    });
  }
}

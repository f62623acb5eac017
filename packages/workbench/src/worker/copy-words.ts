import { summarizeRecord } from '@signatura/catalogue';
import type { CollectionCopy } from '@signatura/collection';
import { inventoryOrder } from '@signatura/collection/internal';
import { locationOf } from '@signatura/holdings';
import {
  type CodeBook,
  CurrencyCalendar,
  createCodeBook,
  type Entry,
  elementsOf,
  entryAt,
  foldCode,
  lookUp,
  readDate,
  splitElements,
  stateName,
  valuate,
} from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import type { Locale } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import { libraryLanguage, Renderer, ShelfOrder } from '@signatura/shelfmark/internal';
import { shownDate } from '../ui/dates.ts';

export type Column = 'callNumber' | 'title' | 'number' | 'location' | 'date' | 'price' | 'status';

type Held = Pick<CollectionCopy, 'copy' | 'record'>;

/** Puts a copy's values into the words of the page. */
export class CopyWords {
  readonly renderer: Renderer;
  readonly order: ShelfOrder;
  readonly collator: Intl.Collator;
  readonly #locale: Locale;
  readonly #codes: CodeBook;
  readonly #calendar: CurrencyCalendar;

  constructor(readonly profile: Profile) {
    this.renderer = new Renderer(profile);
    this.order = new ShelfOrder(profile);
    this.collator = new Intl.Collator(libraryLanguage(profile), { numeric: true });
    this.#locale = profile.locale ?? 'en';
    this.#codes = createCodeBook(profile);
    this.#calendar = new CurrencyCalendar(profile.inventory ?? {});
  }

  callNumber({ copy, record }: Held): string {
    return this.renderer.field(copy.field, record).display;
  }

  title({ record }: Held): { title: string; author: string } {
    const { title, volume, author, year } = summarizeRecord(record, this.profile);
    return {
      title: [title, volume].filter(Boolean).join('. '),
      author: [author, year].filter(Boolean).join(' · '),
    };
  }

  /** A sublocation in the script of the copy's call number. By default, where the copy is now. */
  location(held: Held, stored: string | undefined = locationOf(held.copy)): string {
    return stored ? this.#asCallNumber(held, `l${stored}`) : '';
  }

  /** A date that cannot be read is shown as it is stored. */
  date(stored: string | undefined = ''): string {
    return shownDate(stored, this.#locale);
  }

  price({ copy }: Held): string {
    const { amount, currency } = valuate(copy, this.#calendar);
    if (!amount) return subfieldValue(copy.field, '3') ?? '';
    return this.money(amount, currency);
  }

  money(amount: string, currency: string): string {
    return `${this.#locale === 'en' ? amount : amount.replace('.', ',')} ${currency}`.trim();
  }

  status({ copy, state }: CollectionCopy): string {
    const code = lookUp(this.#codes, 'status', copy.status);
    return code?.local ? code.label[this.#locale] : stateName(state, this.#locale);
  }

  /** The stored text of any subfield. */
  subfield(held: Held, code: string, stored: string): string {
    const entry = entryAt(held.copy.tag, code);
    if (code === 'd') return this.#asCallNumber(held, stored);
    const elements = entry && elementsOf(entry, stored);
    if (!elements) return this.#value(held, entry, stored);
    const parts = splitElements(stored, elements);
    return parts.map(({ code, value }) => this.#value(held, elements.get(code), value)).join(', ');
  }

  /** Compares as the column's values do. */
  sortValue(column: Exclude<Column, 'callNumber'>, held: CollectionCopy): string {
    const { copy } = held;
    if (column === 'title') return this.title(held).title;
    if (column === 'number') return inventoryOrder(copy.inventoryNumber ?? '');
    if (column === 'location') return foldCode(locationOf(copy) ?? '');
    if (column === 'date') return readDate(copy.accessionDate ?? '').date ?? '';
    if (column === 'status') return this.status(held);
    // Sums in different currencies do not compare, so each currency stands by itself.
    const { amount, currency } = valuate(copy, this.#calendar);
    return amount && `${currency} ${amount.replace(/^\d+/, (whole) => whole.padStart(18, '0'))}`;
  }

  #value(held: Held, entry: Entry | undefined, stored: string): string {
    if (entry?.kind === 'date') return this.date(stored);
    if (entry?.key === 'sublocation') return this.location(held, stored);
    return this.#codes.get(entry?.key ?? '')?.get(stored)?.label[this.#locale] ?? stored;
  }

  #asCallNumber({ copy, record }: Held, value: string): string {
    return this.renderer.field({ ...copy.field, subfields: [{ code: 'd', value }] }, record)
      .display;
  }
}

import { inventoryOrder } from '@signatura/collection/internal';
import type { Copy } from '@signatura/holdings';
import { afterOpening, createCodeBook, foldCode, readDate } from '@signatura/holdings/internal';
import type { BookEntry } from '../book/entry.ts';
import { occurrencesOf } from '../columns/subfield-columns.ts';
import type { InventorySettings } from '../options.ts';
import type { Move } from './history.ts';

export type DocumentKind = 'invoice' | 'internal-invoice' | 'accompanying-document';

/** What tells one delivery from another of the same day. Copies may leave any of it unsaid. */
interface Particulars {
  method: string | undefined;
  supplier: string | undefined;
  documentDate: string | undefined;
  /** The number of its entry, if the library has recorded one. */
  recorded: number | undefined;
}

/** The copies that came on one day with one document. */
export interface Delivery<Item> extends Particulars {
  readonly date: string;
  readonly isReinstatement: boolean;
  readonly document: SourceDocument | undefined;
  readonly items: Item[];
  /** The order of its lowest inventory number. */
  first: string;
}

/** The `4` of `№ 4/2024`, `4 от 12.01.2024` or `2024/4`. */
const ENTRY_NUMBER = /^\D{0,8}(?:(?:19|20)\d\d[/-])?(\d{1,6})(?!\d|\.\d)/;

interface SourceDocument {
  readonly kind: DocumentKind;
  readonly number: string;
  readonly date: string | undefined;
}

function firstOf(kind: DocumentKind, all: Copy['invoices']): SourceDocument | undefined {
  const { number, date } = all?.find((one) => one.number) ?? {};
  return number ? { kind, number, date: date && (readDate(date).date ?? date) } : undefined;
}

function documentOf(copy: Copy): SourceDocument | undefined {
  return (
    firstOf('invoice', copy.invoices) ??
    firstOf('internal-invoice', copy.internalInvoices) ??
    firstOf('accompanying-document', [copy.accompanyingDocument ?? {}])
  );
}

function agree<Value>(a: Value | undefined, b: Value | undefined): boolean {
  return a === undefined || b === undefined || a === b;
}

function fits(a: Particulars, b: Particulars): boolean {
  return (
    agree(a.method, b.method) &&
    agree(a.documentDate, b.documentDate) &&
    agree(a.recorded, b.recorded) &&
    agree(a.supplier && foldCode(a.supplier), b.supplier && foldCode(b.supplier))
  );
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * Sorts entries of the movement book by date, and numbers them from 1 each year. An entry keeps the
 * number that the library has recorded, and the others take those that are left.
 */
export function numbered<Entry extends { date: string; first: string; recorded?: number }>(
  entries: readonly Entry[],
): [number, Entry][] {
  const yearOf = ({ date }: Entry): string => date.slice(0, 4);
  const taken = new Set(entries.map((entry) => `${yearOf(entry)}/${entry.recorded}`));
  let [year, last] = ['', 0];
  return entries
    .toSorted((a, b) => compare(a.date, b.date) || compare(a.first, b.first))
    .map((entry) => {
      if (yearOf(entry) !== year) [year, last] = [yearOf(entry), 0];
      if (entry.recorded !== undefined) return [entry.recorded, entry];
      do last++;
      while (taken.has(`${year}/${last}`));
      return [last, entry];
    });
}

/** Gathers additions into deliveries. The movement book and the inventory book number them alike. */
export class Deliveries<Item> {
  readonly #byKey = new Map<string, Delivery<Item>[]>();
  readonly #recorded: (copy: Copy) => number | undefined;

  constructor({ stockBookEntry: source }: InventorySettings) {
    const style = { codes: createCodeBook(), language: 'bg', isFull: false } as const;
    const texts = source ? occurrencesOf(source.subfield, style) : (): string[] => [];
    const claim = afterOpening(source?.startsWith);
    this.#recorded = (copy) => {
      const numbers = texts(copy).map((text) => ENTRY_NUMBER.exec(claim(text) ?? '')?.[1]);
      return Number(numbers.find(Boolean)) || undefined;
    };
  }

  /** A copy with no `item` is not counted, but still keeps its delivery's number from others. */
  add(copy: Copy, { number }: BookEntry, { kind, date }: Move, item: Item | undefined): void {
    const isReinstatement = kind === 'reinstatement';
    // A copy that comes back has no second invoice.
    const source: Partial<Copy> = isReinstatement ? {} : copy;
    const document = isReinstatement ? undefined : documentOf(copy);
    const own: Particulars = {
      method: source.acquisitionMethod,
      supplier: source.supplier,
      documentDate: document?.date,
      recorded: isReinstatement ? undefined : this.#recorded(copy),
    };
    const known = document
      ? [document.kind, document.number]
      : [own.method, foldCode(own.supplier ?? '')];
    const key = [date, kind, ...known].join('\n');
    const alike = this.#byKey.get(key) ?? [];
    const first = inventoryOrder(number);
    const delivery = alike.find((one) => fits(one, own));
    if (!delivery) {
      const { method, supplier, documentDate, recorded } = own;
      const items = item ? [item] : [];
      const added = {
        method,
        supplier,
        documentDate,
        recorded,
        date,
        isReinstatement,
        document,
        items,
        first,
      };
      this.#byKey.set(key, alike.concat(added));
      return;
    }
    delivery.method ??= own.method;
    delivery.supplier ??= own.supplier;
    delivery.documentDate ??= own.documentDate;
    delivery.recorded ??= own.recorded;
    if (first < delivery.first) delivery.first = first;
    if (item) delivery.items.push(item);
  }

  numbered(): [number, Delivery<Item>][] {
    return numbered([...this.#byKey.values()].flat());
  }
}

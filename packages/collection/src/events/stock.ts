import { type Copy, parseHolding } from '@signatura/holdings';
import { recordName } from '@signatura/records/internal';
import type { CopyPlace } from '../change/types.ts';
import type { Excerpt } from '../file/excerpt.ts';
import { judgeScans, type Verdict } from '../numbers/judge.ts';
import { hasLeadingZeros, NumberFinder } from '../numbers/number-finder.ts';
import { readScan, type ScanOptions } from '../numbers/reading.ts';
import type { Order } from './order.ts';
import { BLANK } from './values.ts';

/** A stored number that is given as an inventory number was not scanned. */
function isStored({ number, isBarcode }: Order, finder: NumberFinder<CopyPlace>): boolean {
  return number !== undefined && !isBarcode && finder.hasExactly(number);
}

/** Finds the copies that orders name, as the file has them. */
export class Stock {
  /** How the numbers of the orders are read. */
  readonly verdict: Verdict;
  readonly #byRecord = new Map<string, number[]>();
  /** The numbers that the orders themselves give to copies. */
  readonly #given = new NumberFinder<Order>();
  readonly #zerosKept: boolean;

  /** Takes the records that the orders name into the excerpt. */
  static async of(
    excerpt: Excerpt,
    orders: readonly Order[],
    options: ScanOptions,
  ): Promise<Stock> {
    const named = new Set(orders.flatMap(({ record }) => record ?? []));
    const numbered = orders.filter(({ number }) => number !== undefined);
    await excerpt.takeNumbers(
      numbered.map(({ number = '' }) => number),
      (record) => named.size > 0 && named.has(recordName(record)),
    );
    const near = excerpt.finder();
    const finder = numbered.every((order) => isStored(order, near))
      ? near
      : await excerpt.wholeFinder();
    const stock = new Stock(excerpt, finder, orders, options);
    await excerpt.takePlaces([...new Set(numbered.map((order) => stock.#byNumber(order)))].flat());
    return stock;
  }

  private constructor(
    private readonly excerpt: Excerpt,
    private readonly finder: NumberFinder<CopyPlace>,
    orders: readonly Order[],
    options: ScanOptions,
  ) {
    for (const [index, record] of excerpt.records) {
      const name = recordName(record);
      this.#byRecord.set(name, [...(this.#byRecord.get(name) ?? []), index]);
    }
    for (const order of orders) this.#given.add(parseHolding(order.change(BLANK)) as Copy, order);
    const scans = orders.flatMap((order) => (isStored(order, finder) ? [] : (order.number ?? [])));
    this.verdict = judgeScans(scans, finder, { ...options, wary: true });
    this.#zerosKept = hasLeadingZeros(orders.flatMap((order) => this.numbersOf(order)));
  }

  find(order: Order): readonly CopyPlace[] {
    const { number, record, copy } = order;
    const isMeant = (place: CopyPlace): boolean =>
      (record === undefined || !!this.#byRecord.get(record)?.includes(place.record)) &&
      (copy === undefined || String(place.copy + 1) === copy);
    if (number === undefined) {
      return (this.#byRecord.get(record ?? '') ?? []).flatMap((index) => {
        const { length } = this.excerpt.copiesOf(index);
        const all = copy === undefined ? Array.from({ length }, (_, at) => at) : [Number(copy) - 1];
        return all
          .filter((at) => at >= 0 && at < length)
          .map((at) => ({ record: index, copy: at }))
          .filter(isMeant);
      });
    }
    const places = this.#byNumber(order);
    return record === undefined && copy === undefined ? places : places.filter(isMeant);
  }

  /** The order's number, if some order gives it to a copy. Which copy it means then depends on their sequence. */
  givenNumber(order: Order): string | undefined {
    if (order.record !== undefined || order.copy !== undefined) return undefined;
    const number = this.numbersOf(order).find((each) => this.#given.has(each));
    return number && (this.finder.has(number) ? this.finder.asStored(number) : number);
  }

  #byNumber(order: Order): readonly CopyPlace[] {
    const [first = [], ...more] = this.numbersOf(order).map((each) =>
      this.finder[order.isBarcode ? 'find' : 'findInventoryFirst'](each, this.#zerosKept),
    );
    return more.length > 0 ? [...new Set(first.concat(...more))] : first;
  }

  numbersOf(order: Order): string[] {
    const { number } = order;
    if (number === undefined) return [];
    return isStored(order, this.finder)
      ? [number]
      : readScan(number, this.verdict.reading, this.finder);
  }
}

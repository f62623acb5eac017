import {
  type Copy,
  type CopyIndex,
  createCopyIndex,
  parseHolding,
  readCopies,
} from '@signatura/holdings';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { judgeScans, type Verdict } from '../numbers/judge.ts';
import { hasLeadingZeros, NumberFinder } from '../numbers/number-finder.ts';
import { readScan, type ScanOptions } from '../numbers/reading.ts';
import type { Order } from './order.ts';
import { BLANK } from './values.ts';

/** One copy's place in the file. */
export interface Slot {
  readonly record: MarcRecord;
  readonly at: number;
}

/** Every value by which a rule ties one copy to another. */
function tiesOf({ inventoryNumber, loanNumbers = [], callNumber, invoices = [] }: Copy): string[] {
  const running = callNumber?.runningNumber?.replace(/^0+/, '');
  return [
    inventoryNumber,
    running,
    ...loanNumbers,
    ...invoices.map(({ number }) => number),
  ].flatMap((tie) => tie ?? []);
}

/** Finds the copies that orders name, and keeps their present form. */
export class Stock {
  readonly #finder = new NumberFinder<Slot>();
  readonly #byRecord = new Map<string, Slot[][]>();
  /** The present copies of each record that an order has reached. */
  readonly #copies = new Map<MarcRecord, Copy[]>();
  readonly #zerosKept: boolean;
  readonly changed = new Map<MarcRecord, readonly Copy[]>();
  /** How the numbers of the orders are read. */
  readonly verdict: Verdict;

  constructor(
    readonly records: readonly MarcRecord[],
    readonly orders: readonly Order[],
    options: ScanOptions,
  ) {
    const named = new Set(orders.map(({ record }) => record));
    for (const record of records) {
      const slots = readCopies(record).map((copy, at) => {
        const slot = { record, at };
        this.#finder.add(copy, slot);
        return slot;
      });
      const name = recordName(record);
      if (named.has(name)) this.#byRecord.set(name, [...(this.#byRecord.get(name) ?? []), slots]);
    }
    const scans = orders.flatMap((order) => (this.#isStored(order) ? [] : (order.number ?? [])));
    this.verdict = judgeScans(scans, this.#finder, { ...options, wary: true });
    this.#zerosKept = hasLeadingZeros(orders.flatMap((order) => this.#numbersOf(order)));
  }

  find(order: Order): readonly Slot[] {
    const { number, isBarcode, record, copy } = order;
    const isMeant = (slot: Slot): boolean =>
      (record === undefined || recordName(slot.record) === record) &&
      (copy === undefined || String(slot.at + 1) === copy);
    if (number === undefined) {
      return (this.#byRecord.get(record ?? '') ?? [])
        .flatMap((slots) => (copy === undefined ? slots : (slots[Number(copy) - 1] ?? [])))
        .filter(isMeant);
    }
    const [first = [], ...more] = this.#numbersOf(order).map((each) =>
      this.#finder[isBarcode ? 'find' : 'findInventoryFirst'](each, this.#zerosKept),
    );
    const slots = more.length > 0 ? [...new Set(first.concat(...more))] : first;
    return record === undefined && copy === undefined ? slots : slots.filter(isMeant);
  }

  copyAt({ record, at }: Slot): Copy {
    return this.#copiesOf(record)[at] as Copy;
  }

  put(slot: Slot, copy: Copy): void {
    const copies = this.#copiesOf(slot.record);
    const numbersOf = (some?: Copy): string =>
      JSON.stringify([some?.inventoryNumber, some?.loanNumbers]);
    if (numbersOf(copy) !== numbersOf(copies[slot.at])) this.#finder.add(copy, slot);
    copies[slot.at] = copy;
    this.changed.set(slot.record, copies);
  }

  #copiesOf(record: MarcRecord): Copy[] {
    const copies = this.#copies.get(record) ?? [...readCopies(record)];
    this.#copies.set(record, copies);
    return copies;
  }

  /** A stored number that is given as an inventory number was not scanned. */
  #isStored({ number, isBarcode }: Order): boolean {
    return number !== undefined && !isBarcode && this.#finder.hasExactly(number);
  }

  #numbersOf(order: Order): string[] {
    const { number } = order;
    if (number === undefined) return [];
    return this.#isStored(order) ? [number] : readScan(number, this.verdict.reading, this.#finder);
  }

  /** An index of just the records that the orders could clash with: a whole library's would not fit. */
  index(): CopyIndex {
    const slots = [...new Set(this.orders.map((order) => this.find(order)))].flat();
    const asked = this.orders.map(({ change }) => parseHolding(change(BLANK)) as Copy);
    const ties = new Set([...slots.map((slot) => this.copyAt(slot)), ...asked].flatMap(tiesOf));
    const touched = new Set(slots.map(({ record }) => record));
    const isTied = (copy: Copy): boolean => tiesOf(copy).some((tie) => ties.has(tie));
    return createCopyIndex(
      this.records.filter((record) => touched.has(record) || readCopies(record).some(isTied)),
    );
  }
}

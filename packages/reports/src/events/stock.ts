import {
  type Copy,
  type CopyIndex,
  createCopyIndex,
  parseHolding,
  readCopies,
} from '@signatura/holdings';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { hasLeadingZeros, NumberFinder } from '../numbers/number-finder.ts';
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
  readonly #byRecord = new Map<string, Slot[]>();
  readonly changed = new Map<MarcRecord, Copy[]>();

  constructor(
    readonly records: readonly MarcRecord[],
    readonly orders: readonly Order[],
    readonly zerosKept = hasLeadingZeros(orders.map(({ number }) => number ?? '')),
  ) {
    const named = new Set(orders.map(({ record }) => record));
    for (const record of records) {
      const slots = readCopies(record).map((copy, at) => {
        const slot = { record, at };
        this.#finder.add(copy, slot);
        return slot;
      });
      const name = recordName(record);
      if (named.has(name))
        this.#byRecord.set(name, [...(this.#byRecord.get(name) ?? []), ...slots]);
    }
  }

  find({ number, isBarcode, record, copy }: Order): readonly Slot[] {
    const slots =
      number === undefined
        ? (this.#byRecord.get(record ?? '') ?? [])
        : this.#finder[isBarcode ? 'find' : 'findInventoryFirst'](number, this.zerosKept);
    return slots.filter(
      (slot) =>
        (record === undefined || recordName(slot.record) === record) &&
        (copy === undefined || String(slot.at + 1) === copy),
    );
  }

  copyAt({ record, at }: Slot): Copy {
    return (this.changed.get(record) ?? readCopies(record))[at] as Copy;
  }

  put(slot: Slot, copy: Copy): void {
    this.changed.set(
      slot.record,
      (this.changed.get(slot.record) ?? readCopies(slot.record)).with(slot.at, copy),
    );
    this.#finder.add(copy, slot);
  }

  /** An index of just the records that the orders could clash with: a whole library's would not fit. */
  index(): CopyIndex {
    const slots = this.orders.flatMap((order) => this.find(order));
    const asked = this.orders.map(({ change }) => parseHolding(change(BLANK)) as Copy);
    const ties = new Set([...slots.map((slot) => this.copyAt(slot)), ...asked].flatMap(tiesOf));
    const touched = new Set(slots.map(({ record }) => record));
    const isTied = (copy: Copy): boolean => tiesOf(copy).some((tie) => ties.has(tie));
    return createCopyIndex(
      this.records.filter((record) => touched.has(record) || readCopies(record).some(isTied)),
    );
  }
}

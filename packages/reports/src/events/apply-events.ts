import {
  applyEvent,
  type Copy,
  type CopyIndex,
  type CopyState,
  createCopyIndex,
  type EventType,
  parseHolding,
  type RuleOptions,
  readCopies,
  stateOf,
} from '@signatura/holdings';
import { createRecord, type Field, type Finding, type MarcRecord } from '@signatura/records';
import { isDataField, recordName } from '@signatura/records/internal';
import { hasLeadingZeros, NumberFinder } from '../numbers/number-finder.ts';
import { EVENT_MESSAGES, type EventMessages, LineError } from './messages.ts';
import { type Order, readOrder } from './order.ts';
import { readEventRows } from './rows.ts';

export interface AppliedEvent {
  readonly line: number;
  readonly record: string;
  readonly inventoryNumber: string | undefined;
  readonly event: EventType;
  readonly from: CopyState;
  readonly to: CopyState;
  readonly patches: readonly object[];
}

export interface EventsOutcome {
  readonly applied: readonly AppliedEvent[];
  /** With any of these, nothing may be stored. */
  readonly refusals: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** All the records. One that no event touched is the object that came in. */
  readonly records: readonly MarcRecord[];
}

/** One copy's place in the file. */
interface Slot {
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
class Stock {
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

  find({ number, record, copy }: Order): Slot[] {
    const slots =
      number === undefined
        ? (this.#byRecord.get(record ?? '') ?? [])
        : this.#finder.find(number, this.zerosKept);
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
    const blank = { tag: '996', indicator1: ' ', indicator2: ' ', subfields: [] } as const;
    const slots = this.orders.flatMap((order) => this.find(order));
    const asked = this.orders.map(({ change }) => parseHolding(change(blank)) as Copy);
    const ties = new Set([...slots.map((slot) => this.copyAt(slot)), ...asked].flatMap(tiesOf));
    const touched = new Set(slots.map(({ record }) => record));
    const isTied = (copy: Copy): boolean => tiesOf(copy).some((tie) => ties.has(tie));
    return createCopyIndex(
      this.records.filter((record) => touched.has(record) || readCopies(record).some(isTied)),
    );
  }
}

function withCopies(record: MarcRecord, copies: readonly Copy[]): MarcRecord {
  const waiting = [...copies];
  const isCopy = (field: Field): boolean =>
    isDataField(field) && (field.tag === '996' || field.tag === '997');
  return createRecord(
    record.fields.map((field) => (isCopy(field) && waiting.shift()?.field) || field),
    record,
  );
}

function theSlot(order: Order, stock: Stock, words: EventMessages): Slot {
  const [slot, ...others] = stock.find(order);
  const name = [order.number, order.record, order.copy].filter(Boolean).join(' / ');
  if (!slot) throw new LineError(words.notFound(name));
  if (others.length === 0) return slot;
  throw new LineError(
    words.ambiguous(name, [slot, ...others].map(({ record }) => recordName(record)).join(', ')),
  );
}

/** Runs a file of events, in order, through the lifecycle. Every line is tried, to report all at once. */
export function applyEvents(
  records: readonly MarcRecord[],
  events: string,
  options: RuleOptions = {},
): EventsOutcome {
  const words = EVENT_MESSAGES[options.locale ?? 'en'];
  const refusals: (Finding & { line: number })[] = [];
  const onLine = <T>(line: number, step: () => T): T[] => {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      refusals.push({
        line,
        record: '',
        path: '',
        rule: 'invalid-event',
        severity: 'error',
        message: words.line(line, error.message),
      });
      return [];
    }
  };
  const ignored = new Set<string>();
  const orders = readEventRows(events, words).flatMap((row) =>
    onLine(row.line, () => readOrder(row, words, ignored)),
  );
  const stock = new Stock(records, orders);
  const index = stock.index();
  const applied: AppliedEvent[] = [];
  for (const order of orders) {
    const { line, event } = order;
    const [slot] = onLine(line, () => theSlot(order, stock, words));
    if (!slot) continue;
    const before = stock.copyAt(slot);
    const result = applyEvent(before, event, { ...options, index });
    if (!result.accepted) {
      refusals.push(
        ...result.findings.map((finding) => ({
          ...finding,
          line,
          message: words.line(line, finding.message),
        })),
      );
      continue;
    }
    const { copy, patches } = result;
    index.replace(before, copy);
    stock.put(slot, copy);
    const [from, to] = [stateOf(before, options), stateOf(copy, options)];
    applied.push({
      line,
      record: recordName(slot.record),
      inventoryNumber: copy.inventoryNumber,
      event: event.type,
      from,
      to,
      patches,
    });
  }
  return {
    applied,
    warnings: [...ignored].map((name) => ({
      record: '',
      path: '',
      rule: 'ignored-column',
      severity: 'warning',
      message: words.ignored(name),
    })),
    refusals: refusals.sort((a, b) => a.line - b.line),
    records: records.map((record) => {
      const copies = stock.changed.get(record);
      return copies ? withCopies(record, copies) : record;
    }),
  };
}

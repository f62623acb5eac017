import {
  applyEvent,
  type Copy,
  type CopyState,
  type EventType,
  type RuleOptions,
  stateOf,
} from '@signatura/holdings';
import {
  createRecord,
  type Field,
  type Finding,
  type Locale,
  type MarcRecord,
} from '@signatura/records';
import { isDataField, recordName } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';
import { someOf, verdictFindings } from '../numbers/findings.ts';
import type { ScanOptions } from '../numbers/reading.ts';
import { LineError } from './line-error.ts';
import { type Order, readOrder } from './order.ts';
import { readEventRows } from './rows.ts';
import { type Slot, Stock } from './stock.ts';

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
  /** How many events were accepted, yet changed nothing. */
  readonly unchanged: number;
  /** With any of these, nothing may be stored. */
  readonly refusals: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** All the records. One that no event touched is the object that came in. */
  readonly records: readonly MarcRecord[];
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

function theSlot(order: Order, stock: Stock, locale: Locale): Slot {
  const words = MESSAGES[locale].events;
  const slots = stock.find(order);
  const [slot] = slots;
  const name = [order.number, order.record, order.copy].filter(Boolean).join(' / ');
  if (!slot) {
    const { number, record, event } = order;
    const meantAsNew = number !== undefined && (record !== undefined || event.type === 'accession');
    throw new LineError(words.notFound(name) + (meantAsNew ? ` ${words.newNumber(number)}` : ''));
  }
  if (slots.length === 1) return slot;
  throw new LineError(
    words.ambiguous(
      name,
      someOf(slots, ({ record }) => recordName(record), ', ', locale),
    ),
  );
}

function warning(rule: string, message: string): Finding {
  return { record: '', path: '', rule, severity: 'warning', message };
}

/** Runs a file of events, in order, through the lifecycle. Every line is tried, to report all at once. */
export function applyEvents(
  records: readonly MarcRecord[],
  events: string,
  options: RuleOptions & ScanOptions = {},
): EventsOutcome {
  const { locale = 'en' } = options;
  const words = MESSAGES[locale].events;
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
  const orders = readEventRows(events, words, ignored).flatMap((row) =>
    onLine(row.line, () => readOrder(row, words, ignored)),
  );
  const stock = new Stock(records, orders, options);
  const readings = verdictFindings(stock.verdict, 'events', locale);
  if (stock.verdict.doubt?.isGrave)
    return { applied: [], unchanged: 0, refusals: readings, warnings: [], records };
  const index = stock.index();
  const applied: AppliedEvent[] = [];
  const warnings = [
    ...readings,
    ...[...ignored].map((message) => warning('ignored-column', message)),
  ];
  let unchanged = 0;
  for (const order of orders) {
    const { line, event } = order;
    const [slot] = onLine(line, () => theSlot(order, stock, locale));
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
    if (patches.length === 0) {
      warnings.push(warning('no-change', words.line(line, words.noChange)));
      unchanged++;
      continue;
    }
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
    unchanged,
    warnings,
    refusals: refusals.sort((a, b) => a.line - b.line),
    records: records.map((record) => {
      const copies = stock.changed.get(record);
      return copies ? withCopies(record, copies) : record;
    }),
  };
}

import { createCodeBook } from '@signatura/holdings/internal';
import type { CopyName } from '../change/types.ts';
import type { Passes } from '../file/excerpt.ts';
import { type EventsOutcome, FileChange, type FileOptions } from '../file/file-change.ts';
import { verdictFindings } from '../numbers/findings.ts';
import { expectWholeCopy } from '../serials/piece-of.ts';
import { LineError } from './line-error.ts';
import { type Order, readOrder } from './order.ts';
import { readEventRows } from './rows.ts';
import { Stock } from './stock.ts';

function theCopy(order: Order, stock: Stock, file: FileChange): CopyName {
  const { words } = file;
  const places = stock.find(order);
  const [place, other] = places;
  const name = [order.number, order.record, order.copy].filter(Boolean).join(' / ');
  if (other) throw new LineError(words.ambiguous(name, file.recordNames(places)));
  for (const number of stock.numbersOf(order))
    expectWholeCopy(order.event.type, place && file.copyAt(place), number, file.locale);
  const found = stock.givenNumber(order) ?? place;
  if (found) return found;
  const { number, record, event } = order;
  const meantAsNew = number !== undefined && (record !== undefined || event.type === 'accession');
  throw new LineError(words.notFound(name) + (meantAsNew ? ` ${words.newNumber(number)}` : ''));
}

/** The copy of each order that names exactly one. The others are refused. */
export async function findOrders(
  file: FileChange,
  orders: readonly Order[],
): Promise<{ order: Order; copy: CopyName }[]> {
  const stock = await Stock.of(file.excerpt, orders, file.options);
  for (const finding of verdictFindings(stock.verdict, 'events', file.locale)) file.report(finding);
  if (stock.verdict.doubt?.isGrave) return [];
  return orders.flatMap((order) =>
    file.attempt(order.line, () => ({ order, copy: theCopy(order, stock, file) })),
  );
}

/** Runs a file of events as one change. Every line is tried, to report all refusals at once. */
export async function applyEvents(
  passes: Passes,
  events: string,
  options: FileOptions = {},
): Promise<EventsOutcome> {
  const file = new FileChange(passes, options);
  const { words } = file;
  const codes = createCodeBook(options);
  const ignored = new Set<string>();
  const orders = readEventRows(events, words, ignored).flatMap((row) =>
    file.attempt(row.line, () => readOrder(row, words, ignored, codes)),
  );
  for (const { order, copy } of await findOrders(file, orders)) file.send(copy, order, order.line);
  for (const message of ignored) file.say('warning', 'ignored-column', message);
  const outcome = await file.finish();
  const idle = outcome.unchanged.map(({ line = 0 }) => ({
    record: '',
    path: '',
    rule: 'no-change',
    severity: 'warning' as const,
    message: words.line(line, words.noChange),
  }));
  return { ...outcome, warnings: [...outcome.warnings, ...idle] };
}

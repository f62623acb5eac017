import type { Records } from '@signatura/collection';
import { eachRecord } from '@signatura/collection/internal';
import { expectSeparator } from '@signatura/documents/internal';
import { compileLayout } from '../columns/layouts.ts';
import { StockBookEntries } from '../movement/stock-book-entries.ts';
import { flatten, type InventoryOptions } from '../options.ts';
import { Book, type InventoryBook } from './book.ts';
import { findGaps } from './gaps.ts';
import { Register } from './register.ts';
import { RowMaker } from './row-maker.ts';

/**
 * Reads every copy (996 and 997) of the records, and returns the book of those selected.
 *
 * @example
 * const records = readRecords('996 #1 $f 1 $o 20260115 $3 BGN 19,56');
 * const book = await buildInventoryBook(records, { layout: 'bg', in: 'EUR' });
 * book.totals.held.values; // => [{ amount: '10.00', currency: 'EUR' }]
 */
export async function buildInventoryBook(
  records: Records,
  options: InventoryOptions = {},
): Promise<InventoryBook> {
  const flat = flatten(options);
  expectSeparator(flat.csvSeparator);
  const layout = compileLayout(flat);
  const rows = new RowMaker(layout, flat);
  const stockBook = flat.fillStockBookEntry ? new StockBookEntries(flat) : undefined;
  const register = new Register(flat, layout.context.language, (reading) => {
    if (reading.entry.standing !== 'not-selected') rows.make(reading);
    stockBook?.add(reading);
  });
  await eachRecord(records, (record) => register.add(record));
  const registered = register.finish();
  const gaps = findGaps(registered.entries, flat);
  const stockBookEntries = stockBook?.cells(layout.context.language);
  return new Book(layout, flat, { store: rows.store, stockBookEntries }, { ...registered, gaps });
}

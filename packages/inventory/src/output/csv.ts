import type { Book } from '../book/book.ts';
import { RowStore } from '../book/row-store.ts';
import type { InventoryWriteOptions } from '../options.ts';

const BYTE_ORDER_MARK: readonly number[] = [0xef, 0xbb, 0xbf];
const PIECE = 1 << 19;
/** A run of stored rows this long is a piece by itself. Shorter ones are gathered. */
const LONG_RUN = 1 << 16;

/** The lines of the file, with rows that already follow each other in memory as one run. */
function* runs(book: Book, options: InventoryWriteOptions): Generator<Uint8Array> {
  const { table, store } = book;
  const separator = options.csvSeparator ?? options.inventory?.csvSeparator ?? store.separator;
  const fresh = new RowStore(table.columns, separator);
  const asStored = separator === store.separator && book.hasAllColumns;
  yield Uint8Array.from(BYTE_ORDER_MARK);
  const header = new RowStore(
    table.columns.map(() => ({ kind: 'text' })),
    separator,
  );
  let { bytes, start, end } = header.add(book.headings);
  let done = 0;
  for (const entry of table.entries) {
    const row = asStored && !entry.remarks ? entry : fresh.add(book.cells(entry, table));
    if (row.bytes !== bytes || row.start !== end) {
      yield bytes.subarray(start, end);
      ({ bytes, start } = row);
    }
    end = row.end;
    if (++done % 10_000 === 0) options.onProgress?.(done);
  }
  options.onProgress?.(done);
  yield bytes.subarray(start, end);
}

/** One header row, and one row a copy. A piece may be the book's own memory. */
export function* writeCsv(book: Book, options: InventoryWriteOptions): Generator<Uint8Array> {
  const piece = new Uint8Array(PIECE);
  let used = 0;
  for (const run of runs(book, options)) {
    if (used > 0 && (run.length >= LONG_RUN || used + run.length > PIECE)) {
      yield piece.slice(0, used);
      used = 0;
    }
    if (run.length >= LONG_RUN) yield run;
    else {
      piece.set(run, used);
      used += run.length;
    }
  }
  yield piece.slice(0, used);
}

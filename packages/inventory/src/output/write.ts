import { type Report, writeReport } from '@signatura/documents/internal';
import type { Finding, Locale } from '@signatura/records';
import { Book, type InventoryBook } from '../book/book.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryWriteOptions } from '../options.ts';
import { bookReport } from './book-report.ts';

function namingItsCopy(finding: Finding, locale: Locale): Finding {
  const number = finding.inventoryNumber?.slice(0, 40);
  if (!number) return finding;
  const label = MESSAGES[locale].words.number.toLowerCase();
  return { ...finding, message: `${finding.message} (${label} ${number})` };
}

/** The bytes of any document of this package. `locale` is the language of its findings. */
export function writeDocument(
  report: Report,
  options: InventoryWriteOptions,
  locale: Locale = 'en',
): AsyncIterable<Uint8Array> {
  return writeReport(report, {
    ...options,
    locale,
    csvSeparator: options?.csvSeparator ?? options?.inventory?.csvSeparator,
    onFinding: (finding) => options.onFinding?.(namingItsCopy(finding, locale)),
  });
}

/**
 * Returns the bytes of the book's file, which are made as they are asked for.
 *
 * @example
 * await pipeline(writeInventoryBook(book, { format: 'pdf' }), createWriteStream('book.pdf'));
 */
export async function* writeInventoryBook(
  book: InventoryBook,
  options: InventoryWriteOptions,
): AsyncIterable<Uint8Array> {
  const own = Book.from(book);
  const { csvSeparator, locale } = own.options;
  yield* writeDocument(
    bookReport(own, options?.format === 'csv'),
    {
      ...options,
      csvSeparator: options?.csvSeparator ?? options?.inventory?.csvSeparator ?? csvSeparator,
      // The rows of the totals come last, and are no copies.
      onProgress: (rows) => options.onProgress?.(Math.min(rows, own.totals.listed.copies)),
    },
    locale,
  );
}

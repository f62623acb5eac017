import { Book, type InventoryBook } from '../book/book.ts';
import type { InventoryWriteOptions } from '../options.ts';
import { writeCsv } from './csv.ts';

type Writer = (
  book: Book,
  options: InventoryWriteOptions,
) => Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A format's libraries load only when it is asked for. */
const WRITERS: Readonly<Record<InventoryWriteOptions['format'], () => Promise<Writer>>> = {
  csv: async () => writeCsv,
  xlsx: async () => (await import('./xlsx/workbook.ts')).writeXlsx,
  pdf: async () => (await import('./pdf/book.ts')).writePdf,
};

/** The bytes of the book's file, for a reader that neither changes nor transfers them. */
export async function* lendInventoryBook(
  book: InventoryBook,
  options: InventoryWriteOptions,
): AsyncIterable<Uint8Array> {
  if (!Object.hasOwn(WRITERS, options?.format)) {
    throw new RangeError(`There is no format "${options?.format}". Use "csv", "xlsx" or "pdf".`);
  }
  const write = await WRITERS[options.format]();
  for await (const piece of write(Book.from(book), options)) if (piece.length > 0) yield piece;
}

/** The bytes of the book's file, made as they are asked for. */
export async function* writeInventoryBook(
  book: InventoryBook,
  options: InventoryWriteOptions,
): AsyncIterable<Uint8Array> {
  for await (const piece of lendInventoryBook(book, options)) yield new Uint8Array(piece);
}

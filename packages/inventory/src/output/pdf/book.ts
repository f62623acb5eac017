import { createPdf, MESSAGES } from '@signatura/documents/internal';
import type { Book } from '../../book/book.ts';
import type { InventoryWriteOptions } from '../../options.ts';
import { selectionInWords } from '../closing-tables.ts';
import { warnerFor } from '../losses.ts';
import { drawClosing } from './closing.ts';
import { Pages } from './pages.ts';
import { drawRegister } from './register.ts';

const MOST_NAMED = 20;

export async function* writePdf(
  book: Book,
  options: InventoryWriteOptions,
): AsyncGenerator<Uint8Array> {
  const { words, language } = book.context;
  const { libraryName: library = '' } = book.options;
  const pdf = await createPdf({ title: words.book, language, fonts: options.fonts });
  const pages = new Pages(pdf, {
    library,
    selection: selectionInWords(book),
    pageOf: MESSAGES[language].pageOf,
  });
  let done = 0;
  for (const part of book.parts()) {
    for (const piece of drawRegister(book, part, pages, () => done++)) {
      options.onProgress?.(done);
      yield piece;
    }
  }
  options.onProgress?.(done);
  yield* drawClosing(book, pages);
  yield pages.end();
  const warn = warnerFor(book, options);
  if (pages.isHeadCut) warn('header-too-long', '');
  const missing = [...new Set(Object.values(pages.pen.faces).flatMap((face) => [...face.missing]))];
  if (missing.length === 0) return;
  const named = missing.slice(0, MOST_NAMED).join(' ') + (missing.length > MOST_NAMED ? ' …' : '');
  warn('missing-glyph', named);
}

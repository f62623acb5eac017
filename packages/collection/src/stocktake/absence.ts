import type { Book } from './book.ts';

/** Whether a book is in one of the sets. A volume's own number stands for all of its pieces. */
function isIn(book: Book, ...sets: readonly ReadonlySet<Book>[]): boolean {
  return sets.some((set) => set.has(book));
}

/** Whether all of a book is accounted for by the sets: it is in one, or each of its pieces is. */
export function isWhollyIn(book: Book, ...sets: readonly ReadonlySet<Book>[]): boolean {
  return isIn(book, ...sets) || (book.pieces?.every((piece) => isIn(piece, ...sets)) ?? false);
}

/** What is missing of a book: nothing, the book itself, or some of its loose issues. */
export function missingOf(book: Book, ...sets: readonly ReadonlySet<Book>[]): readonly Book[] {
  if (isIn(book, ...sets)) return [];
  const { pieces } = book;
  if (!pieces) return [book];
  const absent = pieces.filter((piece) => !isIn(piece, ...sets));
  return absent.length === pieces.length ? [book] : absent;
}

import type { Book } from './book.ts';

export function filesAfter(book: Book, other: Book): boolean {
  return book.stem === other.stem ? book.ending > other.ending : book.stem > other.stem;
}

function compare(one: string, other: string): number {
  return one < other ? -1 : Number(one !== other);
}

/** Books that file alike keep their order. */
export function inShelfOrder(books: readonly Book[]): Book[] {
  // Duplicates follow one another, so sorting the first of each run does most of the work.
  const stemAt = (at: number): string | undefined => books[at]?.stem;
  const runs: { readonly stem: string; readonly start: number }[] = [];
  books.forEach(({ stem }, start) => {
    if (start === 0 || stem !== stemAt(start - 1)) runs.push({ stem, start });
  });
  const sorted = new Array<Book>(books.length);
  let count = 0;
  for (const { stem, start } of runs.sort((a, b) => compare(a.stem, b.stem))) {
    for (let at = start; stemAt(at) === stem; at++) sorted[count++] = books[at] as Book;
  }
  return sorted.sort((a, b) =>
    a.stem === b.stem ? compare(a.ending, b.ending) : compare(a.stem, b.stem),
  );
}

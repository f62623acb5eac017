import { STATES } from '@signatura/holdings/internal';
import { isWhollyIn, missingOf } from './absence.ts';
import type { Book } from './book.ts';

/** Where the copies are that the library holds. */
export interface Census {
  /** In the whole file. */
  readonly stock: number;
  /** In the part that was scanned, as are the counts below. */
  readonly checked: number;
  readonly onLoan: number;
  readonly atBindery: number;
  /** Volumes of serials that lack some of their loose issues. */
  readonly incomplete: number;
  /** The place of each among all the fields 996 and 997 of the file, from 0. */
  readonly missing: ReadonlySet<number>;
}

export function censusOf(
  books: readonly Book[],
  lent: ReadonlySet<Book>,
  met: ReadonlySet<Book>,
): Census {
  const census = {
    stock: 0,
    checked: 0,
    onLoan: 0,
    atBindery: 0,
    incomplete: 0,
    missing: new Set<number>(),
  };
  for (const [at, book] of books.entries()) {
    if (!STATES[book.state].held) continue;
    census.stock++;
    if (!book.inScope) continue;
    census.checked++;
    if (isWhollyIn(book, lent)) census.onLoan++;
    else if (book.state === 'at-bindery') census.atBindery++;
    else {
      const [absent] = missingOf(book, met, lent);
      if (absent === book) census.missing.add(at);
      else if (absent) census.incomplete++;
    }
  }
  return census;
}

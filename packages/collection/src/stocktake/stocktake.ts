import type { CopyState } from '@signatura/holdings';
import { foldCode, stateName } from '@signatura/holdings/internal';
import { expectLocale } from '@signatura/records/internal';
import { MESSAGES, type StocktakeMessages } from '../messages/index.ts';
import type { ListedNumber } from '../numbers/column.ts';
import { listFindings, someOf } from '../numbers/findings.ts';
import { readNumberList } from '../numbers/number-list.ts';
import type { Records } from '../select/records-input.ts';
import { isWhollyIn, missingOf } from './absence.ts';
import { type Book, readStock } from './book.ts';
import { type Census, censusOf } from './census.ts';
import { listWarnings } from './list-warnings.ts';
import { findMisplaced, type Misplaced, type Scan } from './misplaced.ts';
import { inShelfOrder } from './shelf-order.ts';
import {
  DISCREPANCY_KINDS,
  type Discrepancy,
  type DiscrepancyKind,
  type StocktakeOptions,
  type StocktakeResult,
} from './types.ts';

export const NOT_ON_THE_SHELF: readonly CopyState[] = [
  'desideratum',
  'ordered',
  'at-bindery',
  'written-off',
];

function about(kind: DiscrepancyKind, book: Book, message: string, line?: number): Discrepancy {
  const { inventoryNumber, record, display, title, piece } = book;
  const found = { kind, inventoryNumber, record, display, title, line, message };
  return piece ? { ...found, loanNumber: piece.loanNumber, issue: piece.issue } : found;
}

function misplacement(
  { book, line, elsewhere, after, before }: Misplaced,
  words: StocktakeMessages,
): Discrepancy {
  if (elsewhere) return about('wrong-location', book, words.belongsIn(book.location), line);
  const name = (other: Book | undefined): string =>
    other ? `${other.display} (${other.inventoryNumber})` : '';
  const moved = about('out-of-order', book, words.move(name(after), name(before)), line);
  return { ...moved, after: after?.inventoryNumber, before: before?.inventoryNumber };
}

/** The books that a list names beyond doubt. */
function named(listed: readonly ListedNumber<Book>[]): Set<Book> {
  const books = new Set<Book>();
  for (const { matches } of listed) if (matches[0] && matches.length === 1) books.add(matches[0]);
  return books;
}

/** Judges each scan by itself. What is left is on the right shelf, in some order. */
export function sortScans(
  listed: readonly ListedNumber<Book>[],
  options: Pick<StocktakeOptions, 'locations' | 'locale'>,
  words: StocktakeMessages,
  firstLine: Map<Book, number> = new Map(),
): { found: Discrepancy[]; shelved: Scan[] } {
  const rooms = options.locations?.map((location) => foldCode(location));
  const found: Discrepancy[] = [];
  const shelved: Scan[] = [];
  for (const { line, number, matches, failsCheck } of listed) {
    const [book] = matches;
    const first = book && firstLine.get(book);
    if (!book) {
      const message = failsCheck
        ? MESSAGES[options.locale ?? 'en'].scans.failsCheck
        : words.unknown;
      found.push({ kind: 'unknown', inventoryNumber: number, line, message });
    } else if (matches.length > 1) {
      const nameOf = (other: Book): string =>
        `${other.inventoryNumber} (${words.record} ${other.record})`;
      found.push({
        kind: 'ambiguous',
        inventoryNumber: number,
        line,
        message: words.ambiguous(someOf(matches, nameOf, ', ', options.locale)),
      });
    } else if (first !== undefined)
      found.push(about('scanned-twice', book, words.twice(first), line));
    else {
      firstLine.set(book, line);
      const inRoom = rooms?.includes(book.room) ?? true;
      if (book.state === 'written-off')
        found.push(about('written-off', book, words.writtenOff, line));
      else if (book.inScope) shelved.push({ book, line });
      else
        found.push(
          about(
            'wrong-location',
            book,
            inRoom ? words.outsideRange : words.belongsIn(book.location),
            line,
          ),
        );
    }
  }
  return { found, shelved };
}

/**
 * Compares the numbers met on the shelves with the records, and returns what is missing, unknown
 * or misplaced. Throws a `RangeError` if two readings of the scans fit equally well.
 *
 * @example
 * const records = readRecords('996 #1 $d n1 $f 101\n996 #1 $d n2 $f 102');
 * const { discrepancies } = await stocktake(records, { scanned: ['101'] });
 * discrepancies[0]?.kind; // => 'missing'
 * discrepancies[0]?.inventoryNumber; // => '102'
 */
export async function stocktake(
  records: Records,
  options: StocktakeOptions,
): Promise<StocktakeResult> {
  return (await takeStock(records, options)).result;
}

/** The same, with the counts that a protocol states. */
export async function takeStock(
  records: Records,
  options: StocktakeOptions,
): Promise<{ result: StocktakeResult; census(): Census }> {
  expectLocale(options);
  const { locale = 'en' } = options;
  const words = MESSAGES[locale].stocktake;
  const { books, finder } = await readStock(records, options);
  const scanList = readNumberList(options.scanned, finder, options);
  const loanList = readNumberList(options.onLoan ?? [], finder, options);
  const readings = [
    ...listFindings(scanList, finder, 'scans', locale),
    ...listFindings(loanList, finder, 'loans', locale),
  ];
  const refusal = readings.find(({ severity }) => severity === 'error');
  if (refusal) throw new RangeError(refusal.message);
  const [scanned, loans] = [scanList.listed, loanList.listed];
  const { found, shelved } = sortScans(scanned, options, words);

  const [lent, met] = [named(loans), named(scanned)];
  // An ambiguous scan is reported as such, and its candidates are not called missing as well.
  const ambiguous = scanned.map(({ matches }) => matches).filter(({ length }) => length > 1);
  const perhapsMet =
    ambiguous.length === 0 ? met : new Set([...met, ...[...new Set(ambiguous)].flat()]);
  const absent: Book[] = [];
  let [expected, present] = [0, 0];
  for (const book of books) {
    if (!book.inScope || NOT_ON_THE_SHELF.includes(book.state) || isWhollyIn(book, lent)) continue;
    expected++;
    if (isWhollyIn(book, met, lent)) present++;
    else for (const one of missingOf(book, perhapsMet, lent)) absent.push(one);
  }
  const notScanned = words.missing('');
  const missing = inShelfOrder(absent).map((book) => {
    if (book.piece) return about('missing', book, words.missingIssue(book.piece.loanNumber));
    if (!book.inventoryNumber) return about('missing', book, words.unnumbered);
    if (book.state === 'available') return about('missing', book, notScanned);
    return about('missing', book, words.missing(stateName(book.state, locale)));
  });
  const unclearLoans = loans
    .filter(({ matches }) => matches.length !== 1)
    .map(({ number, line, matches }): Discrepancy => {
      const kind = matches.length > 0 ? 'ambiguous' : 'unknown';
      return { kind, inventoryNumber: number, message: words.unknownLoan(line) };
    });
  const misplaced = findMisplaced(shelved).map((item) => misplacement(item, words));
  const others = [found, unclearLoans, misplaced]
    .flat()
    .sort(
      (a, b) =>
        DISCREPANCY_KINDS.indexOf(a.kind) - DISCREPANCY_KINDS.indexOf(b.kind) ||
        (a.line ?? 0) - (b.line ?? 0),
    );
  const result = {
    discrepancies: missing.concat(others),
    findings: [...readings, ...listWarnings(scanned, loans, lent, words)],
    scanned: scanned.length,
    copies: books.length,
    expected,
    found: present,
  };
  return { result, census: () => censusOf(books, lent, perhapsMet) };
}

import { MESSAGES } from '../messages/index.ts';
import type { ListedNumber } from '../numbers/column.ts';
import { listFindings } from '../numbers/findings.ts';
import { readNumberList } from '../numbers/number-list.ts';
import type { Records } from '../select/records-input.ts';
import { type Book, readStock, type Stock } from './book.ts';
import { NOT_ON_THE_SHELF, sortScans } from './stocktake.ts';
import type { DiscrepancyKind, StocktakeOptions } from './types.ts';

/** What one scan turned out to be. */
export interface ScanAnswer {
  /** Which scan it was, from 1. */
  readonly line: number;
  readonly kind: 'found' | DiscrepancyKind;
  readonly number: string;
  readonly display: string | undefined;
  readonly title: string | undefined;
  /** What is wrong, and what to do. */
  readonly message: string | undefined;
}

type Scope = Omit<StocktakeOptions, 'scanned' | 'onLoan'>;

/** A prefix, a check digit or a wrong keyboard layout shows in a run of scans, not in one. */
const CONTEXT = 30;

/**
 * Answers scans one at a time, by the rules of `stocktake`. What is missing or out of order is known
 * only at the end, so the last word stays with `stocktake` on the whole list.
 */
export class ScanDesk {
  /** The copies that should be on these shelves, some of which may be on loan. */
  readonly expected: number;
  readonly answers: ScanAnswer[] = [];
  readonly #scans: string[] = [];
  readonly #firstLines = new Map<Book, number>();
  /** The copy that each expected book stands for: itself, or for a loose issue, its volume. */
  readonly #copies = new Map<Book, Book>();
  readonly #met = new Set<Book>();

  private constructor(
    private readonly stock: Stock,
    private readonly scope: Scope,
  ) {
    const expected = stock.books.filter(
      ({ inScope, state }) => inScope && !NOT_ON_THE_SHELF.includes(state),
    );
    for (const book of expected)
      for (const one of [book, ...(book.pieces ?? [])]) this.#copies.set(one, book);
    this.expected = expected.length;
  }

  static async open(records: Records, scope: Scope): Promise<ScanDesk> {
    return new ScanDesk(await readStock(records, { ...scope, scanned: [] }), scope);
  }

  /** How many of the expected copies have been met. */
  get met(): number {
    return this.#met.size;
  }

  /** Takes all the scans so far, none of them blank, and answers those that are new. */
  update(scans: readonly string[]): void {
    if (this.#scans.some((scan, at) => scan !== scans[at])) this.#forget();
    const known = this.#scans.length;
    if (scans.length === known) return;
    const start = Math.max(0, known - CONTEXT);
    const { finder } = this.stock;
    const read = readNumberList(scans.slice(start), finder, this.scope);
    const doubt = listFindings(read, finder, 'scans', this.scope.locale).find(
      ({ severity }) => severity === 'error',
    );
    for (const listed of read.listed) {
      const line = start + listed.line;
      if (line > known) this.answers.push(this.#answer({ ...listed, line }, doubt?.message));
    }
    for (const scan of scans.slice(known)) this.#scans.push(scan);
  }

  #answer(listed: ListedNumber<Book>, doubt: string | undefined): ScanAnswer {
    const { line, number, matches } = listed;
    if (doubt)
      return {
        line,
        kind: 'ambiguous',
        number,
        display: undefined,
        title: undefined,
        message: doubt,
      };
    const words = MESSAGES[this.scope.locale ?? 'en'].stocktake;
    const [fault] = sortScans([listed], this.scope, words, this.#firstLines).found;
    const book = matches.length === 1 ? matches[0] : undefined;
    const copy = book && this.#copies.get(book);
    if (copy) this.#met.add(copy);
    const [kind, message] = [fault?.kind ?? ('found' as const), fault?.message];
    return {
      line,
      kind,
      number: book?.inventoryNumber || number,
      display: book?.display,
      title: book?.title,
      message,
    };
  }

  #forget(): void {
    this.#scans.length = 0;
    this.answers.length = 0;
    this.#firstLines.clear();
    this.#met.clear();
  }
}

import { summarizeRecord } from '@signatura/catalogue';
import { type Copy, type CopyState, locationOf, readCopies } from '@signatura/holdings';
import {
  createCodeBook,
  foldCode,
  type Piece,
  piecesOf,
  stateIn,
} from '@signatura/holdings/internal';
import { recordName } from '@signatura/records/internal';
import { Renderer, ShelfOrder, storedIn } from '@signatura/shelfmark/internal';
import { MESSAGES } from '../messages/index.ts';
import { NumberFinder } from '../numbers/number-finder.ts';
import { eachRecord, type Records } from '../select/records-input.ts';
import { pieceTitle } from '../serials/piece-title.ts';
import type { StocktakeOptions } from './types.ts';

/** The little that stock-taking keeps of a copy. */
export interface Book {
  readonly record: string;
  readonly inventoryNumber: string;
  readonly display: string;
  readonly title: string | undefined;
  /** The sublocation where it belongs, as stored. */
  readonly location: string;
  /** The same without regard to case and script, for comparing. */
  readonly room: string;
  /** Its sort key. */
  readonly key: string;
  readonly state: CopyState;
  readonly inScope: boolean;
  /** False where nothing says where in its room it stands: redirected, or with no call number. */
  readonly hasPlace: boolean;
  /** For an unbound volume: its loose issues, which are scanned one by one. */
  readonly pieces?: readonly Book[];
  /** For one of those issues. */
  readonly piece?: Piece;
}

export interface Stock {
  readonly books: readonly Book[];
  readonly finder: NumberFinder<Book>;
}

function fileLoose(finder: NumberFinder<Book>, { inventoryNumber }: Copy, book: Book): void {
  const { pieces = [] } = book;
  // A library may lend the first issue under the volume's own number.
  if (!pieces.some(({ piece }) => piece?.loanNumber === inventoryNumber))
    finder.add({ inventoryNumber }, book);
  for (const one of pieces) {
    const numbers = one.piece ? [one.piece.loanNumber, one.piece.stored] : [];
    finder.add({ loanNumbers: [...new Set(numbers)] }, one);
  }
}

export async function readStock(records: Records, options: StocktakeOptions): Promise<Stock> {
  const [renderer, order] = [new Renderer(options), new ShelfOrder(options)];
  const codes = createCodeBook(options);
  const inRange = order.within(options);
  const rooms = options.locations?.map((location) => foldCode(location));
  const books: Book[] = [];
  const finder = new NumberFinder<Book>();
  await eachRecord(records, (record) => {
    const copies = readCopies(record);
    if (copies.length === 0) return;
    const { title } = summarizeRecord(record, options);
    const language = renderer.languageOf(record);
    for (const copy of copies) {
      const stored = storedIn(copy.field);
      const { indicator2 } = copy.field;
      const display = renderer.style(indicator2, language).display(stored);
      const location = locationOf(copy) ?? '';
      const room = foldCode(location);
      const redirected = room !== foldCode(copy.callNumber?.sublocation ?? '');
      const there = redirected ? { ...stored, texts: stored.texts.with(0, location) } : stored;
      const key = order.ofStored(there, indicator2);
      const book: Book = {
        record: recordName(record),
        inventoryNumber: copy.inventoryNumber ?? '',
        display,
        title,
        location,
        room,
        key,
        state: stateIn(codes, copy),
        inScope: (rooms?.includes(room) ?? true) && inRange(key),
        hasPlace: !redirected && display !== '',
      };
      const pieces = piecesOf(copy).map((piece) => {
        const name = [title, pieceTitle(piece, copy, record, options)].filter(Boolean).join('. ');
        return { ...book, title: name, piece };
      });
      const whole = pieces.length > 0 ? { ...book, pieces } : book;
      books.push(whole);
      if (pieces.length > 0) fileLoose(finder, copy, whole);
      else finder.add(copy, book);
    }
  });
  const empty = options.locations?.find(
    (location) => !books.some(({ room }) => room === foldCode(location)),
  );
  if (empty !== undefined && books.length > 0) {
    const known = [...new Set(books.map(({ location }) => location))].filter(Boolean).slice(0, 30);
    throw new RangeError(
      MESSAGES[options.locale ?? 'en'].selection.emptyLocation(empty, known.join(', ')),
    );
  }
  return { books, finder };
}

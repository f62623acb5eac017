import { summarizerOf } from '@signatura/catalogue/internal';
import { type Copy, type CopyState, parseHolding } from '@signatura/holdings';
import {
  createCodeBook,
  foldCode,
  layoutOfTag,
  type Piece,
  piecesOf,
  stateIn,
} from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { fieldQuery, recordName } from '@signatura/records/internal';
import { CopyScanner, Renderer, ShelfOrder } from '@signatura/shelfmark/internal';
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
  /** Its sort key, of which duplicates share the stem. Empty in a room that was not scanned. */
  readonly stem: string;
  readonly ending: string;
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
  const scanner = new CopyScanner();
  const titleOf = summarizerOf('title');
  // Beside its call number and inventory number, a book's place depends on its redirection, status
  // and loan numbers. A serial's volume may be made of loose issues, and is read whole.
  const fieldsOf = fieldQuery({ 996: 'eq9', 997: [...layoutOfTag('997').keys()].join('') });
  await eachRecord(records, (record) => {
    const copies = scanner.copiesOf(record);
    if (copies.length === 0) return;
    const fields = fieldsOf(record);
    const name = recordName(record);
    const { title } = titleOf(record, options);
    const displays = renderer.displays(copies, renderer.languageOf(record));
    copies.forEach(({ stored, indicator2, inventoryNumber }, at) => {
      const copy = parseHolding(fields[at] as DataField) as Copy;
      const display = displays[at] ?? '';
      const home = stored.texts[0] ?? '';
      const location = copy.redirection?.sublocation ?? home;
      const room = foldCode(location);
      const redirected = location !== home && room !== foldCode(home);
      const there = redirected ? { ...stored, texts: stored.texts.with(0, location) } : stored;
      const inRoom = rooms?.includes(room) ?? true;
      const [stem, ending] = inRoom ? order.inParts(there, indicator2) : ['', ''];
      const book: Book = {
        record: name,
        inventoryNumber,
        display,
        title,
        location,
        room,
        stem,
        ending,
        state: stateIn(codes, copy),
        inScope: inRoom && inRange(stem + ending),
        hasPlace: !redirected && display !== '',
      };
      const pieces = piecesOf(copy).map((piece) => {
        const name = [title, pieceTitle(piece, copy, record, options)].filter(Boolean).join('. ');
        return { ...book, title: name, piece };
      });
      const whole = pieces.length > 0 ? { ...book, pieces } : book;
      books.push(whole);
      const { tag, loanNumbers } = copy;
      if (pieces.length > 0) fileLoose(finder, copy, whole);
      else finder.add({ tag, inventoryNumber: inventoryNumber || undefined, loanNumbers }, book);
    });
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

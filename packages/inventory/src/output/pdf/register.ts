import { BODY } from '@signatura/documents/internal';
import type { Book, Part } from '../../book/book.ts';
import type { BookEntry } from '../../book/entry.ts';
import { showCell } from '../../columns/notation.ts';
import { Tally } from '../../money/money.ts';
import { sumOf } from '../../money/totals.ts';
import { sumInWords } from '../closing-tables.ts';
import { Grid, heightOf } from './grid.ts';
import { measureColumns } from './measure.ts';
import { BOTTOM, LEFT, type Pages } from './pages.ts';
import { shareWidth } from './widths.ts';

const WRITTEN_OFF_SHADE = 0.95;
/** A row taller than this starts where it is, and goes on over the page. */
const TALLEST_UNBROKEN = 250;

/** The sums at the head and the foot of a page. */
class RunningTotal {
  readonly #all = new Tally();
  readonly #writtenOff = new Tally();

  constructor(readonly book: Book) {}

  get copies(): number {
    return this.#all.copies;
  }

  add({ amount, currency, standing }: BookEntry): void {
    this.#all.add(amount, currency);
    if (standing === 'writtenOff') this.#writtenOff.add(amount, currency);
  }

  toString(): string {
    const { language, words } = this.book.context;
    const [all, writtenOff] = [this.#all, this.#writtenOff].map((tally) =>
      sumInWords(sumOf(tally), language, words),
    );
    return this.#writtenOff.copies > 0
      ? `${all}   (${words.ofThemWrittenOff}: ${writtenOff})`
      : `${all}`;
  }
}

/** The pages of one part, each with the headings, and with the sums brought and carried forward. */
export function* drawRegister(
  book: Book,
  part: Part,
  pages: Pages,
  onRow: () => void,
): Generator<Uint8Array> {
  const { words, language } = book.context;
  const { columns, entries } = part;
  const title = [words.book, part.register, part.apart && words.apart].filter(Boolean).join(' · ');
  const { widest, texts } = measureColumns(book, part, pages.pen);
  const grid = new Grid(pages, columns, shareWidth(columns, widest, pages.pen, texts));
  const total = new RunningTotal(book);
  let page = new RunningTotal(book);

  // No sum on the way is longer than the last, so that one says how much room to keep.
  const last = new RunningTotal(book);
  for (const entry of entries) last.add(entry);
  const bottom = BOTTOM - 2 * grid.bandHeight(`${last}`);

  function open(): Uint8Array {
    const bytes = pages.turn(title);
    grid.draw(grid.headings(), Number.POSITIVE_INFINITY);
    if (total.copies > 0) grid.band([words.broughtForward, `${total}`]);
    page = new RunningTotal(book);
    return bytes;
  }

  function close(label: string): void {
    grid.band([words.onThisPage, `${page}`], [label, `${total}`]);
  }

  function turn(): Uint8Array {
    close(words.carriedForward);
    return open();
  }

  yield open();
  for (const entry of entries) {
    const cells = book.cells(entry, part);
    const block = grid.block(
      columns.map(({ kind }, at) => showCell(cells[at] ?? '', kind, language)),
    );
    const height = heightOf(block);
    if (pages.y + (height > TALLEST_UNBROKEN ? 30 : height) > bottom) yield turn();
    total.add(entry);
    page.add(entry);
    const shade = entry.standing === 'writtenOff' ? WRITTEN_OFF_SHADE : 1;
    while (!grid.draw(block, bottom, shade)) yield turn();
    onRow();
  }
  if (entries.length > 0) close(words.total);
  else pages.pen.text(words.noCopies, LEFT, pages.y + 14, BODY);
}

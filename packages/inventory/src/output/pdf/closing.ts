import { BODY, HEADING, MARGINAL, STRONG, SUBTITLE } from '@signatura/documents/internal';
import type { Book } from '../../book/book.ts';
import { showCell } from '../../columns/notation.ts';
import { type ClosingTable, faultTables, totalsTables } from '../closing-tables.ts';
import { Grid, heightOf } from './grid.ts';
import { BOTTOM, FOOTER, LEFT, type Pages } from './pages.ts';
import { shareWidth } from './widths.ts';

const BETWEEN_TABLES = 12;
const CAPTION = 16;
const ROOM_TO_SIGN = 32;
const SIGNATURE = 220;
const LABEL_WIDTH = 190;
/** A table no taller than this is not parted between two pages. */
const KEPT_TOGETHER = 160;

/** The pages after the rows. */
class Closing {
  readonly #title: string;

  constructor(
    readonly book: Book,
    readonly pages: Pages,
  ) {
    const { words } = book.context;
    this.#title = `${words.book} · ${words.totals}`;
  }

  *draw(): Generator<Uint8Array> {
    const { book, pages } = this;
    yield pages.turn(this.#title);
    const totals = totalsTables(book);
    // One set of widths, so that the figures of all the tables of totals line up.
    const widths = this.#totalsWidths(totals);
    for (const table of totals)
      yield* this.#table('', table, widths.slice(0, table.columns.length));
    // A short list of faults stays on one page.
    yield* this.#need(KEPT_TOGETHER);
    for (const [caption, table] of faultTables(book)) {
      if (table.rows.length > 0) yield* this.#table(caption, table, this.#widths([table]));
      else yield* this.#none(caption);
    }
    this.#signatures();
  }

  #widths(tables: readonly ClosingTable[]): number[] {
    const { pen } = this.pages;
    const { columns } = tables.reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
    const widest = columns.map((_, at) => {
      const words = tables.flatMap((table) => table.columns[at]?.heading.split(' ') ?? []);
      return Math.max(...words.map((word) => pen.width(word, HEADING)));
    });
    for (const row of tables.flatMap(({ rows }) => rows)) {
      for (const [at, { kind, whole }] of columns.entries()) {
        if (!whole) continue;
        const text = showCell(row[at] ?? '', kind, this.book.context.language);
        widest[at] = Math.max(widest[at] ?? 0, pen.width(text, STRONG));
      }
    }
    return shareWidth(columns, widest, pen);
  }

  /** The figures get what the labels do not need. */
  #totalsWidths(tables: readonly ClosingTable[]): number[] {
    const [label = 0, ...figures] = this.#widths(tables);
    const spare = Math.max(0, label - LABEL_WIDTH);
    const share = Math.min(spare / figures.length, 30);
    return [label - spare, ...figures.map((width) => width && width + share)];
  }

  *#need(height: number): Generator<Uint8Array> {
    if (this.pages.y + height > BOTTOM) yield this.pages.turn(this.#title);
  }

  *#table(caption: string, table: ClosingTable, widths: readonly number[]): Generator<Uint8Array> {
    const { pages } = this;
    const { columns, rows, summed } = table;
    const grid = new Grid(pages, columns, widths);
    const head = (): void => {
      if (caption) {
        pages.pen.text(caption, LEFT, pages.y + CAPTION - 5, SUBTITLE);
        pages.y += CAPTION;
      }
      grid.draw(grid.headings(), Number.POSITIVE_INFINITY);
    };
    const whole = CAPTION + heightOf(grid.headings()) + 14 * rows.length;
    yield* this.#need(Math.min(whole, KEPT_TOGETHER));
    head();
    for (const row of rows) {
      const cells = columns.map(({ kind }, at) =>
        showCell(row[at] ?? '', kind, this.book.context.language),
      );
      const block = grid.block(cells, summed && row === rows.at(-1) ? STRONG : BODY);
      let fits = pages.y + Math.min(heightOf(block), KEPT_TOGETHER) <= BOTTOM;
      while (!fits || !grid.draw(block, BOTTOM)) {
        yield pages.turn(this.#title);
        head();
        fits = true;
      }
    }
    pages.y += BETWEEN_TABLES;
  }

  *#none(caption: string): Generator<Uint8Array> {
    const { pen } = this.pages;
    yield* this.#need(CAPTION);
    this.pages.y += CAPTION;
    const baseline = this.pages.y - 5;
    pen.text(caption, LEFT, baseline, SUBTITLE);
    pen.text(
      this.book.context.words.nothing,
      LEFT + pen.width(caption, SUBTITLE) + 10,
      baseline,
      MARGINAL,
    );
  }

  /** At the lowest they stand beside the page number, so they never have a page to themselves. */
  #signatures(): void {
    const { pen } = this.pages;
    const { preparedBy, checkedBy, date } = this.book.context.words;
    const y = Math.min(this.pages.y + ROOM_TO_SIGN, FOOTER);
    for (const [at, label] of [preparedBy, checkedBy, date].entries()) {
      const x = LEFT + at * SIGNATURE;
      pen.text(`${label}:`, x, y, MARGINAL);
      pen.rule(x + pen.width(label, MARGINAL) + 8, y + 1, x + SIGNATURE - 20, y + 1);
    }
  }
}

/** The totals, the gaps, the numbers used twice, the problems, and room to sign. */
export function drawClosing(book: Book, pages: Pages): Generator<Uint8Array> {
  return new Closing(book, pages).draw();
}

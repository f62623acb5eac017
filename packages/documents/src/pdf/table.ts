import { showCell } from '../table/cells.ts';
import { panesOf } from '../table/headings.ts';
import type { CarriedSums, Row, RunningSum, Table } from '../table/model.ts';
import { Grid, heightFor, heightOf, type WrappedRow } from './grid.ts';
import { Headings } from './headings.ts';
import { measureColumns } from './measure.ts';
import type { Pages } from './pages.ts';
import { BODY, MARGINAL, STRONG, SUBTITLE } from './pen.ts';
import { shareWidth } from './widths.ts';

const SHADED = 0.95;
const CAPTION = 16;
const BETWEEN_TABLES = 12;
/** A table no taller than this is not parted between two pages. */
const KEPT_TOGETHER = 160;
/** A row taller than this starts where it is, and goes on over the page. */
const TALLEST_UNBROKEN = 250;

type Pieces = Generator<Uint8Array>;

/** Draws the sums that a register brings and carries forward. */
class Carrier {
  readonly #total: RunningSum;
  #page: RunningSum;
  #isStarted = false;

  constructor(
    readonly sums: CarriedSums,
    readonly grid: Grid,
  ) {
    this.#total = sums.start();
    this.#page = sums.start();
  }

  /** No sum on the way is longer than the last, so that one says how much room to keep. */
  roomFor(rows: number): number {
    const last = this.sums.start();
    for (let index = 0; index < rows; index++) last.add(index);
    return 2 * this.grid.bandHeight(last.inWords());
  }

  add(row: number): void {
    this.#total.add(row);
    this.#page.add(row);
    this.#isStarted = true;
  }

  openPage(): void {
    if (this.#isStarted) this.grid.band([this.sums.labels.broughtForward, this.#total.inWords()]);
    this.#page = this.sums.start();
  }

  closePage(label: 'carriedForward' | 'total'): void {
    const { labels } = this.sums;
    this.grid.band(
      [labels.onThisPage, this.#page.inWords()],
      [labels[label], this.#total.inWords()],
    );
  }
}

/** The same rows, with only the columns at these places. */
function narrowed(table: Table, places: readonly number[]): Table {
  if (places.length === table.columns.length) return table;
  const { rows } = table;
  const at = (index: number): Row | undefined => {
    const row = rows.at(index);
    return row && { ...row, cells: places.map((place) => row.cells[place] ?? '') };
  };
  const columns = places.flatMap((place) => table.columns[place] ?? []);
  return { ...table, columns, rows: { length: rows.length, at, widest: rows.widest?.bind(rows) } };
}

function drawCaption(caption: string, pages: Pages): void {
  for (const line of pages.pen.wrap(caption, pages.width, SUBTITLE)) {
    pages.y += CAPTION;
    pages.pen.text(line, pages.left, pages.y - 5, SUBTITLE);
  }
}

function* drawEmpty(caption: string, text: string, pages: Pages): Pieces {
  yield* pages.need(CAPTION);
  const { pen } = pages;
  pages.y += CAPTION;
  pen.text(caption, pages.left, pages.y - 5, SUBTITLE);
  const indent = caption ? pen.width(caption, SUBTITLE) + 10 : 0;
  pen.text(text, pages.left + indent, pages.y - 5, MARGINAL);
}

function roomToStart(row: WrappedRow): number {
  const height = heightOf(row);
  return height > TALLEST_UNBROKEN ? 30 : height;
}

function* drawPane(table: Table, grid: Grid, onRow: () => void): Pieces {
  const { caption = '', columns, rows } = table;
  const { pages } = grid;
  const { language } = pages.report;
  const headings = new Headings(grid);
  const carrier = table.carried && new Carrier(table.carried, grid);
  const bottom = pages.bottom - (carrier?.roomFor(rows.length) ?? 0);

  function open(): void {
    drawCaption(caption, pages);
    headings.draw();
    carrier?.openPage();
  }

  function turn(): Uint8Array {
    carrier?.closePage('carriedForward');
    const bytes = pages.turn();
    open();
    return bytes;
  }

  function wrapped({ cells, look }: Row): WrappedRow {
    const shown = columns.map(({ kind }, at) => showCell(cells[at] ?? '', kind, language));
    return grid.wrap(shown, look === 'total' ? STRONG : BODY);
  }

  // The headings must not stand alone at the foot of a page.
  const first = rows.length > 0 ? roomToStart(wrapped(rows.at(0) as Row)) : 0;
  const body = Math.max(first, Math.min(rows.length * heightFor(1), KEPT_TOGETHER));
  yield* pages.need(CAPTION + headings.height + body);
  open();
  for (let index = 0; index < rows.length; index++) {
    const source = rows.at(index) as Row;
    const row = wrapped(source);
    if (pages.y + roomToStart(row) > bottom) yield turn();
    carrier?.add(index);
    while (!grid.draw(row, bottom, source.look === 'shaded' ? SHADED : 1)) yield turn();
    onRow();
  }
  carrier?.closePage('total');
  pages.y += BETWEEN_TABLES;
}

/** Draws a table from where the page stands, with its headings again on each further page. */
export function* drawTable(
  table: Table,
  pages: Pages,
  onRow: () => void,
  sharedWidths?: readonly number[],
): Pieces {
  if (table.rows.length === 0 && table.whenEmpty) {
    yield* drawEmpty(table.caption ?? '', table.whenEmpty, pages);
    return;
  }
  for (const places of panesOf(table.columns)) {
    const pane = narrowed(table, places);
    const widths =
      sharedWidths?.slice(0, places.length) ??
      shareWidth(pane.columns, measureColumns(pane, pages), pages);
    yield* drawPane(pane, new Grid(pages, pane.columns, widths), onRow);
  }
}

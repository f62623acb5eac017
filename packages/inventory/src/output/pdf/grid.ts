import {
  BODY,
  HEADING,
  SMALL,
  SMALL_LABEL,
  STRONG,
  type TextStyle,
} from '@signatura/documents/internal';
import type { Column } from '../../columns/column.ts';
import { LEFT, type Pages } from './pages.ts';
import { PADDING } from './widths.ts';

const LINE = 9;
const ABOVE_AND_BELOW = 5;
const BASELINE = 9.6;
const BETWEEN_DETAILS = 9;
const BAND_LABEL = 80;
const SHADE = 0.9;
const FAINT = 0.85;

type Span = readonly [text: string, x: number, style: TextStyle];

/** A row, broken into lines. Drawing takes lines away, so a long one goes on over the page. */
export interface Block {
  readonly cells: string[][];
  readonly details: Span[][];
  readonly style: TextStyle;
}

function depthOf({ cells }: Block): number {
  return cells.reduce((most, lines) => Math.max(most, lines.length), 0);
}

function heightFor(lines: number): number {
  return lines > 0 ? lines * LINE + ABOVE_AND_BELOW : 0;
}

export function heightOf(block: Block): number {
  return heightFor(depthOf(block)) + heightFor(block.details.length);
}

/** A ruled table. Columns with no width go into small print beneath each row. */
export class Grid {
  readonly #width: number;
  readonly #edges: number[] = [LEFT];
  /** Small print starts under the second column, so that the first stays easy to run down. */
  readonly #indent: number;

  constructor(
    readonly pages: Pages,
    readonly columns: readonly Column[],
    readonly widths: readonly number[],
  ) {
    for (const width of widths) this.#edges.push((this.#edges.at(-1) ?? 0) + width);
    this.#width = (this.#edges.at(-1) ?? 0) - LEFT;
    this.#indent = Math.min(widths[0] ?? 0, this.#width / 4);
  }

  /** Takes cells as they are to be shown. */
  block(cells: readonly string[], style = BODY): Block {
    const block = { cells: this.#wrap(cells, style), details: this.#details(cells), style };
    if (depthOf(block) === 0) block.cells[0] = [''];
    return block;
  }

  headings(): Block {
    const headings = this.columns.map(({ heading }) => heading);
    return { cells: this.#wrap(headings, HEADING), details: [], style: HEADING };
  }

  /** Draws the lines that fit above `bottom`, and at least one. Says whether the row is done. */
  draw(block: Block, bottom: number, shade = block.style === HEADING ? SHADE : 1): boolean {
    const fitting = (): number =>
      Math.floor((bottom - this.pages.y - ABOVE_AND_BELOW) / LINE + 0.001);
    const { pen } = this.pages;
    const top = this.pages.y;
    const depth = Math.min(depthOf(block), Math.max(1, fitting()));
    this.pages.y += heightFor(depth);
    const middle = this.pages.y;
    const isWhole = depth === depthOf(block);
    const details = block.details.splice(0, isWhole ? Math.max(depth ? 0 : 1, fitting()) : 0);
    this.pages.y += heightFor(details.length);
    if (shade < 1) pen.fill(LEFT, top, this.#width, this.pages.y - top, shade);
    for (const [at, lines] of block.cells.entries()) {
      this.#cell(at, lines.splice(0, depth), top, block.style);
    }
    for (const [line, spans] of details.entries()) {
      for (const [text, x, style] of spans)
        pen.text(text, x, middle + BASELINE + line * LINE, style);
    }
    if (depth > 0 && details.length > 0) pen.rule(LEFT, middle, LEFT + this.#width, middle, FAINT);
    this.#frame(top, middle);
    return heightOf(block) === 0;
  }

  /** The height that `band` takes for this text. */
  bandHeight(text: string): number {
    return heightFor(this.#bandLines(text, STRONG).length);
  }

  /** Lines across the whole table, each a label and its text. The last is in bold. */
  band(...rows: (readonly [label: string, text: string])[]): void {
    const { pen, y: top } = this.pages;
    let count = 0;
    for (const row of rows) {
      const style = row === rows.at(-1) ? STRONG : BODY;
      pen.text(row[0], LEFT + PADDING, top + BASELINE + count * LINE, style);
      for (const line of this.#bandLines(row[1], style)) {
        pen.text(line, LEFT + BAND_LABEL, top + BASELINE + count++ * LINE, style);
      }
    }
    this.pages.y += heightFor(count);
    this.#frame(top, top);
  }

  #bandLines(text: string, style: TextStyle): string[] {
    return this.pages.pen.wrap(
      text,
      Math.max(this.#width - BAND_LABEL - PADDING, BAND_LABEL),
      style,
    );
  }

  #wrap(cells: readonly string[], style: TextStyle): string[][] {
    return this.widths.map((width, at) =>
      width > 0 ? this.pages.pen.wrap(cells[at] ?? '', width - 2 * PADDING, style) : [],
    );
  }

  #cell(at: number, lines: readonly string[], top: number, style: TextStyle): void {
    const { pen } = this.pages;
    const kind = this.columns[at]?.kind;
    const [left = 0, right = 0] = [this.#edges[at], this.#edges[at + 1]];
    for (const [line, text] of lines.entries()) {
      const x =
        kind === 'money' || kind === 'count'
          ? right - PADDING - pen.width(text, style)
          : left + PADDING;
      pen.text(text, x, top + BASELINE + line * LINE, style);
    }
  }

  #details(cells: readonly string[]): Span[][] {
    const { pen } = this.pages;
    const [start, end] = [LEFT + this.#indent + PADDING, LEFT + this.#width - PADDING];
    const lines: Span[][] = [];
    let x = Number.POSITIVE_INFINITY;
    for (const [at, { heading }] of this.columns.entries()) {
      const value = cells[at];
      if (!value || this.widths[at]) continue;
      const label = `${heading}: `;
      const labelWidth = pen.width(label, SMALL_LABEL);
      if (x + labelWidth + pen.width(value, SMALL) > end) {
        lines.push([]);
        x = start;
      }
      lines.at(-1)?.push([label, x, SMALL_LABEL]);
      const valueAt = x + labelWidth;
      for (const [index, text] of pen.wrap(value, end - valueAt + 0.01, SMALL).entries()) {
        if (index > 0) lines.push([]);
        lines.at(-1)?.push([text, valueAt, SMALL]);
        x = valueAt + pen.width(text, SMALL) + BETWEEN_DETAILS;
      }
    }
    return lines;
  }

  /** The box of a row, with column rules down to `middle`. */
  #frame(top: number, middle: number): void {
    const { pen, y: bottom } = this.pages;
    const right = LEFT + this.#width;
    pen.rule(LEFT, top, right, top);
    pen.rule(LEFT, bottom, right, bottom);
    pen.rule(LEFT, top, LEFT, bottom);
    for (const [at, width] of this.widths.entries()) {
      const x = this.#edges[at + 1] ?? 0;
      if (width > 0 && x > right - 0.01) pen.rule(x, top, x, bottom);
      else if (width > 0 && middle > top) pen.rule(x, top, x, middle);
    }
  }
}

import type { Column } from '../table/model.ts';
import type { Pages } from './pages.ts';
import { BODY, SMALL, SMALL_LABEL, STRONG, type TextStyle } from './pen.ts';
import { PADDING } from './widths.ts';

export const LINE = 9;
const ABOVE_AND_BELOW = 5;
export const BASELINE = 9.6;
const BETWEEN_DETAILS = 9;
const BAND_LABEL = 80;
const FAINT = 0.85;

type Detail = readonly [text: string, x: number, style: TextStyle];

/** A row, broken into lines. Drawing takes lines away, so a long one goes on over the page. */
export interface WrappedRow {
  /** The lines of each ruled column. */
  readonly cells: string[][];
  readonly details: Detail[][];
  readonly style: TextStyle;
}

function depthOf({ cells }: WrappedRow): number {
  return cells.reduce((most, lines) => Math.max(most, lines.length), 0);
}

export function heightFor(lines: number): number {
  return lines > 0 ? lines * LINE + ABOVE_AND_BELOW : 0;
}

export function heightOf(row: WrappedRow): number {
  return heightFor(depthOf(row)) + heightFor(row.details.length);
}

/** A ruled table. Columns with no width go into small print beneath each row. */
export class Grid {
  readonly #width: number;
  readonly #left: number;
  /** Where each column starts, and where the last one ends. */
  readonly edges: number[];
  /** Small print starts under the second column, so that the first stays easy to run down. */
  readonly #indent: number;
  /** The places of the columns that have a width. */
  readonly #ruled: readonly number[];
  readonly #inSmallPrint: readonly { at: number; label: string; labelWidth: number }[];

  constructor(
    readonly pages: Pages,
    readonly columns: readonly Column[],
    readonly widths: readonly number[],
  ) {
    this.#left = pages.left;
    this.edges = [pages.left];
    for (const width of widths) this.edges.push((this.edges.at(-1) ?? 0) + width);
    this.#width = (this.edges.at(-1) ?? 0) - this.#left;
    this.#indent = Math.min(widths[0] ?? 0, this.#width / 4);
    this.#ruled = [...widths.keys()].filter((at) => widths[at]);
    this.#inSmallPrint = columns.flatMap(({ group, heading }, at) => {
      const label = `${group ? `${group}, ` : ''}${heading}: `;
      return widths[at] ? [] : { at, label, labelWidth: pages.pen.width(label, SMALL_LABEL) };
    });
  }

  /** Takes cells as they are to be shown. */
  wrap(cells: readonly string[], style = BODY): WrappedRow {
    const row = { cells: this.#wrap(cells, style), details: this.#details(cells), style };
    if (depthOf(row) === 0) row.cells[0] = [''];
    return row;
  }

  /** Draws the lines that fit above `bottom`, and at least one. Says whether the row is done. */
  draw(row: WrappedRow, bottom: number, shade: number): boolean {
    const fitting = (): number =>
      Math.floor((bottom - this.pages.y - ABOVE_AND_BELOW) / LINE + 0.001);
    const { pen } = this.pages;
    const top = this.pages.y;
    const depth = Math.min(depthOf(row), Math.max(1, fitting()));
    this.pages.y += heightFor(depth);
    const middle = this.pages.y;
    const isWhole = depth === depthOf(row);
    const details = row.details.splice(0, isWhole ? Math.max(depth ? 0 : 1, fitting()) : 0);
    this.pages.y += heightFor(details.length);
    if (shade < 1) pen.fill(this.#left, top, this.#width, this.pages.y - top, shade);
    row.cells.forEach((lines, index) => {
      this.#cell(this.#ruled[index] ?? 0, lines.splice(0, depth), top, row.style);
    });
    for (const [line, spans] of details.entries()) {
      for (const [text, x, style] of spans)
        pen.text(text, x, middle + BASELINE + line * LINE, style);
    }
    if (depth > 0 && details.length > 0)
      pen.rule(this.#left, middle, this.#left + this.#width, middle, FAINT);
    this.#frame(top, middle);
    return heightOf(row) === 0;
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
      pen.text(row[0], this.#left + PADDING, top + BASELINE + count * LINE, style);
      for (const line of this.#bandLines(row[1], style)) {
        pen.text(line, this.#left + BAND_LABEL, top + BASELINE + count++ * LINE, style);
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
    return this.#ruled.map((at) =>
      this.pages.pen.wrap(cells[at] ?? '', (this.widths[at] ?? 0) - 2 * PADDING, style),
    );
  }

  #cell(at: number, lines: readonly string[], top: number, style: TextStyle): void {
    const { pen } = this.pages;
    const kind = this.columns[at]?.kind;
    const [left = 0, right = 0] = [this.edges[at], this.edges[at + 1]];
    for (const [line, text] of lines.entries()) {
      const x =
        kind === 'money' || kind === 'count'
          ? right - PADDING - pen.width(text, style)
          : left + PADDING;
      pen.text(text, x, top + BASELINE + line * LINE, style);
    }
  }

  #details(cells: readonly string[]): Detail[][] {
    const { pen } = this.pages;
    const [start, end] = [this.#left + this.#indent + PADDING, this.#left + this.#width - PADDING];
    const lines: Detail[][] = [];
    let x = Number.POSITIVE_INFINITY;
    for (const { at, label, labelWidth } of this.#inSmallPrint) {
      const value = cells[at];
      if (!value) continue;
      const width = pen.width(value, SMALL);
      if (x + labelWidth + width > end) {
        lines.push([]);
        x = start;
      }
      const valueAt = x + labelWidth;
      const texts = valueAt + width > end ? pen.wrap(value, end - valueAt, SMALL) : [value];
      lines.at(-1)?.push([label, x, SMALL_LABEL], [texts[0] ?? '', valueAt, SMALL]);
      for (const text of texts.slice(1)) lines.push([[text, valueAt, SMALL]]);
      const last = texts.length > 1 ? pen.width(texts.at(-1) ?? '', SMALL) : width;
      x = valueAt + last + BETWEEN_DETAILS;
    }
    return lines;
  }

  /** The sides and the foot of a row, with column rules down to `middle`. */
  #frame(top: number, middle: number): void {
    const { pen, y: bottom } = this.pages;
    const right = this.#left + this.#width;
    pen.rule(this.#left, bottom, right, bottom);
    pen.rule(this.#left, top, this.#left, bottom);
    for (const at of this.#ruled) {
      const x = this.edges[at + 1] ?? 0;
      if (x > right - 0.01) pen.rule(x, top, x, bottom);
      else if (middle > top) pen.rule(x, top, x, middle);
    }
  }
}

import { type Span, spansOf } from '../table/headings.ts';
import { BASELINE, type Grid, heightFor, LINE } from './grid.ts';
import { HEADING } from './pen.ts';
import { PADDING, UPRIGHT_LINE, UPRIGHT_ROOM } from './widths.ts';

const SHADE = 0.9;

/** The head of a table: each column's heading, under that of its group if it has one. */
export class Headings {
  readonly height: number;
  readonly #groups: readonly (Span & { readonly lines: readonly string[] })[];
  readonly #groupHeight: number;
  readonly #lines: readonly (readonly string[])[];

  constructor(readonly grid: Grid) {
    const { pages, columns, widths } = grid;
    const { pen } = pages;
    this.#groups = spansOf(columns).flatMap((span) => {
      const room = this.#edge(span.last + 1) - this.#edge(span.first) - 2 * PADDING;
      return span.group && room > 0 ? { ...span, lines: pen.wrap(span.group, room, HEADING) } : [];
    });
    this.#groupHeight = heightFor(Math.max(0, ...this.#groups.map(({ lines }) => lines.length)));
    this.#lines = columns.map(({ heading, upright }, at) => {
      const room = upright ? UPRIGHT_ROOM : (widths[at] ?? 0) - 2 * PADDING;
      return widths[at] ? pen.wrap(heading, room, HEADING) : [];
    });
    const heights = columns.map(({ upright, group }, at) => {
      const lines = this.#lines[at] ?? [];
      const own = upright
        ? Math.max(0, ...lines.map((line) => pen.width(line, HEADING))) + 2 * PADDING
        : heightFor(lines.length);
      return own + (group ? this.#groupHeight : 0);
    });
    this.height = Math.max(heightFor(1), ...heights);
  }

  draw(): void {
    const { pages, columns, widths } = this.grid;
    const { pen, y: top, left } = pages;
    const [right, bottom] = [this.#edge(columns.length), top + this.height];
    const underGroups = top + this.#groupHeight;
    pen.fill(left, top, right - left, this.height, SHADE);
    pen.rule(left, top, right, top);
    pen.rule(left, bottom, right, bottom);
    pen.rule(left, top, left, bottom);
    for (const { first, last, lines } of this.#groups) {
      const [from, to] = [this.#edge(first), this.#edge(last + 1)];
      for (const [line, text] of lines.entries()) {
        const x = (from + to - pen.width(text, HEADING)) / 2;
        pen.text(text, x, top + BASELINE + line * LINE, HEADING);
      }
      pen.rule(from, underGroups, to, underGroups);
      pen.rule(to, top, to, underGroups);
    }
    for (const [at, { group }] of columns.entries()) {
      if (!widths[at]) continue;
      const start = group ? underGroups : top;
      this.#heading(at, start, bottom);
      pen.rule(this.#edge(at + 1), start, this.#edge(at + 1), bottom);
    }
    pages.y = bottom;
  }

  #heading(at: number, top: number, bottom: number): void {
    const { pen } = this.grid.pages;
    const { kind, upright } = this.grid.columns[at] ?? {};
    const [from, to, lines = []] = [this.#edge(at), this.#edge(at + 1), this.#lines[at]];
    for (const [line, text] of lines.entries()) {
      if (upright) {
        const x = (from + to) / 2 + (line + 0.82 - lines.length / 2) * UPRIGHT_LINE;
        pen.uprightText(text, x, bottom - PADDING, HEADING);
      } else {
        const isFigure = kind === 'money' || kind === 'count';
        const x = isFigure ? to - PADDING - pen.width(text, HEADING) : from + PADDING;
        pen.text(text, x, top + BASELINE + line * LINE, HEADING);
      }
    }
  }

  #edge(at: number): number {
    return this.grid.edges[at] ?? 0;
  }
}

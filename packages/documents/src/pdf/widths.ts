import type { Column, Table } from '../table/model.ts';
import { type Measures, measureColumns } from './measure.ts';
import type { Pages } from './pages.ts';
import { HEADING, type Pen } from './pen.ts';

export const PADDING = 3;
/** The length of an upright heading's lines, and the width that each takes. */
export const UPRIGHT_ROOM = 108;
export const UPRIGHT_LINE = 7.6;
/** The mean width of a letter of the body text. */
const CHARACTER = 4.2;
/** How far a column of running text may be squeezed, as a share of the width it asks for. */
const TIGHTEST = 0.35;
/** What a table with no running text adds to each column. It is not stretched across the page. */
const AIR = 40;
/** A word wider than this may be broken, so that it does not narrow the other columns. */
const LONG_WORD = 90;
/** What a column that is mostly empty keeps, for the pen. */
const HANDWRITING = 62;
/** A cell longer than this asks for no more: one endless note must not starve the other columns. */
const LONG_CELL = 600;
const STEP = 2;
const LABEL_WIDTH = 190;

function padded(width: number): number {
  return Math.ceil(width) + 1 + 2 * PADDING;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Widens the columns towards their targets, as far as the page allows, or else to fill it. */
function grow(
  widths: readonly number[],
  targets: readonly number[],
  room: number,
  fill = false,
): number[] {
  const lacks = widths.map((width, at) => width && Math.max(0, (targets[at] ?? 0) - width));
  const share = sum(lacks) && (room - sum(widths)) / sum(lacks);
  return widths.map((width, at) => width + (lacks[at] ?? 0) * (fill ? share : Math.min(1, share)));
}

/** Where not all words can be whole, the columns that lack least get theirs, so the fewest break. */
function keepWords(widths: readonly number[], targets: readonly number[], room: number): number[] {
  const grown = [...widths];
  const lacks = widths.map((width, at) => width && Math.max(0, (targets[at] ?? 0) - width));
  let free = room - sum(widths);
  for (const [at, lack] of [...lacks.entries()].sort(([, a], [, b]) => a - b)) {
    const more = Math.min(lack, free);
    grown[at] = (grown[at] ?? 0) + more;
    free -= more;
  }
  return grown;
}

function isMostlyEmpty(texts: readonly number[]): boolean {
  return texts.filter(Boolean).length <= texts.length / 2;
}

/** How badly these cells wrap: the square of their lines, so that the deepest count most. */
function crowding(texts: readonly number[], width: number): number {
  const room = width - padded(0);
  return sum(texts.map((text) => Math.max(1, Math.min(text, LONG_CELL) / room) ** 2));
}

/** Hands out the free width a step at a time, each to the column that it helps most. */
function fitTexts(
  start: readonly number[],
  texts: readonly (readonly number[])[],
  room: number,
): number[] {
  const widths = [...start];
  const gainAt = (at: number): number => {
    const [cells = [], width = 0] = [texts[at], widths[at]];
    return width && crowding(cells, width) - crowding(cells, width + STEP);
  };
  const gains = widths.map((_, at) => gainAt(at));
  for (let free = room - sum(widths); free >= STEP; free -= STEP) {
    const at = gains.indexOf(Math.max(...gains));
    if (!gains[at]) break;
    widths[at] = (widths[at] ?? 0) + STEP;
    gains[at] = gainAt(at);
  }
  return widths;
}

/** The least width in which a heading keeps its words whole. */
function headingWidth({ heading, upright }: Column, pen: Pen): number {
  if (upright) return pen.wrap(heading, UPRIGHT_ROOM, HEADING).length * UPRIGHT_LINE - PADDING;
  return Math.max(3 * CHARACTER, ...heading.split(' ').map((word) => pen.width(word, HEADING)));
}

/**
 * The width of each column on the page. A column that does not fit, or is a detail, has 0, and goes
 * beneath the row.
 */
export function shareWidth(
  columns: readonly Column[],
  { widest, texts }: Measures,
  { pen, width: room }: Pages,
): number[] {
  let free = room;
  const least = columns.map((column, at) => {
    const { width, whole, detail } = column;
    const content = whole ? Math.min(widest[at] ?? 0, room / 5) : width * CHARACTER * TIGHTEST;
    const needed = padded(Math.max(content, headingWidth(column, pen)));
    if (detail || needed > free) return 0;
    free -= needed;
    return needed;
  });
  const wholeWords = columns.map(({ width }, at) =>
    padded(Math.min(widest[at] ?? 0, 1.2 * width * CHARACTER, LONG_WORD)),
  );
  const forPen = columns.map(({ width, whole }, at) =>
    !whole && isMostlyEmpty(texts?.[at] ?? []) ? Math.min(width * CHARACTER, HANDWRITING) : 0,
  );
  const unbroken = keepWords(least, wholeWords, room);
  const widths = texts ? fitTexts(grow(unbroken, forPen, room), texts, room) : unbroken;
  const onlyFigures = columns.every(({ whole }) => whole);
  const asked = columns.map(({ width, whole }, at) => {
    const own = widths[at] ?? 0;
    return onlyFigures ? own + AIR : Math.max(own + 4, whole ? 0 : padded(width * CHARACTER));
  });
  return grow(widths, asked, room, !onlyFigures);
}

/** One set of widths for tables that each have a label and then figures. */
export function alignedWidths(tables: readonly Table[], pages: Pages): number[] {
  const { columns } = tables.reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
  const each = tables.map((table) => {
    const { widest } = measureColumns(table, pages);
    return table.columns.map((column, at) =>
      Math.max(column.whole ? (widest[at] ?? 0) : 0, headingWidth(column, pages.pen)),
    );
  });
  const widest = columns.map((_, at) => Math.max(...each.map((own) => own[at] ?? 0)));
  const [label = 0, ...figures] = shareWidth(columns, { widest }, pages);
  // The figures get what the labels do not need.
  const spare = Math.max(0, label - LABEL_WIDTH);
  const share = Math.min(spare / figures.length, 30);
  return [label - spare, ...figures.map((width) => width && width + share)];
}

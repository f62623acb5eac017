import type { Drawing, Label } from '../label.ts';
import type { WriteLabelsOptions } from '../options.ts';
import type { Stock } from '../stock/measures.ts';
import { rounded } from '../stock/stock.ts';

/** A drawing, and where its corner is on the page. */
export interface Placed {
  readonly drawing: Drawing;
  readonly x: number;
  readonly y: number;
}

function checkOffset(name: string, offset: number, before: number, after: number): void {
  if (-offset <= before && offset <= after) return;
  throw new RangeError(
    `"${name}" is ${offset} mm, which would move print off the page. Keep it from ${-rounded(before)} to ${rounded(after)}, or set the position in the printer.`,
  );
}

export function checkPlacing(stock: Stock, options: WriteLabelsOptions): void {
  const { start = 1, offsetX = 0, offsetY = 0 } = options;
  const { columns, rows, left, top, padding } = stock;
  const positions = columns * rows;
  if (!Number.isInteger(start) || start < 1 || start > positions) {
    const advice = positions > 1 ? `Give 1 to ${positions}.` : 'On a roll, leave it out.';
    throw new RangeError(`"start" is ${start}, and there is no such position. ${advice}`);
  }
  const right = stock.pageWidth - left - columns * (stock.width + stock.gapX) + stock.gapX;
  const bottom = stock.pageHeight - top - rows * (stock.height + stock.gapY) + stock.gapY;
  checkOffset('offsetX', offsetX, left + padding, right + padding);
  checkOffset('offsetY', offsetY, top + padding, bottom + padding);
}

/** Fills each page along its rows. */
export function* pagesOf(
  labels: readonly Label[],
  stock: Stock,
  options: WriteLabelsOptions,
): Generator<Placed[]> {
  const { start = 1, offsetX = 0, offsetY = 0 } = options;
  const { columns, rows } = stock;
  let page: Placed[] = [];
  for (const [at, { drawing }] of labels.entries()) {
    const position = (start - 1 + at) % (columns * rows);
    const x = stock.left + offsetX + (position % columns) * (stock.width + stock.gapX);
    const y = stock.top + offsetY + Math.floor(position / columns) * (stock.height + stock.gapY);
    page.push({ drawing, x, y });
    if (position < columns * rows - 1 && at < labels.length - 1) continue;
    yield page;
    options.onProgress?.(at + 1);
    page = [];
  }
}

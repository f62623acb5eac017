import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import type { LabelOptions } from '../options.ts';
import type { LabelStock, Stock } from './measures.ts';
import { DEFAULT_STOCK, SHEETS } from './sheets.ts';

/** The least and the most of each measure. */
const STOCK_LIMITS: Readonly<Record<keyof LabelStock, readonly [number, number]>> = {
  width: [8, 300],
  height: [8, 300],
  columns: [1, 50],
  rows: [1, 50],
  gapX: [0, 100],
  gapY: [0, 100],
  left: [0, 300],
  top: [0, 300],
  padding: [0, 20],
  pageWidth: [8, 500],
  pageHeight: [8, 500],
};

const A4 = { width: 210, height: 297 } as const;
/** Makers round their measures. */
const TOLERANCE = 0.3;
const PAIR = /^(\d+(?:[.,]\d+)?)\s*(?:mm|мм)?\s*[xх×*]\s*(\d+(?:[.,]\d+)?)\s*(?:mm|мм)?$/i;

/** `63.5x38.1`, also as typed with decimal commas or on a Cyrillic keyboard. */
export function readPair(typed: string): [number, number] | undefined {
  const [, first, second] = PAIR.exec(typed.trim()) ?? [];
  if (!first || !second) return undefined;
  return [Number(first.replace(',', '.')), Number(second.replace(',', '.'))];
}

function stockNamed(name: string): LabelStock | undefined {
  const [, sheet, size = ''] = /^\s*([aа]4-)?(.*)$/is.exec(name) ?? [];
  const pair = readPair(size);
  if (!pair) return undefined;
  return sheet ? SHEETS[`a4-${pair.join('x')}`] : { width: pair[0], height: pair[1] };
}

/** The stock that the options ask for, with only the measures that it states. */
export function chosenStock(options: LabelOptions): LabelStock {
  const { format = 'pdf', kind = 'combined' } = options;
  const chosen = options.stock ?? DEFAULT_STOCK[kind][format === 'pdf' ? 'sheet' : 'roll'];
  const stock = typeof chosen === 'string' ? stockNamed(chosen) : chosen;
  if (stock) return stock;
  const names = Object.keys(SHEETS).join(', ');
  throw new RangeError(MESSAGES[options.locale ?? 'en'].stock.unknown(String(chosen), names));
}

function checkMeasures(stock: LabelStock): void {
  for (const [name, [least, most]] of Object.entries(STOCK_LIMITS)) {
    const value = stock[name as keyof LabelStock];
    if (value === undefined && name !== 'width' && name !== 'height') continue;
    const counted = name === 'columns' || name === 'rows';
    const isNumber = counted ? Number.isInteger(value) : Number.isFinite(value);
    if (isNumber && Number(value) >= least && Number(value) <= most) continue;
    const what = counted ? 'a whole number' : 'millimetres,';
    throw new RangeError(
      `The stock's "${name}" is ${value}. Give ${what} from ${least} to ${most}.`,
    );
  }
}

export function rounded(value: number, places = 1): number {
  return Math.round(value * 10 ** places) / 10 ** places;
}

export function settleStock(stock: LabelStock, locale: Locale = 'en'): Stock {
  const words = MESSAGES[locale].stock;
  checkMeasures(stock);
  const { width, height, columns = 1, rows = 1, gapX = 0, gapY = 0 } = stock;
  const across = columns * width + (columns - 1) * gapX;
  const down = rows * height + (rows - 1) * gapY;
  const onSheet = stock.rows !== undefined;
  const pageWidth = stock.pageWidth ?? (onSheet ? A4.width : across + 2 * (stock.left ?? 0));
  const pageHeight = stock.pageHeight ?? (onSheet ? A4.height : down + (stock.top ?? 0));
  const left = stock.left ?? Math.max(0, (pageWidth - across) / 2);
  const top = stock.top ?? Math.max(0, (pageHeight - down) / 2);
  if (left + across > pageWidth + TOLERANCE || top + down > pageHeight + TOLERANCE) {
    throw new RangeError(
      words.overflows(
        `${columns} × ${rows}`,
        `${width} × ${height}`,
        `${rounded(left + across)} × ${rounded(top + down)}`,
        `${pageWidth} × ${pageHeight}`,
      ),
    );
  }
  const shorter = Math.min(width, height);
  const padding = stock.padding ?? (shorter < 25 ? 1.5 : shorter < 35 ? 2 : 2.5);
  if (2 * padding >= shorter) {
    throw new RangeError(words.noRoom(padding));
  }
  return { width, height, columns, rows, gapX, gapY, left, top, padding, pageWidth, pageHeight };
}

/** A label printer takes no sheets: it gets labels of the same size, one at a time. */
export function onRoll(stock: Stock): Stock {
  const { width, height, padding, rows } = stock;
  return rows > 1 ? settleStock({ width, height, padding }) : stock;
}

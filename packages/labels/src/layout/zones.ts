import { POINTS_PER_MM } from '@signatura/documents/internal';
import type { LabelSettings } from '../options.ts';
import type { Stock } from '../stock/measures.ts';
import { rounded } from '../stock/stock.ts';
import { LINE_HEIGHT } from './fit-lines.ts';

/** A band across the label, in mm. */
export interface Zone {
  readonly top: number;
  readonly height: number;
}

/** From top to bottom. A zone that the label lacks has no height. */
export type Zones = Readonly<Record<'heading' | 'callNumber' | 'title' | 'bars' | 'number', Zone>>;

/** In points. */
export interface TypeSizes {
  readonly callNumber: number;
  readonly number: number;
  readonly small: number;
  readonly smallest: number;
}

const LOWEST_BARS = 5;
const HIGHEST_BARS = { combined: 12, barcode: 16 } as const;
/** Of a combined label's free height. */
const SHARE_OF_BARS = 0.36;
const ABOVE_BARS = 0.7;

function within(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

export function typeSizes({ height, padding }: Stock, settings: LabelSettings): TypeSizes {
  const smallest = settings.minFontSize ?? Math.min(6, settings.fontSize ?? 6);
  const room = height - 2 * padding;
  return {
    callNumber: settings.fontSize ?? Math.max(12, smallest),
    number: within(Math.round(room / 2.7), smallest, 9),
    small: within(Math.round(room / 4.5), smallest, 7),
    smallest,
  };
}

/** The ways to divide a label, best first: the second gives a long call number the bars' room. */
export function divide(stock: Stock, settings: LabelSettings): [Zones, ...Zones[]] {
  const { kind = 'combined' } = settings;
  const sizes = typeSizes(stock, settings);
  const line = (points: number): number => (points / POINTS_PER_MM) * LINE_HEIGHT;
  const barred = kind !== 'spine';
  const heading = settings.heading?.trim() ? line(sizes.small) : 0;
  const title = settings.title && barred ? line(sizes.small) : 0;
  const number = barred ? line(sizes.number) : 0;
  const gap = barred && (kind === 'combined' || heading + title > 0) ? ABOVE_BARS : 0;
  const free = stock.height - 2 * stock.padding - heading - title - gap - number;
  const needed = (barred ? LOWEST_BARS : 0) + (kind === 'barcode' ? 0 : line(sizes.smallest));
  if (free < needed) {
    const least = rounded(stock.height + needed - free + 0.05);
    throw new RangeError(
      `A ${kind} label like this needs a height of about ${least} mm, and the stock has ${stock.height}. Use larger labels, or put less on them.`,
    );
  }
  function withBars(bars: number): Zones {
    const callNumber = kind === 'barcode' ? 0 : free - bars;
    let next = stock.padding + (free - bars - callNumber) / 2;
    const zone = (height: number, above = 0): Zone => {
      next += above + height;
      return { top: next - height, height };
    };
    return {
      heading: zone(heading),
      callNumber: zone(callNumber),
      title: zone(title),
      bars: zone(bars, gap),
      number: zone(number),
    };
  }
  if (kind === 'spine') return [withBars(0)];
  const share = kind === 'barcode' ? free : free * SHARE_OF_BARS;
  return [withBars(within(share, LOWEST_BARS, HIGHEST_BARS[kind])), withBars(LOWEST_BARS)];
}

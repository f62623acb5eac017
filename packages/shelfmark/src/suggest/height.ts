import type { FormatHeight } from './settings.ts';

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
/** The height stands first: `21 cm`, `24 x 30 cm`, `21-24 см`, `210 mm`, or a bare `21`. */
const SIZE = new RegExp(
  String.raw`(?<![\d.,])${NUMBER}(?: ?[-–] ?${NUMBER})?(?: ?[xх×] ?[\d.,]+)* ?(?:([cс][mм]|sm)|([mм][mм])|\.?$)`,
  'i',
);

/** The height in cm that 215d gives. Of a range it is the greater, since the tallest must fit. */
export function heightOf(dimensions: string): number | undefined {
  const [, low, high, , millimetres] = SIZE.exec(dimensions.trim()) ?? [];
  const height = Number((high ?? low)?.replace(',', '.'));
  return height > 0 ? height / (millimetres ? 10 : 1) : undefined;
}

/** The smallest format that takes this height. */
export function formatFor(height: number, formats: readonly FormatHeight[]): string | undefined {
  const limit = ({ upTo = Number.MAX_VALUE }: FormatHeight): number => upTo;
  return formats.toSorted((a, b) => limit(a) - limit(b)).find((row) => height <= limit(row))
    ?.format;
}

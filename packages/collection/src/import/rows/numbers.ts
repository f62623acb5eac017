import { cellText } from '@signatura/documents/internal';
import type { SheetLayout } from '../columns/layout.ts';
import type { Messages } from '../messages/index.ts';
import { RowRefusal } from '../report.ts';

/** More copies than this in one row is a price or a year in the wrong column. */
const MOST_COPIES = 999;
const DIGITS = /^\d+$/;

/** The width to which a library pads its numbers, if some have a leading zero, and none is shorter. */
export function paddedWidth(numbers: Iterable<string>): number | undefined {
  const widths = new Set<number>();
  let shortest = Number.POSITIVE_INFINITY;
  for (const number of numbers) {
    if (!DIGITS.test(number)) continue;
    shortest = Math.min(shortest, number.length);
    if (number.startsWith('0')) widths.add(number.length);
  }
  return widths.size === 1 && widths.has(shortest) ? shortest : undefined;
}

export function padded(number: string, width: number): string {
  return number.length < width && DIGITS.test(number) ? number.padStart(width, '0') : number;
}

export function countIn(text: string, words: Messages, heading: string): number {
  const count = Number(/^(\d+)(?:[.,]0+)?(?: ?\p{L}+\.?)?$/u.exec(text)?.[1]);
  if (count >= 1 && count <= MOST_COPIES) return count;
  throw new RowRefusal('invalid-count', words.invalidCount(text, MOST_COPIES), heading);
}

/** The numbers of a row that stands for several copies: `101, 102` or `101-103`. */
export function numbersIn(text: string, count: number, words: Messages): string[] {
  const numbers = text.split(/ ?[,;] ?/).flatMap((part) => {
    const [, first = '', last = ''] = /^(\d{1,15}) ?[-–] ?(\d{1,15})$/.exec(part) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!first || length < 2 || length > count) return part;
    return Array.from({ length }, (_, at) => padded(String(Number(first) + at), first.length));
  });
  if (numbers.length === count) return numbers;
  throw new RowRefusal('invalid-count', words.countOfNumbers(text, count));
}

/** Fewer rows than this could agree by chance. */
const ENOUGH_ROWS = 10;

/** Whether the barcode is the inventory number in every row that has both. */
export function barcodeIsNumber({ body, columns }: SheetLayout): boolean {
  const [number = -1, barcode = -1] = ['f', '9'].map(
    (slot) => columns.find((column) => column.slot === slot)?.at,
  );
  const pairs = body
    .map(({ cells }) => [cellText(cells[number]), cellText(cells[barcode])])
    .filter(([one, other]) => one && other);
  return pairs.length >= ENOUGH_ROWS && pairs.every(([one, other]) => one === other);
}

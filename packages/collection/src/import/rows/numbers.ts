import { cellText } from '@signatura/documents/internal';
import type { SheetLayout } from '../columns/layout.ts';
import type { Messages } from '../messages/index.ts';
import { RowRefusal } from '../report.ts';

/** More copies than this in one row is a price or a year in the wrong column. */
const MOST_COPIES = 999;
/** With no count beside it, a longer range is more likely one number with a dash. */
const MOST_UNCOUNTED = 50;
const DIGITS = /^\d+$/;
const BETWEEN_NUMBERS = / ?[,;] ?| (?:и|i|and) |(?<=\d) (?=\d)/;
const PLAINLY_A_LIST = /[,;] | (?:и|i|and) /;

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

/** `№ 112` and `112.` are the number 112. */
export function bareNumber(text: string): string {
  return /^(?:(?:№|No\.) ?)?(\d+)\.?$/.exec(text)?.[1] ?? text;
}

/** The numbers of `101, 102` or `101-103`. A range of more than `most` is one number with a dash. */
function listed(text: string, most: number): string[] {
  return text.split(BETWEEN_NUMBERS).flatMap((part) => {
    const [, first = '', last = ''] = /^(\d{1,15}) ?[-–] ?(\d{1,15})$/.exec(part) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!first || length < 2 || length > most) return part;
    return Array.from({ length }, (_, at) => padded(String(Number(first) + at), first.length));
  });
}

/** The numbers of a row that says how many copies it stands for. */
export function numbersIn(text: string, count: number, words: Messages): string[] {
  const numbers = listed(text, count);
  if (numbers.length === count) return numbers;
  throw new RowRefusal('invalid-count', words.countOfNumbers(text, count));
}

/** Whether a count could part this cell into several numbers. */
export function couldBeSeveral(text: string): boolean {
  const numbers = listed(text, MOST_COPIES);
  return numbers.length > 1 && numbers.every((number) => DIGITS.test(number));
}

/** The numbers of a cell, if it reads as a few that are close together. */
function asSeveral(text: string): string[] | undefined {
  const numbers = listed(text, MOST_UNCOUNTED);
  const isClose = (number: string, at: number): boolean => {
    const step = at === 0 ? 1 : Number(number) - Number(numbers[at - 1]);
    // `1,234` and `1 234` are one number each, and `101, 950` is two.
    return (
      DIGITS.test(number) && (PLAINLY_A_LIST.test(text) || (step > 0 && step < MOST_UNCOUNTED))
    );
  };
  return numbers.length > 1 && numbers.every(isClose) ? numbers : undefined;
}

/**
 * The cells of a column that list several numbers, where no count says so. A library may number
 * its copies `5-1` to `5-9`, so a sign lists numbers only if it can in every cell that has it.
 */
export function listsAmong(texts: readonly string[]): Map<string, string[]> {
  const signOf = (text: string): string => /\d(\D+)\d/.exec(text)?.[1]?.trim() ?? '';
  const lists = new Map<string, string[]>();
  const [seen, ownSigns] = [new Set<string>(), new Set<string>()];
  for (const text of new Set(texts.filter((one) => /^\d+\D.*\d$/.test(one)))) {
    const numbers = asSeveral(text);
    if (!numbers || numbers.some((number) => seen.has(number))) ownSigns.add(signOf(text));
    else lists.set(text, numbers);
    for (const number of numbers ?? []) seen.add(number);
  }
  return new Map(
    [...lists].filter(([text]) => PLAINLY_A_LIST.test(text) || !ownSigns.has(signOf(text))),
  );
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

import { tidy } from '@signatura/holdings/internal';
import { hasLeadingZeros, type NumberFinder, withoutFormatting } from './number-finder.ts';
import { inferPrefixes } from './prefixes.ts';
import type { TextRow } from './table-text.ts';

export interface ListedNumber<T> {
  readonly line: number;
  /** Without its barcode prefix. */
  readonly number: string;
  /** None: unknown. Several: ambiguous. */
  readonly matches: readonly T[];
  /** The numbers of other copies on the same line, which may be the ones that were meant. */
  readonly unread?: readonly string[];
}

/** The symbology mark that scanners can send first, and the stars of Code 39. */
const FRAME = /^\][A-Z]\d|^\*(?=.+\*$)|(?<=^\*.+)\*$/g;

function opensWithDigits({ cells }: TextRow): boolean {
  return /\d/.test(cells[0] ?? '');
}

/** What each row has in a column. A row that is no entry gives its whole text, which names no copy. */
function valuesOf<T>(rows: readonly TextRow[], column: number, finder: NumberFinder<T>): string[] {
  const known = (value: string): boolean => finder.find(value, false).length > 0;
  const isBare = ({ cells }: TextRow): boolean => cells.length === 1 && known(cells[0] ?? '');
  const digitsFirst =
    column > 0 && (rows.filter(opensWithDigits).length >= rows.length / 2 || rows.some(isBare));
  return rows.map((row) => {
    const { cells } = row;
    const cell = tidy(cells[column] || (cells.find(Boolean) ?? ''));
    const value = known(cell) ? cell : withoutFormatting(cell.replace(FRAME, ''));
    if (cells.length === 1 || finder.isUnmistakable(value)) return value;
    // `Shelf 1` among rows that open with a time, or a row that has its counter and no scan.
    const isOdd = !cells[column] || (digitsFirst && !opensWithDigits(row));
    return isOdd || !(/\d/.test(value) || known(value))
      ? cells.map((text) => text || '–').join(' ')
      : value;
  });
}

/** One item for each row. */
export function readColumn<T>(
  rows: readonly TextRow[],
  column: number,
  finder: NumberFinder<T>,
  prefix: string | undefined,
): ListedNumber<T>[] {
  const known = (value: string): boolean => finder.find(value, false).length > 0;
  const values = valuesOf(rows, column, finder);
  const prefixes = prefix === undefined ? inferPrefixes(values, finder) : [prefix];
  const numbers = values.map((value) => {
    const found = prefixes.find((start) => value.startsWith(start) && value !== start);
    if (found === undefined) return value;
    const rest = value.slice(found.length).trim();
    return known(value) && (prefix === undefined || !known(rest)) ? value : rest;
  });
  const zerosKept = hasLeadingZeros(numbers);
  return numbers.map((number, at) => ({
    line: rows[at]?.line ?? 0,
    number,
    matches: finder.find(number, zerosKept),
  }));
}

export function isHeading({ number, matches }: ListedNumber<unknown>): boolean {
  return (
    matches.length === 0 &&
    (!/\d/.test(number) || /\p{L}{2}.*\s|\s.*\p{L}{2}|^\p{L}{4,}\d$/u.test(number))
  );
}

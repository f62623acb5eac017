import type { TextRow } from '@signatura/documents/internal';
import { tidy } from '@signatura/holdings/internal';
import { judgeScans, type Verdict } from './judge.ts';
import { hasLeadingZeros, type NumberFinder } from './number-finder.ts';
import { readScan, type ScanOptions, unframed } from './reading.ts';

export interface ListedNumber<T> {
  readonly line: number;
  /** Without its barcode's prefix and check digit. */
  readonly number: string;
  /** None: unknown. Several: ambiguous. */
  readonly matches: readonly T[];
  /** Its check digit is wrong, so it names no copy. */
  readonly failsCheck?: boolean;
  /** The numbers of other copies on the same line, which may be the ones that were meant. */
  readonly unread?: readonly string[];
}

function opensWithDigits({ cells }: TextRow): boolean {
  return /\d/.test(cells[0] ?? '');
}

/** What each row has in a column. A row that is no entry gives its whole text, which names no copy. */
function valuesOf<T>(rows: readonly TextRow[], column: number, finder: NumberFinder<T>): string[] {
  const isBare = ({ cells }: TextRow): boolean => cells.length === 1 && finder.has(cells[0] ?? '');
  const digitsFirst =
    column > 0 && (rows.filter(opensWithDigits).length >= rows.length / 2 || rows.some(isBare));
  return rows.map((row) => {
    const { cells } = row;
    const cell = tidy(cells[column] || (cells.find(Boolean) ?? ''));
    const value = unframed(cell, finder);
    if (cells.length === 1 || finder.isUnmistakable(value)) return cell;
    // `Shelf 1` among rows that open with a time, or a row that has its counter and no scan.
    const isOdd = !cells[column] || (digitsFirst && !opensWithDigits(row));
    return isOdd || !(/\d/.test(value) || finder.has(value))
      ? cells.map((text) => text || '–').join(' ')
      : cell;
  });
}

export interface ReadNumbers<T> {
  readonly listed: readonly ListedNumber<T>[];
  readonly verdict: Verdict;
}

/** One item for each row. */
export function readColumn<T>(
  rows: readonly TextRow[],
  column: number,
  finder: NumberFinder<T>,
  options: ScanOptions,
): ReadNumbers<T> {
  const scans = valuesOf(rows, column, finder);
  const verdict = judgeScans(scans, finder, options);
  const read = scans.map((scan) => readScan(scan, verdict.reading, finder));
  const zerosKept = read.some(hasLeadingZeros);
  const listed = read.map((numbers, at): ListedNumber<T> => {
    const [number] = numbers;
    const [line, scan] = [rows[at]?.line ?? 0, scans[at] ?? ''];
    if (number === undefined)
      return { line, number: scan, matches: [], failsCheck: /^\S*\d\S*$/.test(scan) };
    if (numbers.length > 1) {
      const matches = new Set(numbers.flatMap((each) => finder.find(each, zerosKept)));
      return { line, number: matches.size > 1 ? scan : number, matches: [...matches] };
    }
    const matches = finder.find(number, zerosKept);
    // A shelf's marker is quoted as it was typed.
    const isForeign = matches.length === 0 && verdict.reading.keyboard !== 'us';
    return { line, number: isForeign ? scan : number, matches };
  });
  return { listed, verdict };
}

export function isHeading({ number, matches }: ListedNumber<unknown>): boolean {
  return (
    matches.length === 0 &&
    (!/\d/.test(number) || /\p{L}{2}.*\s|\s.*\p{L}{2}|^\p{L}{4,}\d$/u.test(number))
  );
}

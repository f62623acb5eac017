import { readTable, type TextRow, withoutControls } from '@signatura/documents/internal';
import { isHeading, type ListedNumber, type ReadNumbers, readColumn } from './column.ts';
import { hasLeadingZeros, type NumberFinder } from './number-finder.ts';
import type { ScanOptions } from './reading.ts';

/** The text of a scanner's or a spreadsheet's file, or the numbers themselves. */
export type NumberList = string | readonly string[];

const NUMBER_HEADING =
  /bar\s*-?[ck]od|бар\s*-?код|inven|инв|loan|заем|^(?:copy|item|primj?erak|екземпляр|пример[ао]к)$/i;
const SAMPLED_ROWS = 2000;
const MOST_COLUMNS = 50;

/** The ways in which the lines may fall into columns, the likeliest first. */
function tablesOf(list: NumberList): TextRow[][] {
  if (typeof list !== 'string') {
    const rows = list.map((number, at) => ({ line: at + 1, cells: [withoutControls(number)] }));
    return [rows.filter(({ cells }) => cells[0]?.trim())];
  }
  const rows = readTable(list);
  // Spaces may part the columns, and a comma be only text: in a few names, or in every price.
  const separated = rows.filter(({ cells }) => cells.length > 1).length > rows.length / 2;
  if (!rows.some(({ cells }) => cells.length > 1 || /\s/.test(cells[0] ?? ''))) return [rows];
  const byWords = rows.map(({ line, cells }) => ({
    line,
    cells: cells.flatMap((cell, at) => (separated && at > 0 ? cell : cell.split(/\s+/))),
  }));
  return [rows, byWords];
}

/** What a sample tells of one column. */
interface Column {
  readonly at: number;
  readonly score: number;
  /** Its heading says that it holds the numbers, or that it holds something else. */
  readonly heading: 'ours' | 'other' | undefined;
  readonly countsRows: boolean;
  readonly varies: boolean;
}

/** The more copies in a column, the higher its score. Longer numbers weigh more. */
function columnsOf<T>(
  rows: readonly TextRow[],
  finder: NumberFinder<T>,
  options: ScanOptions,
): Column[] {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const width = Math.min(MOST_COLUMNS, Math.max(1, ...sample.map(({ cells }) => cells.length)));
  return Array.from({ length: width }, (_, at): Column => {
    const listed = readColumn(sample, at, finder, options).listed.filter(
      (item, row) => sample[row]?.cells[at] && !isHeading(item),
    );
    const found = new Set(
      listed.filter(({ matches }) => matches.length > 0).map(({ number }) => number),
    );
    const countsRows = listed.every(({ number }, row) => number === String(row + 1));
    const words = sample
      .slice(0, 5)
      .map(({ cells }) => cells[at] ?? '')
      .filter((cell) => /^\D+$/.test(cell));
    const named = words.some((cell) => NUMBER_HEADING.test(cell));
    const weight = [...found].reduce((sum, number) => sum + number.length, 0);
    return {
      at,
      score: (weight + 0.5) * (named ? 4 : 1) * (countsRows ? 0.1 : 1),
      heading: named ? 'ours' : words.length > 0 ? 'other' : undefined,
      countsRows,
      varies: found.size > listed.length / 2,
    };
  });
}

/** Adds to each item the numbers of other copies on its line, unless they are plainly something else. */
function withUnread<T>(
  listed: readonly ListedNumber<T>[],
  rows: readonly TextRow[],
  rivals: readonly Column[],
  finder: NumberFinder<T>,
): readonly ListedNumber<T>[] {
  if (rivals.length === 0) return listed;
  return listed.map((item, row) => {
    if (isHeading(item)) return item;
    const { number, matches } = item;
    const unread = rivals.flatMap(({ at, varies }) => {
      const cell = rows[row]?.cells[at] ?? '';
      // A quantity or a price is shorter than the number. So is a number that has lost its zeros.
      const alike =
        cell.length >= number.length || (varies && cell.length > 1 && !hasLeadingZeros([number]));
      const others = alike && cell !== number ? finder.find(cell, false) : [];
      const isOther =
        others !== matches &&
        (others.length > matches.length || others.some((copy) => !matches.includes(copy)));
      return isOther ? cell : [];
    });
    return unread.length > 0 ? { ...item, unread } : item;
  });
}

/**
 * Reads a list of inventory or loan numbers against the copies that exist. Those decide which
 * column holds the numbers and how its scans are read, as far as the options leave that open.
 */
export function readNumberList<T>(
  list: NumberList,
  finder: NumberFinder<T>,
  options: ScanOptions = {},
): ReadNumbers<T> {
  if (
    typeof list !== 'string' &&
    !(Array.isArray(list) && list.every((item) => typeof item === 'string'))
  ) {
    throw new TypeError('Give the numbers as the text of a file, or as an array of strings.');
  }
  const { rows, columns, column } = tablesOf(list)
    .flatMap((rows) => {
      const columns = columnsOf(rows, finder, options);
      return columns.map((column) => ({ rows, columns, column }));
    })
    .reduce((best, next) => (next.column.score > best.column.score ? next : best));
  const rivals = columns.filter(
    ({ at, countsRows, heading }) =>
      at !== column.at && !countsRows && !(column.heading === 'ours' && heading === 'other'),
  );
  const { listed, verdict } = readColumn(rows, column.at, finder, options);
  const first = typeof list === 'string' ? listed.findIndex((item) => !isHeading(item)) : 0;
  return {
    listed: first < 0 ? [] : withUnread(listed, rows, rivals, finder).slice(first),
    verdict,
  };
}

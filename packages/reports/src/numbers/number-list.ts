import { tidy } from '@signatura/holdings/internal';
import { hasLeadingZeros, type NumberFinder, withoutFormatting } from './number-finder.ts';
import { readTable, type TextRow } from './table-text.ts';

/** The text of a scanner's or a spreadsheet's file, or the numbers themselves. */
export type NumberList = string | readonly string[];

export interface ListedNumber<T> {
  readonly line: number;
  /** Without its barcode prefix. */
  readonly number: string;
  /** None: unknown. Several: ambiguous. */
  readonly matches: readonly T[];
}

const NUMBER_HEADING = /bar\s*-?[ck]od|бар\s*-?код|inven|инв|loan|заем/i;
/** The symbology mark that scanners can send first, and the stars of Code 39. */
const FRAME = /^\][A-Z]\d|^\*(?=.+\*$)|(?<=^\*.+)\*$/g;
const SAMPLED_ROWS = 2000;

function rowsOf(list: NumberList): TextRow[] {
  if (typeof list !== 'string') {
    return list
      .map((number, at) => ({ line: at + 1, cells: [number] }))
      .filter(({ cells }) => cells[0]?.trim());
  }
  // Where nothing else parts the columns, spaces may.
  const rows = readTable(list);
  const single = rows.every(({ cells }) => cells.length === 1);
  return single
    ? rows.map(({ line, cells: [text = ''] }) => ({ line, cells: [text, ...text.split(/\s+/)] }))
    : rows;
}

/** The beginnings whose removal turns unknown values into known numbers. */
function inferPrefixes<T>(values: readonly string[], finder: NumberFinder<T>): string[] {
  const counts = new Map<string, number>();
  const sample = values
    .filter((value) => finder.find(value, false).length === 0)
    .slice(0, SAMPLED_ROWS);
  for (const value of sample) {
    for (let cut = 1; cut < Math.min(value.length, 20); cut++) {
      const [prefix, rest] = [value.slice(0, cut), value.slice(cut)];
      const lettered = /^\S*[^\d\s]$/.test(prefix) && /^\d/.test(rest);
      if (!finder.hasExactly(rest) && !(lettered && finder.find(rest, false).length > 0)) continue;
      counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
      break;
    }
  }
  // Digits before a known number may be another book's number, unless most of the list has them.
  const most = Math.max(1, Math.min(values.length, SAMPLED_ROWS) / 2);
  return [...counts]
    .filter(([prefix, count]) => /^\D+$/.test(prefix) || count > most)
    .map(([prefix]) => prefix);
}

function readColumn<T>(
  rows: readonly TextRow[],
  column: number,
  finder: NumberFinder<T>,
  prefix: string | undefined,
): ListedNumber<T>[] {
  const known = (value: string): boolean => finder.find(value, false).length > 0;
  const values = rows.map(({ cells }) => {
    const cell = tidy(cells[column] || (cells.find(Boolean) ?? ''));
    return known(cell) ? cell : withoutFormatting(cell.replace(FRAME, ''));
  });
  const prefixes = prefix === undefined ? inferPrefixes(values, finder) : [prefix];
  const numbers = values.map((value) => {
    const found = prefixes.find((start) => value.startsWith(start) && value !== start);
    if (found === undefined) return value;
    const rest = value.slice(found.length);
    return known(value) && (prefix === undefined || !known(rest)) ? value : rest;
  });
  const zerosKept = hasLeadingZeros(numbers);
  return numbers.map((number, at) => ({
    line: rows[at]?.line ?? 0,
    number,
    matches: finder.find(number, zerosKept),
  }));
}

function isHeading({ number, matches }: ListedNumber<unknown>): boolean {
  return (
    matches.length === 0 &&
    (!/\d/.test(number) || /\p{L}{2}.*\s|\s.*\p{L}{2}|^\p{L}{4,}\d$/u.test(number))
  );
}

/** The column with the most copies in it. Longer numbers weigh more, so a row counter loses. */
function bestColumn<T>(
  rows: readonly TextRow[],
  finder: NumberFinder<T>,
  prefix: string | undefined,
): number {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const width = Math.min(50, Math.max(1, ...sample.map(({ cells }) => cells.length)));
  const scores = Array.from({ length: width }, (_, column) => {
    const own = sample.filter(({ cells }) => cells[column]);
    const listed = readColumn(own, column, finder, prefix).filter((item) => !isHeading(item));
    const found = new Set(
      listed.filter(({ matches }) => matches.length > 0).map(({ number }) => number),
    );
    const counts = listed.every(({ number }, at) => number === String(at + 1));
    const named = sample
      .slice(0, 5)
      .some(
        ({ cells }) => NUMBER_HEADING.test(cells[column] ?? '') && !/\d/.test(cells[column] ?? ''),
      );
    const weight = [...found].reduce((sum, number) => sum + number.length, 0);
    return (weight + 0.5) * (named ? 4 : 1) * (counts ? 0.1 : 1);
  });
  return scores.indexOf(Math.max(...scores));
}

/**
 * Reads a list of inventory or loan numbers against the copies that exist. Those decide which
 * column holds the numbers and what the barcode prefix is, unless `barcodePrefix` says so.
 */
export function readNumberList<T>(
  list: NumberList,
  finder: NumberFinder<T>,
  barcodePrefix?: string,
): ListedNumber<T>[] {
  const rows = rowsOf(list);
  const listed = readColumn(rows, bestColumn(rows, finder, barcodePrefix), finder, barcodePrefix);
  const first = typeof list === 'string' ? listed.findIndex((item) => !isHeading(item)) : 0;
  return first < 0 ? [] : listed.slice(first);
}

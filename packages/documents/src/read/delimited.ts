import { parse } from 'csv-parse/browser/esm/sync';
import { withoutGuards } from '../csv/csv-cell.ts';
import { EXCEL_HINT, SEPARATORS, withoutControls } from '../csv/table-text.ts';
import type { Cell, SheetRow, TableSheet } from './sheet.ts';

const SAMPLE = 1 << 16;
/** What a spreadsheet adds to keep digits text: `="0123"` or `'0123`. */
const AS_TEXT = /^="([^"]*)"$|^'(?=\d)(.*)/;

function count(text: string, separator: string): number {
  return text.split(separator).length - 1;
}

/** The separator that gives the most lines the same number of cells. Decimal commas come and go. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE)
    .replace(/"[^"]*"/g, '')
    .split('\n');
  const scores = SEPARATORS.map((separator) => {
    const widths = new Map<number, number>();
    for (const width of lines.map((line) => count(line, separator)))
      widths.set(width, (widths.get(width) ?? 0) + 1);
    return Math.max(...[...widths].map(([width, times]) => Math.sqrt(width) * times ** 2));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** Nothing if a quotation is never closed. */
function parsed(text: string, delimiter: string): string[][] | undefined {
  if (!text.includes('"')) return text.split('\n').map((line) => line.split(delimiter));
  const options = {
    delimiter,
    record_delimiter: '\n',
    relax_quotes: true,
    relax_column_count: true,
  };
  // Trimming allows spaces around a quoted cell, but not a cell that only begins with a quotation.
  for (const trim of [true, false]) {
    try {
      return parse(text, { ...options, trim });
    } catch {}
  }
  return undefined;
}

/** A quotation that is left open ends at the next quotation mark, and takes the rows between. */
function swallowsRows(rows: readonly (readonly string[])[], separator: string): boolean {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 3);
  const isRows = (cell: string): boolean =>
    cell.includes('\n') && count(cell, separator) >= width - 1;
  return rows.some((cells) => cells.some(isRows));
}

function bare(typed: Cell): Cell {
  if (typeof typed !== 'string' || typed === '') return typed;
  const cell = typed.trim();
  return /['=]/.test(cell) ? withoutGuards(cell.replace(AS_TEXT, '$1$2')) : cell;
}

/** A CSV or TSV as one sheet. Its rows keep the empty cells at their ends. */
export function readDelimited(whole: string): TableSheet {
  const clean = withoutControls(whole).replace(/\r\n?/g, '\n');
  const [hint = '', hinted] = EXCEL_HINT.exec(/.*/.exec(clean)?.[0] ?? '') ?? [];
  const text = clean.slice(hint.length);
  const separator = hinted ?? separatorOf(text);
  const together = parsed(text, separator);
  // After a broken quotation each line stands alone, so that the fault shows on its own line.
  const lines: readonly (readonly Cell[])[] =
    together && !swallowsRows(together, separator)
      ? together
      : text.split('\n').map((line) => parsed(line, separator)?.[0] ?? [{ broken: line }]);
  const rows: SheetRow[] = [];
  for (const [index, line] of lines.entries()) {
    const cells = line.map(bare);
    if (cells.some((cell) => cell !== '')) rows.push({ number: index + 1, cells });
  }
  return { name: '', hidden: false, rows, merged: [] };
}

import type { Finding, Locale } from '@signatura/records';
import type { Fonts } from '../pdf/fonts.ts';

/**
 * Every cell is a string. A date is `2026-12-08`, a count `1200`, and money `1200.50` or
 * `1200.50 EUR`. Each writer shows these in its own way, and leaves any other text as it is.
 */
export type CellKind = 'text' | 'date' | 'count' | 'money';

export interface Column {
  readonly heading: string;
  readonly kind: CellKind;
  /** In characters. */
  readonly width: number;
  /** Its values are short, and a page must not break them. */
  readonly whole?: boolean;
  /** On a page, it goes into the small print beneath the row. */
  readonly detail?: boolean;
  /** A heading above its own, which it shares with its neighbours. */
  readonly group?: string;
  /** Its heading reads from the bottom up, so that the column can be narrow. */
  readonly upright?: boolean;
  /** On paper the table is cut before this column, and the rest is printed after it. */
  readonly cut?: boolean;
  /** It is repeated after each cut. Such columns come first. */
  readonly key?: boolean;
  /** It is for sums in a spreadsheet, and is not printed. Such columns come last. */
  readonly unprinted?: boolean;
}

export interface Row {
  readonly cells: readonly string[];
  readonly look?: 'total' | 'shaded';
  /** Goes into a finding about one of its cells. */
  readonly origin?: Pick<Finding, 'record' | 'path' | 'inventoryNumber'>;
}

/** Takes the cells of one row, in order. */
export interface CellSink {
  text(cell: string): void;
  /** Takes the cell that a `CellStore` keeps at `start`, and returns where the next one starts. */
  stored(bytes: Uint8Array, start: number): number;
}

/** An array will do. A long table makes each row when it is asked for. */
export interface Rows {
  readonly length: number;
  at(index: number): Row | undefined;
  /** Gives the same cells as `at`, but does not decode those that are kept as bytes. */
  feed?(index: number, sink: CellSink): void;
  /** The rows that have the longest values of `whole` columns. Without it, all rows are read. */
  widest?(): number[];
}

export interface RunningSum {
  add(row: number): void;
  inWords(): string;
}

/** The sums at the head and the foot of each page of a register. */
export interface CarriedSums {
  readonly labels: Readonly<
    Record<'broughtForward' | 'onThisPage' | 'carriedForward' | 'total', string>
  >;
  start(): RunningSum;
}

export interface Table {
  readonly caption?: string;
  readonly columns: readonly Column[];
  readonly rows: Rows;
  /** Printed in place of a table that has no rows. */
  readonly whenEmpty?: string;
  /** On a page, the columns keep the proportions of their `width`, whatever they hold. */
  readonly fixedWidths?: boolean;
  readonly carried?: CarriedSums;
}

export interface Paragraph {
  readonly text: string;
  readonly look?: 'title' | 'strong';
}

/** A label for each line to sign on. */
export interface Signatures {
  readonly signatures: readonly string[];
}

export type Block = Table | Paragraph | Signatures;

/** A sheet of a workbook, and a run of pages. A sheet that is one table has filters. */
export interface Section {
  /** Stands at the head of each page. */
  readonly title: string;
  /** At most 27 characters. A section with no sheet is only in PDF. */
  readonly sheet?: string;
  readonly blocks: readonly Block[];
  /** It follows the section before it on the same page. */
  readonly runsOn?: boolean;
  /** On a page its tables share their widths, so that their figures line up. */
  readonly aligned?: boolean;
}

/** What all three writers read. */
export interface Report {
  readonly title: string;
  /** Decides how dates and numbers are written. */
  readonly language: Locale;
  /** Lines at the head of each page, beside the section's title. */
  readonly masthead: readonly string[];
  /** The paper is A4, in landscape unless this is set. */
  readonly portrait?: boolean;
  readonly sections: readonly Section[];
}

export type ReportFormat = 'csv' | 'xlsx' | 'pdf';
export type CsvSeparator = ',' | ';' | '\t';

export interface ReportOptions {
  readonly format: ReportFormat;
  readonly csvSeparator?: CsvSeparator;
  readonly fonts?: Fonts;
  /** The language of findings. */
  readonly locale?: Locale;
  /** Called now and then with how many rows have been written. */
  readonly onProgress?: (rows: number) => void;
  /** Hears of what the format cannot hold. */
  readonly onFinding?: (finding: Finding) => void;
}

export function isTable(block: Block): block is Table {
  return 'columns' in block;
}

export function* eachRow(rows: Rows): Generator<Row> {
  for (let index = 0; index < rows.length; index++) yield rows.at(index) as Row;
}

/** A cell that holds no value where one was meant: `#REF!`, a formula never calculated, a broken line. */
export interface BrokenCell {
  readonly broken: string;
}

/** An empty cell is `''`. A date is at its time of day in UTC. */
export type Cell = string | number | Date | BrokenCell;

export interface SheetRow {
  /** From 1, as a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** Cells that are shown as one. Rows count from 1 and columns from 0, and both ends belong to it. */
export interface MergedRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The numbers of the rows that are hidden, and of those with a cell that is struck through. */
export type RowMarks = Readonly<Record<'hidden' | 'struck', ReadonlySet<number>>>;

export interface TableSheet {
  /** Empty for a CSV. */
  readonly name: string;
  readonly hidden: boolean;
  /** Without the empty ones. */
  readonly rows: readonly SheetRow[];
  readonly merged: readonly MergedRange[];
  readonly marks?: RowMarks;
}

/** In bytes, of all a workbook's XML. An engine holds no longer string than about this. */
export const MOST_UNPACKED = 500_000_000;

/** A file that cannot be read as a table. `kind` names its message. */
export class UnreadableTable extends Error {
  constructor(
    readonly kind: 'xls' | 'ods' | 'encrypted' | 'markup' | 'damaged' | 'tooLarge' | 'tooWide',
    readonly detail = '',
  ) {
    super(kind);
  }
}

/** A spreadsheet keeps 15 digits. What lies beyond them is the noise of binary fractions. */
export function numberText(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
}

export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return numberText(cell);
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  return cell?.broken ?? '';
}

/** A column of the invoice's lines. */
export interface LineColumn {
  /** As it was pasted. Without one, the column goes by the name of its value. */
  readonly heading?: string;
  /** What it holds. Without one, the heading decides. */
  readonly value?: string;
}

export interface Lines {
  readonly columns: readonly LineColumn[];
  readonly rows: readonly (readonly string[])[];
}

/** An invoice as it is being typed. */
export interface Invoice extends Lines {
  /** What all its copies get, by path or by the name of a value. */
  readonly shared: Readonly<Record<string, string>>;
}

/** Cells from the clipboard or a file. `headings` is absent when no row has any that we know. */
export interface Pasted {
  readonly headings?: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Cursor {
  readonly row: number;
  readonly column: number;
}

/** More than this belongs in the view for sheets, which makes no input for each cell. */
export const MOST_LINES = 500;

const USUAL_VALUES = ['author', 'title', 'year', 'standardNumber', 'udc', 'copies', 'price'];

export const NO_LINES: Lines = { columns: USUAL_VALUES.map((value) => ({ value })), rows: [] };

export function isFilled(cells: readonly string[]): boolean {
  return cells.some((cell) => cell.trim() !== '');
}

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export function letterOf(at: number): string {
  return (at >= 26 ? letterOf(Math.floor(at / 26) - 1) : '') + String.fromCharCode(65 + (at % 26));
}

/** The lines with a block of cells written from the cursor on, as a spreadsheet pastes. */
export function withCells({ columns, rows }: Lines, block: Pasted['rows'], at: Cursor): Lines {
  const width = Math.max(columns.length, ...block.map(({ length }) => at.column + length));
  const height = Math.max(rows.length, at.row + block.length);
  return {
    columns: Array.from({ length: width }, (_, column) => columns[column] ?? {}),
    rows: Array.from({ length: height }, (_, row) =>
      Array.from(
        { length: width },
        (_, column) => block[row - at.row]?.[column - at.column] ?? rows[row]?.[column] ?? '',
      ),
    ),
  };
}

/**
 * Cells with headings bring their own columns. Below lines that are already there, each goes under
 * the column with its heading, and the others are added at the side.
 */
export function withPasted(lines: Lines, { headings, rows }: Pasted, at: Cursor): Lines {
  if (!headings) return withCells(lines, rows, at);
  const kept = lines.rows.filter(isFilled);
  const columns = kept.length > 0 ? [...lines.columns] : [];
  const taken = new Set<number>();
  const places = headings.map((heading) => {
    const own = columns.findIndex((column, at) => column.heading === heading && !taken.has(at));
    const place = own < 0 ? columns.push({ heading }) - 1 : own;
    taken.add(place);
    return place;
  });
  const block = rows.map((cells) => columns.map((_, place) => cells[places.indexOf(place)] ?? ''));
  return withCells({ columns, rows: kept }, block, { row: kept.length, column: 0 });
}

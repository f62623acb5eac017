import type { Column } from './column.ts';
import { decodeLine, encodeCell } from './csv-cell.ts';

/** A row as its finished line of CSV, in UTF-8. */
export interface StoredRow {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** A cell that is absent is empty. */
export type Cells = (string | undefined)[];

export const NO_ROW: StoredRow = { bytes: /* @__PURE__ */ new Uint8Array(0), start: 0, end: 0 };

const SEPARATORS: readonly string[] = [',', ';', '\t'];
const SLAB = 1 << 20;
const SHORT_STRETCH = 24;
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Engines compare two strings, or two blanks, far faster than a value that may be either. */
function isSame(a: string | undefined, b: string | undefined): boolean {
  return a === undefined ? b === undefined : b !== undefined && a === b;
}

/** Copies `count` bytes to `to`, and gives their end. */
function repeat(bytes: Uint8Array, from: number, count: number, to: number): number {
  if (count > SHORT_STRETCH) bytes.copyWithin(to, from, from + count);
  else for (let at = 0; at < count; at++) bytes[to + at] = bytes[from + at] ?? 0;
  return to + count;
}

/**
 * Holds the rows until they are sorted. As bytes they take a fraction of what strings would, keep
 * no piece of the input alive, and give the garbage collector nothing to walk. As CSV, they need
 * no second pass when that is the format asked for.
 */
export class RowStore {
  readonly #separator: number;
  /** Where a spreadsheet expects semicolons, that is because its amounts have a decimal comma. */
  readonly #withComma: readonly number[];
  #slab = NO_ROW.bytes;
  #used = 0;
  #above: Cells | undefined;
  #aboveStart = 0;
  /** The bytes of each cell above, with its separator. */
  readonly #widths: number[] = [];

  constructor(
    columns: readonly Column[],
    readonly separator: string = ',',
  ) {
    if (!SEPARATORS.includes(separator)) {
      throw new RangeError(`"csvSeparator" is "${separator}". Use a comma, a semicolon or a tab.`);
    }
    this.#separator = separator.charCodeAt(0);
    this.#withComma = columns.flatMap(({ kind }, at) =>
      kind === 'money' && separator === ';' ? at : [],
    );
  }

  /** May change `cells`, and keeps them until the next row. */
  add(cells: Cells): StoredRow {
    for (const at of this.#withComma) cells[at] = cells[at]?.replace('.', ',');
    const bytes = this.#slab;
    const separator = this.#separator;
    const above = this.#above;
    const widths = this.#widths;
    const start = this.#used;
    let from = this.#aboveStart;
    const limit = bytes.length - cells.length - 1 - (start - from);
    if (start > limit) return this.#addToNewSlab(cells);
    let end = start;
    // The copies of a title differ in few cells, so stretches of the row above are taken whole.
    let same = 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      const width = widths[at] ?? 0;
      if (above && isSame(cell, above[at])) {
        same += width;
        continue;
      }
      end = repeat(bytes, from, same, end);
      from += same + width;
      same = 0;
      const cellEnd = cell === undefined ? end : encodeCell(cell, separator, bytes, end, limit);
      if (cellEnd < 0) return this.#addToNewSlab(cells);
      bytes[cellEnd] = separator;
      widths[at] = cellEnd + 1 - end;
      end = cellEnd + 1;
    }
    end = repeat(bytes, from, same, end);
    bytes[end - 1] = 0x0d;
    bytes[end++] = 0x0a;
    this.#used = end;
    this.#above = cells;
    this.#aboveStart = start;
    return { bytes, start, end };
  }

  cellsOf({ bytes, start, end }: StoredRow): string[] {
    const cells = decodeLine(decoder.decode(bytes.subarray(start, end - 2)), this.separator);
    for (const at of this.#withComma) cells[at] = cells[at]?.replace(',', '.') ?? '';
    return cells;
  }

  #addToNewSlab(cells: Cells): StoredRow {
    const most = cells.reduce((sum: number, cell) => sum + 3 * (cell?.length ?? 0) + 6, 0);
    this.#slab = new Uint8Array(Math.max(SLAB, most));
    this.#used = 0;
    this.#above = undefined;
    this.#aboveStart = 0;
    return this.add(cells);
  }
}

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
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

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

  /** May change `cells`. */
  add(cells: Cells): StoredRow {
    for (const at of this.#withComma) cells[at] = cells[at]?.replace('.', ',');
    const bytes = this.#slab;
    const separator = this.#separator;
    const limit = bytes.length - cells.length - 1;
    const start = this.#used;
    if (start > limit) return this.#addToNewSlab(cells);
    let end = start;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (cell !== undefined) end = encodeCell(cell, separator, bytes, end, limit);
      if (end < 0) return this.#addToNewSlab(cells);
      bytes[end++] = separator;
    }
    bytes[end - 1] = 0x0d;
    bytes[end++] = 0x0a;
    this.#used = end;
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
    return this.add(cells);
  }
}

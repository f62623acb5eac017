import { decodeLine, encodeCell } from '@signatura/documents/internal';
import type { Column } from '../columns/column.ts';
import { codePointName } from '../columns/notation.ts';

/** A row as its finished line of CSV, in UTF-8. */
export interface StoredRow {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

export const NO_ROW: StoredRow = { bytes: /* @__PURE__ */ new Uint8Array(0), start: 0, end: 0 };

const SEPARATORS: readonly string[] = [',', ';', '\t'];
const SLAB = 1 << 20;
const SHORT_STRETCH = 24;
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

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
  readonly #withComma: readonly boolean[];
  /** The row being made. It starts as the row above, since the copies of a title differ little. */
  readonly #cells: string[];
  readonly #changed: Uint8Array;
  /** The bytes of each cell above, with its separator. */
  readonly #widths: Uint32Array;
  /** The first character that each cell of the row has lost, if any. */
  readonly #lost = new Map<number, string>();
  #at = 0;
  readonly #onLoss = (character: string): void => {
    if (!this.#lost.has(this.#at)) this.#lost.set(this.#at, codePointName(character));
  };
  #slab = NO_ROW.bytes;
  #used = 0;
  #aboveStart = 0;

  constructor(
    columns: readonly Pick<Column, 'kind'>[],
    readonly separator: string = ',',
  ) {
    if (!SEPARATORS.includes(separator)) {
      throw new RangeError(`"csvSeparator" is "${separator}". Use a comma, a semicolon or a tab.`);
    }
    this.#separator = separator.charCodeAt(0);
    this.#withComma = columns.map(({ kind }) => kind === 'money' && separator === ';');
    this.#cells = columns.map(() => '');
    this.#changed = new Uint8Array(columns.length);
    this.#widths = new Uint32Array(columns.length);
  }

  /** Names the characters of the last row that are not text, and became spaces. */
  get replaced(): string {
    return this.#lost.size > 0 ? [...new Set(this.#lost.values())].sort().join(', ') : '';
  }

  set(at: number, cell: string): void {
    if (cell === this.#cells[at]) return;
    this.#cells[at] = cell;
    this.#changed[at] = 1;
  }

  clear(): void {
    this.#cells.fill('');
    this.#changed.fill(1);
  }

  add(cells: readonly string[]): StoredRow {
    for (const [at, cell] of cells.entries()) this.set(at, cell);
    return this.commit();
  }

  /** Stores the row as it now stands. What has not changed is copied from the row above. */
  commit(): StoredRow {
    const [bytes, changed, widths] = [this.#slab, this.#changed, this.#widths];
    const separator = this.#separator;
    const start = this.#used;
    let from = this.#aboveStart;
    const limit = bytes.length - changed.length - 1 - (start - from);
    if (start > limit) return this.#commitToNewSlab();
    let end = start;
    let same = 0;
    for (let at = 0; at < changed.length; at++) {
      const width = widths[at] ?? 0;
      if (changed[at] === 0) {
        same += width;
        continue;
      }
      end = repeat(bytes, from, same, end);
      from += same + width;
      same = 0;
      const cell = this.#cells[at] ?? '';
      const text = this.#withComma[at] ? cell.replace('.', ',') : cell;
      if (this.#lost.size > 0) this.#lost.delete(at);
      this.#at = at;
      const cellEnd = encodeCell(text, separator, bytes, end, limit, this.#onLoss);
      if (cellEnd < 0) return this.#commitToNewSlab();
      bytes[cellEnd] = separator;
      widths[at] = cellEnd + 1 - end;
      changed[at] = 0;
      end = cellEnd + 1;
    }
    end = repeat(bytes, from, same, end);
    bytes[end - 1] = 0x0d;
    bytes[end++] = 0x0a;
    this.#used = end;
    this.#aboveStart = start;
    return { bytes, start, end };
  }

  cellsOf({ bytes, start, end }: StoredRow): string[] {
    const cells = decodeLine(decoder.decode(bytes.subarray(start, end - 2)), this.separator);
    if (this.separator !== ';') return cells;
    return cells.map((cell, at) => (this.#withComma[at] ? cell.replace(',', '.') : cell));
  }

  #commitToNewSlab(): StoredRow {
    const most = this.#cells.reduce((sum, cell) => sum + 3 * cell.length + 6, 0);
    this.#slab = new Uint8Array(Math.max(SLAB, most));
    this.#used = 0;
    this.#aboveStart = 0;
    this.#changed.fill(1);
    return this.commit();
  }
}

/** A row's cells in UTF-8, each ended by `CELL_END`. */
export interface StoredRow {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

export const CELL_END = 0x1f;
export const NO_ROW: StoredRow = { bytes: /* @__PURE__ */ new Uint8Array(0), start: 0, end: 0 };

const SPACE = 0x20;
const SLAB = 1 << 20;
const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Encodes a cell, with a space for each control character. Needs three bytes for a unit. */
function encodeCell(cell: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let index = 0; index < cell.length; index++) {
    const unit = cell.charCodeAt(index);
    if (unit <= SPACE || (unit >= 0x7f && unit < 0xa0)) {
      // A space in front would hide a formula sign from the writers.
      if (at > start) bytes[at++] = SPACE;
    } else if (unit < 0x80) bytes[at++] = unit;
    else if (unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else if (unit < 0xd800 || unit > 0xdfff) {
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else {
      const character = String.fromCodePoint(cell.codePointAt(index) ?? unit);
      at += encoder.encodeInto(character, bytes.subarray(at)).written;
      index += character.length - 1;
    }
  }
  return at;
}

/**
 * Holds the rows until they are sorted. As bytes they take a fraction of what strings would, keep
 * no piece of the input alive, and give the garbage collector nothing to walk.
 */
export class RowStore {
  #slab = NO_ROW.bytes;
  #used = 0;

  add(cells: readonly string[]): StoredRow {
    let most = cells.length;
    for (const cell of cells) most += cell.length * 3;
    if (this.#used + most > this.#slab.length) {
      this.#slab = new Uint8Array(Math.max(SLAB, most));
      this.#used = 0;
    }
    const bytes = this.#slab;
    const start = this.#used;
    let end = start;
    for (const cell of cells) {
      if (cell !== '') end = encodeCell(cell, bytes, end);
      bytes[end++] = CELL_END;
    }
    this.#used = end;
    return { bytes, start, end };
  }
}

export function cellsIn({ bytes, start, end }: StoredRow): string[] {
  return decoder.decode(bytes.subarray(start, end - 1)).split('\x1f');
}

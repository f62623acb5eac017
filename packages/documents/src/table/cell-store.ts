import { encodeAny, encodePlain } from '../byte-buffer.ts';
import { printable } from './cells.ts';

/** Follows each cell. It is a control character, so no stored text has it. */
export const CELL_END = 0x1f;
const SLAB = 1 << 20;
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Returns where the next cell starts. */
export function skipCell(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] !== CELL_END) at++;
  return at + 1;
}

export function cellAt(bytes: Uint8Array, start: number): string {
  const end = skipCell(bytes, start) - 1;
  return end === start ? '' : decoder.decode(bytes.subarray(start, end));
}

/**
 * Holds the cells of many rows until they are written. As UTF-8 they take a fraction of what
 * strings would, keep no piece of the input alive, and give the garbage collector nothing to walk.
 */
export class CellStore {
  /** The characters of the last row that are not text, and became spaces. */
  readonly lost: string[] = [];
  readonly #slabs: Uint8Array[] = [];
  #slab = new Uint8Array(0);
  #used = 0;

  constructor(readonly width: number) {}

  /** Takes `width` cells, and returns the number by which the row is found again. */
  add(cells: readonly string[]): number {
    if (this.lost.length > 0) this.lost.length = 0;
    const bytes = this.#slab;
    const start = this.#used;
    let at = start;
    for (let index = 0; index < cells.length; index++) {
      const cell = `${cells[index]}`;
      // A row must start within the first `SLAB` bytes, or its number would name the next slab.
      if (start >= SLAB || at + 3 * cell.length >= bytes.length) return this.#addToNewSlab(cells);
      const end = cell === '' ? at : encodePlain(cell, bytes, at);
      at = end < 0 ? encodeAny(this.#printable(cell), bytes, at) : end;
      bytes[at++] = CELL_END;
    }
    this.#used = at;
    return (this.#slabs.length - 1) * SLAB + start;
  }

  cells(row: number): string[] {
    const [bytes, start] = [this.bytesOf(row), this.startOf(row)];
    let end = start;
    for (let count = 0; count < this.width; count++) end = skipCell(bytes, end);
    return decoder.decode(bytes.subarray(start, end - 1)).split(String.fromCharCode(CELL_END));
  }

  bytesOf(row: number): Uint8Array {
    return this.#slabs[Math.floor(row / SLAB)] as Uint8Array;
  }

  startOf(row: number): number {
    return row % SLAB;
  }

  #addToNewSlab(cells: readonly string[]): number {
    const most = cells.reduce((sum, cell) => sum + 3 * cell.length + 1, 1);
    this.#slab = new Uint8Array(Math.max(SLAB, most));
    this.#slabs.push(this.#slab);
    this.#used = 0;
    return this.add(cells);
  }

  #printable(cell: string): string {
    return printable(cell, (character) => this.lost.push(character)).trimStart();
  }
}

import { ByteBuffer } from '../byte-buffer.ts';
import { CELL_END, cellAt } from '../table/cell-store.ts';
import type { CellKind, CellSink, Column, CsvSeparator } from '../table/model.ts';
import { csvCell } from './csv-cell.ts';

const QUOTE = 0x22;

// What a byte may mean for its cell.
const NEEDS_QUOTES = 1;
const PARTS_CELLS = 2;
const STARTS_FORMULA = 4;
const NEEDS_DOUBLING = 8;
const MAY_PRECEDE_FORMULA = 16;

function meaningsOf(separator: CsvSeparator): Uint8Array {
  const meanings = new Uint8Array(256);
  const mark = (characters: string, meaning: number): void => {
    for (const character of characters) {
      const byte = character.charCodeAt(0);
      meanings[byte] = (meanings[byte] ?? 0) | meaning;
    }
  };
  mark(`;${separator}`, NEEDS_QUOTES);
  mark(',;', PARTS_CELLS);
  mark('=+-@', STARTS_FORMULA);
  mark('"', NEEDS_DOUBLING);
  // The last four are the first bytes of the spaces that lie outside ASCII.
  mark("=+-@' \xc2\xe1\xe2\xe3", MAY_PRECEDE_FORMULA);
  return meanings;
}

/** Gathers lines of CSV, a cell at a time. */
export class CsvLines implements CellSink {
  readonly buffer: ByteBuffer = new ByteBuffer();
  readonly #separator: number;
  readonly #meanings: Uint8Array;
  #kinds: readonly CellKind[] = [];
  #at = 0;

  constructor(readonly separator: CsvSeparator) {
    this.#separator = separator.charCodeAt(0);
    this.#meanings = meaningsOf(separator);
  }

  /** Says what the cells of the next lines hold. With no columns, they are all text. */
  expect(columns: readonly Column[]): void {
    this.#kinds = columns.map(({ kind }) => kind);
  }

  line(cells: readonly string[]): void {
    for (const cell of cells) this.text(cell);
    this.endLine();
  }

  endLine(): void {
    if (this.#at > 0) this.buffer.length--;
    this.buffer.byte(0x0d);
    this.buffer.byte(0x0a);
    this.#at = 0;
  }

  text(cell: string): void {
    const kind = this.#kinds[this.#at++] ?? 'text';
    if (cell !== '') this.buffer.text(csvCell(cell, kind, this.separator));
    this.buffer.byte(this.#separator);
  }

  /** Copies a cell that needs no more than quotes around it, and leaves any other to `text`. */
  stored(source: Uint8Array, start: number): number {
    const { buffer } = this;
    const meanings = this.#meanings;
    // No cell is longer than the rest of its slab, so the loop need not ask for room.
    const bytes = buffer.reserve(source.length - start + 3);
    const first = buffer.length;
    let at = first;
    let end = start;
    let found = 0;
    for (let byte = source[end] ?? CELL_END; byte !== CELL_END; byte = source[++end] ?? CELL_END) {
      found |= meanings[byte] ?? 0;
      bytes[at++] = byte;
    }
    const mayBeFormula =
      found & STARTS_FORMULA &&
      (found & PARTS_CELLS || (meanings[source[start] ?? 0] ?? 0) & MAY_PRECEDE_FORMULA);
    const isAmount = this.separator === ';' && this.#kinds[this.#at] === 'money';
    if (mayBeFormula || isAmount || found & NEEDS_DOUBLING) {
      this.text(cellAt(source, start));
      return end + 1;
    }
    if (found & NEEDS_QUOTES) {
      bytes.copyWithin(first + 1, first, at++);
      bytes[first] = QUOTE;
      bytes[at++] = QUOTE;
    }
    bytes[at++] = this.#separator;
    buffer.length = at;
    this.#at++;
    return end + 1;
  }
}

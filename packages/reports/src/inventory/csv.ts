import type { Book } from './book.ts';
import type { InventoryWriteOptions } from './options.ts';
import { CELL_END, RowStore, type StoredRow } from './row-store.ts';

type Treatment = 'text' | 'decimal-comma' | 'skip';

const PIECE = 1 << 18;
const SEPARATORS: readonly string[] = [',', ';', '\t'];
const [QUOTE, APOSTROPHE, COMMA, POINT, SEMICOLON] = [0x22, 0x27, 0x2c, 0x2e, 0x3b];

/** What makes a spreadsheet take a cell for a formula: `=`, `+`, `-` and `@`. */
function startsFormula(byte: number | undefined): boolean {
  return byte === 0x3d || byte === 0x2b || byte === 0x2d || byte === 0x40;
}

/** Turns stored rows into RFC 4180 lines, byte to byte: decoding them would cost far more. */
class Lines {
  #out = new Uint8Array(2 * PIECE);
  length = 0;

  constructor(readonly separator: number) {
    this.#out.set([0xef, 0xbb, 0xbf]);
    this.length = 3;
  }

  /** Adds a line, with a treatment for each stored cell. */
  add(row: StoredRow, treatments: readonly Treatment[]): void {
    const { bytes, start, end } = row;
    this.#reserve(4 * (end - start));
    const out = this.#out;
    let [from, to] = [start, this.length];
    for (const treatment of treatments) {
      if (treatment === 'skip') {
        from = bytes.indexOf(CELL_END, from) + 1;
        continue;
      }
      const first = from;
      const cell = to;
      let plain = !startsFormula(bytes[from]);
      for (
        let byte = bytes[from++] ?? CELL_END;
        byte !== CELL_END;
        byte = bytes[from++] ?? CELL_END
      ) {
        if (byte <= SEMICOLON && (byte === QUOTE || byte === COMMA || byte === SEMICOLON))
          plain = false;
        out[to++] = byte;
      }
      if (!plain) to = quote(bytes, first, out, cell);
      else if (treatment === 'decimal-comma' && to > cell) out[out.indexOf(POINT, cell)] = COMMA;
      out[to++] = this.separator;
    }
    out[to - 1] = 0x0d;
    out[to++] = 0x0a;
    this.length = to;
  }

  take(): Uint8Array {
    const piece = this.#out.slice(0, this.length);
    this.length = 0;
    return piece;
  }

  #reserve(room: number): void {
    if (this.length + room <= this.#out.length) return;
    const larger = new Uint8Array(this.length + room);
    larger.set(this.#out.subarray(0, this.length));
    this.#out = larger;
  }
}

function quote(bytes: Uint8Array, start: number, out: Uint8Array, at: number): number {
  let [from, to] = [start, at];
  out[to++] = QUOTE;
  if (startsFormula(bytes[from])) out[to++] = APOSTROPHE;
  for (let byte = bytes[from++] ?? CELL_END; byte !== CELL_END; byte = bytes[from++] ?? CELL_END) {
    if (byte === QUOTE) out[to++] = QUOTE;
    out[to++] = byte;
  }
  out[to++] = QUOTE;
  return to;
}

/** One header row, and one row a copy. */
export function* writeCsv(book: Book, options: InventoryWriteOptions): Generator<Uint8Array> {
  const separator = options.csvSeparator ?? book.options.csvSeparator ?? ',';
  if (!SEPARATORS.includes(separator)) {
    throw new RangeError(`"csvSeparator" is "${separator}". Use a comma, a semicolon or a tab.`);
  }
  const { columns, entries } = book.table;
  // Where a spreadsheet expects semicolons, that is because its numbers have a comma.
  const shown = columns.map(
    ({ kind }): Treatment => (kind === 'money' && separator === ';' ? 'decimal-comma' : 'text'),
  );
  const stored: Treatment[] = Array.from({ length: (columns.at(-1)?.at ?? 0) + 1 }, () => 'skip');
  for (const [index, { at }] of columns.entries()) stored[at] = shown[index] ?? 'text';
  const lines = new Lines(separator.charCodeAt(0));
  const scratch = new RowStore();
  lines.add(
    scratch.add(book.headings),
    shown.map(() => 'text'),
  );
  let done = 0;
  for (const entry of entries) {
    if (entry.remarks) lines.add(scratch.add(book.cells(entry, book.table)), shown);
    else lines.add(entry, stored);
    done++;
    if (lines.length < PIECE) continue;
    options.onProgress?.(done);
    yield lines.take();
  }
  options.onProgress?.(done);
  yield lines.take();
}

import { packageFiles, type SheetEntry, Styles, sheetPath } from '@signatura/documents/internal';
import { Zip, ZipDeflate } from 'fflate';
import type { Book, Part } from '../../book/book.ts';
import type { BookEntry } from '../../book/entry.ts';
import type { Column } from '../../columns/column.ts';
import type { InventoryWriteOptions } from '../../options.ts';
import { faultTables, selectionInWords, totalsTables } from '../closing-tables.ts';
import { type Warn, warnerFor } from '../losses.ts';
import { Sheet } from './sheet.ts';

/** The most that a sheet holds, with its header. */
const SHEET_ROWS = 1_048_576;
/** A part of a ZIP file ends at 4 GB, and a character is at most three bytes. */
const SHEET_CHARACTERS = 1_400_000_000;
const PIECE = 1 << 18;

type Pieces = Generator<Uint8Array>;

/** A workbook that is zipped as it is written. Its list of sheets comes last, once it is known. */
class Workbook {
  readonly #sheets: SheetEntry[] = [];
  readonly #styles = new Styles();
  readonly #encoder = new TextEncoder();
  readonly #ready: Uint8Array[] = [];
  readonly #zip = new Zip((error, piece) => {
    if (error) throw error;
    this.#ready.push(piece);
  });

  constructor(
    readonly dateFormat: string,
    readonly sheetRows: number,
    readonly warn: Warn,
  ) {}

  /** A table under a frozen header. What does not fit goes on to "Name (2)", and so on. */
  *table(name: string, columns: readonly Column[], rows: Iterable<readonly string[]>): Pieces {
    const source = rows[Symbol.iterator]();
    let next = source.next();
    const { sheetRows } = this;
    function* fill(sheet: Sheet): Generator<string> {
      yield sheet.headings(columns);
      for (let size = 0; !next.done && sheet.rows < sheetRows && size < SHEET_CHARACTERS; ) {
        const xml = sheet.row(next.value, columns);
        size += xml.length;
        yield xml;
        next = source.next();
      }
    }
    for (let count = 1; count === 1 || !next.done; count++) {
      const title = count === 1 ? name : `${name} (${count})`;
      if (count > 1) this.warn('sheet-continued', title);
      yield* this.sheet(title, columns, true, fill);
    }
  }

  *sheet(
    name: string,
    columns: readonly Column[],
    isTable: boolean,
    fill: (sheet: Sheet) => Iterable<string>,
  ): Pieces {
    const sheet = new Sheet(columns, isTable, this.#styles, this.dateFormat, (cell) =>
      this.warn('cell-too-long', `'${name}'!${cell}`),
    );
    const file = this.#open(`xl/${sheetPath(this.#sheets.length)}`);
    let xml = sheet.start();
    for (const row of fill(sheet)) {
      xml += row;
      if (xml.length < PIECE) continue;
      file.push(this.#encoder.encode(xml));
      xml = '';
      yield* this.#ready.splice(0);
    }
    file.push(this.#encoder.encode(xml + sheet.end()), true);
    const filtered = isTable ? `$A$1:$${sheet.lastColumn}$${sheet.rows}` : undefined;
    this.#sheets.push({ name, filtered });
  }

  *end(): Pieces {
    const files = { 'xl/styles.xml': this.#styles.xml(), ...packageFiles(this.#sheets) };
    for (const [path, xml] of Object.entries(files)) {
      this.#open(path).push(this.#encoder.encode(xml), true);
    }
    this.#zip.end();
    yield* this.#ready.splice(0);
  }

  #open(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: 2 });
    this.#zip.add(file);
    return file;
  }
}

/** Short enough for " (2)" to follow within a spreadsheet's 31 characters. */
function sheetName({ register, apart }: Part, { context: { words } }: Book): string {
  if (!apart) return register || words.book;
  return register ? `${words.apart}, ${register.slice(0, 5).toLowerCase()}.` : words.apart;
}

function* totalsSheet(book: Book, workbook: Workbook): Pieces {
  const { words } = book.context;
  const tables = totalsTables(book);
  const widest = tables.reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
  yield* workbook.sheet(words.totals, widest.columns, false, function* (sheet) {
    yield sheet.row([words.book], [], 'bold');
    for (const line of [book.options.libraryName, selectionInWords(book)]) {
      if (line) yield sheet.row([line], []);
    }
    for (const { columns, rows, summed } of tables) {
      yield sheet.row([], []) + sheet.headings(columns);
      for (const row of rows) {
        yield sheet.row(row, columns, summed && row === rows.at(-1) ? 'bold' : undefined);
      }
    }
  });
}

export function* writeXlsx(
  book: Book,
  options: InventoryWriteOptions,
  sheetRows = SHEET_ROWS,
): Pieces {
  const dateFormat = book.context.language === 'en' ? 'yyyy\\-mm\\-dd' : 'dd\\.mm\\.yyyy';
  const warn = warnerFor(book, options);
  let inHand: BookEntry | undefined;
  const workbook = new Workbook(dateFormat, sheetRows, (rule, detail) =>
    warn(rule, detail, inHand),
  );
  let done = 0;
  function* rowsOf(part: Part): Generator<string[]> {
    for (const entry of part.entries) {
      inHand = entry;
      yield book.cells(entry, part);
      if (++done % 1000 === 0) options.onProgress?.(done);
    }
    inHand = undefined;
  }
  for (const part of book.parts()) {
    yield* workbook.table(sheetName(part, book), part.columns, rowsOf(part));
  }
  options.onProgress?.(done);
  yield* totalsSheet(book, workbook);
  for (const [title, { columns, rows }] of faultTables(book)) {
    yield* workbook.table(title, columns, rows);
  }
  yield* workbook.end();
}

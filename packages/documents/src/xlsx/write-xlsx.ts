import { Zip, ZipDeflate } from 'fflate';
import { MESSAGES } from '../messages/index.ts';
import { warn } from '../table/losses.ts';
import {
  type Block,
  eachRow,
  isTable,
  type Report,
  type ReportOptions,
  type Section,
  type Table,
} from '../table/model.ts';
import { packageFiles, type SheetEntry, sheetPath } from './package.ts';
import { Sheet, type SheetContext } from './sheet.ts';
import { planSheet, type SheetPlan } from './sheet-plan.ts';
import { Styles } from './styles.ts';

/** The most that a sheet holds, with its header. */
const SHEET_ROWS = 1_048_576;
/** A part of a ZIP file ends at 4 GB, and a character is at most three bytes. */
const SHEET_CHARACTERS = 1_400_000_000;
const PIECE = 1 << 18;
const ROOM_TO_SIGN = '_'.repeat(32);

type Pieces = Generator<Uint8Array>;

/** A sheet that is being written, with the XML that is not yet zipped. */
interface OpenSheet {
  readonly sheet: Sheet;
  readonly file: ZipDeflate;
  xml: string;
  zipped: number;
}

/** A workbook that is zipped as it is written. Its list of sheets comes last, once it is known. */
class Workbook {
  readonly #sheets: SheetEntry[] = [];
  readonly #context: SheetContext;
  readonly #encoder = new TextEncoder();
  readonly #ready: Uint8Array[] = [];
  readonly #zip = new Zip((error, piece) => {
    if (error) throw error;
    this.#ready.push(piece);
  });
  #done = 0;

  constructor(
    readonly report: Report,
    readonly options: ReportOptions,
    readonly sheetRows: number,
  ) {
    this.#context = {
      styles: new Styles(),
      dateFormat: MESSAGES[report.language].dates.inSheet,
      onLoss: (rule, place, row) => warn(options, rule, place, row),
    };
  }

  /** Rows that do not fit on the sheet go on to "Name (2)", and so on. */
  *section(section: Section, name: string): Pieces {
    const plan = planSheet(section, this.report);
    let open = this.#open(name, plan);
    let count = 1;
    if (!plan.list) open.xml += this.#masthead(section, open.sheet);
    for (const block of section.blocks) {
      open.xml += plan.list ? open.sheet.headings(plan.columns) : opening(block, open.sheet);
      if (!isTable(block)) continue;
      for (const row of eachRow(block.rows)) {
        if (open.sheet.rows >= this.sheetRows || open.zipped >= SHEET_CHARACTERS) {
          this.#close(open);
          open = this.#open(`${name} (${++count})`, plan);
          warn(this.options, 'sheet-continued', open.sheet.name);
          open.xml += open.sheet.headings(block.columns);
        }
        open.xml += open.sheet.row(row, block.columns);
        if (++this.#done % 1000 === 0) this.options.onProgress?.(this.#done);
        if (open.xml.length >= PIECE) yield* this.#flush(open);
      }
    }
    this.#close(open);
    this.options.onProgress?.(this.#done);
  }

  *end(): Pieces {
    const files = { 'xl/styles.xml': this.#context.styles.xml(), ...packageFiles(this.#sheets) };
    for (const [path, xml] of Object.entries(files)) {
      this.#file(path).push(this.#encoder.encode(xml), true);
    }
    this.#zip.end();
    yield* this.#ready.splice(0);
  }

  #masthead({ title, blocks }: Section, sheet: Sheet): string {
    const hasOwnTitle = blocks.some((block) => 'text' in block && block.look === 'title');
    const heading = hasOwnTitle ? '' : sheet.line(title, 'title');
    return heading + this.report.masthead.map((line) => line && sheet.line(line)).join('');
  }

  #open(name: string, plan: SheetPlan): OpenSheet {
    const sheet = new Sheet(name, plan, this.#context);
    const file = this.#file(`xl/${sheetPath(this.#sheets.length)}`);
    return { sheet, file, xml: sheet.start(), zipped: 0 };
  }

  #flush(open: OpenSheet): Uint8Array[] {
    open.file.push(this.#encoder.encode(open.xml));
    open.zipped += open.xml.length;
    open.xml = '';
    return this.#ready.splice(0);
  }

  #close({ sheet, file, xml }: OpenSheet): void {
    file.push(this.#encoder.encode(xml + sheet.end()), true);
    this.#sheets.push(sheet.entry());
  }

  #file(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: 2 });
    this.#zip.add(file);
    return file;
  }
}

function tableOpening({ caption, columns, rows, whenEmpty }: Table, sheet: Sheet): string {
  const above = caption ? sheet.line(caption, 'strong') : '';
  return above + (rows.length === 0 && whenEmpty ? sheet.line(whenEmpty) : sheet.headings(columns));
}

/** An empty row, and then all of a block but the rows of a table. */
function opening(block: Block, sheet: Sheet): string {
  if ('signatures' in block) {
    const lines = block.signatures.flatMap((label) => ['', `${label}: ${ROOM_TO_SIGN}`]);
    return lines.map((line) => sheet.line(line)).join('');
  }
  const space = sheet.rows > 0 ? sheet.line('') : '';
  return space + (isTable(block) ? tableOpening(block, sheet) : sheet.line(block.text, block.look));
}

export function* writeXlsx(report: Report, options: ReportOptions, sheetRows = SHEET_ROWS): Pieces {
  const workbook = new Workbook(report, options, sheetRows);
  for (const section of report.sections) {
    if (section.sheet) yield* workbook.section(section, section.sheet);
  }
  yield* workbook.end();
}

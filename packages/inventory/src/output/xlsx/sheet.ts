import type { Look, Styles } from '@signatura/documents/internal';
import { columnName, DECLARATION, escapeXml, SPREADSHEET } from '@signatura/documents/internal';
import type { Column } from '../../columns/column.ts';
import { isDateCell, moneyIn } from '../../columns/notation.ts';
import { heightAttribute, linesOf } from './row-height.ts';

const DAY = 86_400_000;
/** The serial number of 1 January 1970. */
const EPOCH = 25_569;
/** Spreadsheets disagree about the days before this one, so those stay text. */
const FIRST_DATE = '1900-03-01';
/** A spreadsheet keeps 15 digits. An amount with more stays text, and exact. */
const MOST_DIGITS = 15;
const MOST_CHARACTERS = 32_767;
const HALF_A_PAIR = /[\ud800-\udbff]$/;

/** One worksheet as XML, made a row at a time. */
export class Sheet {
  rows = 0;
  readonly #names: readonly string[];
  readonly #widths: readonly number[];

  constructor(
    /** They set the widths. */
    readonly columns: readonly Column[],
    /** Whether it is one table, whose first row is frozen and has filters. */
    readonly isTable: boolean,
    readonly styles: Styles,
    readonly dateFormat: string,
    /** Hears the address of each cell that is too long. */
    readonly onCut: (cell: string) => void,
  ) {
    this.#names = columns.map((_, at) => columnName(at));
    this.#widths = columns.map(({ width, heading }) => {
      const longestWord = Math.max(...heading.split(' ').map(({ length }) => length));
      return Math.max(width, longestWord) + 3;
    });
  }

  get lastColumn(): string {
    return this.#names.at(-1) ?? 'A';
  }

  start(): string {
    const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
    const widths = this.#widths.map(
      (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
    );
    return (
      `${DECLARATION}<worksheet xmlns="${SPREADSHEET}">` +
      `<sheetPr><pageSetUpPr fitToPage="${this.columns.length <= 20 ? 1 : 0}"/></sheetPr>` +
      `<sheetViews><sheetView workbookViewId="0">${this.isTable ? pane : ''}</sheetView></sheetViews>` +
      `<sheetFormatPr defaultRowHeight="15"/><cols>${widths.join('')}</cols><sheetData>`
    );
  }

  headings(columns: readonly Column[]): string {
    return this.row(
      columns.map(({ heading }) => heading),
      [],
      'heading',
    );
  }

  row(cells: readonly string[], columns: readonly Column[], look?: Look): string {
    const number = ++this.rows;
    // A line that stands alone runs on over the empty cells beside it. In a table it would be clipped.
    const style = this.styles.of('@', look ?? (columns.length > 0 ? 'wrapped' : 'plain'));
    const wraps = look === 'heading' || (!look && columns.length > 0);
    let xml = '';
    let lines = 1;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (!cell) continue;
      const { kind = 'text' } = columns[at] ?? {};
      const value = kind === 'text' ? undefined : this.#value(cell, kind, look ?? 'fitted');
      if (cell.length > MOST_CHARACTERS) this.onCut(`${this.#names[at]}${number}`);
      if (wraps && !value) lines = Math.max(lines, linesOf(cell, this.#widths[at] ?? 10, !!look));
      xml += `<c r="${this.#names[at]}${number}" ${value ?? text(cell, style)}</c>`;
    }
    return `<row r="${number}"${heightAttribute(lines)}>${xml}</row>`;
  }

  end(): string {
    const filter = this.isTable ? `<autoFilter ref="A1:${this.lastColumn}${this.rows}"/>` : '';
    return (
      `</sheetData>${filter}<printOptions gridLines="1"/>` +
      '<pageMargins left="0.4" right="0.4" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>' +
      '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>' +
      '<headerFooter><oddFooter>&amp;R&amp;P / &amp;N</oddFooter></headerFooter>' +
      `<ignoredErrors><ignoredError sqref="A1:${this.lastColumn}${this.rows}" numberStoredAsText="1"/></ignoredErrors>` +
      '</worksheet>'
    );
  }

  #value(cell: string, kind: Column['kind'], look: Look): string | undefined {
    const number = (format: string, value: string | number): string =>
      `s="${this.styles.of(format, look)}"><v>${value}</v>`;
    if (kind === 'count') return cell.length <= MOST_DIGITS ? number('#,##0', cell) : undefined;
    if (kind === 'date') {
      const isReal = cell >= FIRST_DATE && isDateCell(cell);
      return isReal ? number(this.dateFormat, Date.parse(cell) / DAY + EPOCH) : undefined;
    }
    const { amount, currency } = moneyIn(cell) ?? {};
    if (!amount || amount.length > MOST_DIGITS + 1) return undefined;
    const digits = `#,##0.${'0'.repeat(amount.length - amount.indexOf('.') - 1)}`;
    return number(currency ? `${digits} "${currency}"` : digits, amount);
  }
}

/** An inline string in a text cell: never a formula, not even after it is edited. */
function text(cell: string, style: number): string {
  const fitting =
    cell.length > MOST_CHARACTERS
      ? `${cell.slice(0, MOST_CHARACTERS - 1).replace(HALF_A_PAIR, '')}…`
      : cell;
  return `s="${style}" t="inlineStr"><is><t>${escapeXml(fitting)}</t></is>`;
}

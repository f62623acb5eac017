import type { LossRule } from '../messages/en.ts';
import { panesOf, spansOf } from '../table/headings.ts';
import type { Column, Row } from '../table/model.ts';
import { MOST_CHARACTERS, numberIn, textCell } from './cell.ts';
import type { SheetEntry } from './package.ts';
import { heightAttributes, linesOf, MOST_LINES } from './row-height.ts';
import { type SheetPlan, UPRIGHT_LINES } from './sheet-plan.ts';
import type { Look, Styles } from './styles.ts';
import { columnName, DECLARATION, SPREADSHEET } from './xml.ts';

/** How much wider and taller a title is than other text. */
const TITLE_SCALE = 1.3;
const NUMBER: readonly [Look, Look] = ['fitted', 'bold'];
const BEFORE_TEXT: readonly [Look, Look] = ['spaced', 'spacedBold'];

export interface SheetContext {
  readonly styles: Styles;
  readonly dateFormat: string;
  /** `place` is a cell's address with its sheet. */
  onLoss(rule: LossRule, place: string, row?: Row): void;
}

function hasGroups(columns: readonly Column[]): boolean {
  return columns.some(({ group }) => group);
}

/** One worksheet as XML, made a row at a time. */
export class Sheet {
  rows = 0;
  readonly #names: readonly string[];
  readonly #merged: string[] = [];
  /** The rows of headings that every page repeats. */
  readonly #headings: string[] = [];

  constructor(
    readonly name: string,
    readonly plan: SheetPlan,
    readonly context: SheetContext,
  ) {
    this.#names = plan.widths.map((_, at) => columnName(at));
  }

  start(): string {
    const { list, widths, isFitted } = this.plan;
    const columns = widths.map(
      (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
    );
    return (
      `${DECLARATION}<worksheet xmlns="${SPREADSHEET}">` +
      `<sheetPr><pageSetUpPr fitToPage="${isFitted ? 1 : 0}"/></sheetPr>` +
      `<sheetViews><sheetView workbookViewId="0">${list ? this.#pane() : ''}</sheetView></sheetViews>` +
      `<sheetFormatPr defaultRowHeight="15"/><cols>${columns.join('')}</cols><sheetData>`
    );
  }

  headings(columns: readonly Column[]): string {
    const first = this.rows + 1;
    const groups = hasGroups(columns) ? this.#groups(columns) : '';
    const number = ++this.rows;
    if (this.plan.repeatsHeadings && columns === this.plan.columns)
      this.#headings.push(`$${first}:$${number}`);
    let lines = 1;
    const cells = columns.map(({ heading, upright }, at) => {
      lines = Math.max(lines, upright ? UPRIGHT_LINES : linesOf(heading, this.#width(at), true));
      return this.#text(at, heading, upright ? 'upright' : 'heading', true);
    });
    const isFixed = columns.some(({ upright }) => upright);
    return `${groups}<row r="${number}"${heightAttributes(lines, isFixed)}>${cells.join('')}</row>`;
  }

  row(row: Row, columns: readonly Column[]): string {
    const number = ++this.rows;
    const { styles, dateFormat } = this.context;
    // A list prints with its grid. A table among paragraphs needs rules of its own.
    const boxed = !this.plan.list;
    const isTotal = row.look === 'total';
    let xml = '';
    let lines = 1;
    for (const [at, { kind }] of columns.entries()) {
      const cell = row.cells[at] ?? '';
      if (!cell && !boxed) continue;
      const value = numberIn(cell, kind, dateFormat);
      if (value) {
        const [plain, bold] = columns[at + 1]?.kind === 'text' ? BEFORE_TEXT : NUMBER;
        const style = styles.of(value[1], isTotal ? bold : plain, boxed);
        xml += `<c r="${this.#names[at]}${number}" s="${style}"><v>${value[0]}</v></c>`;
        continue;
      }
      const own = linesOf(cell, this.#width(at), isTotal);
      this.#reportLoss(at, cell, own, row);
      lines = Math.max(lines, own);
      xml += this.#text(at, cell, isTotal ? 'strong' : 'wrapped', boxed);
    }
    return `<row r="${number}"${heightAttributes(lines, false)}>${xml}</row>`;
  }

  /** A row of text across the whole sheet. */
  line(text: string, look: 'wrapped' | 'strong' | 'title' = 'wrapped'): string {
    const number = ++this.rows;
    if (text === '') return `<row r="${number}"></row>`;
    const last = this.plan.widths.length - 1;
    if (last > 0) this.#merged.push(`A${number}:${this.#names[last]}${number}`);
    const scale = look === 'title' ? TITLE_SCALE : 1;
    const lines = linesOf(text, this.#width(0, last) / scale, look !== 'wrapped') * scale;
    this.#reportLoss(0, text, lines);
    const cell = this.#text(0, text, look, false);
    return `<row r="${number}"${heightAttributes(lines, true)}>${cell}</row>`;
  }

  end(): string {
    const all = `A1:${this.#names.at(-1)}${this.rows}`;
    const merged = this.#merged.map((range) => `<mergeCell ref="${range}"/>`);
    return [
      '</sheetData>',
      this.#hasFilters ? `<autoFilter ref="${all}"/>` : '',
      merged.length > 0 ? `<mergeCells>${merged.join('')}</mergeCells>` : '',
      this.plan.pageSetup,
      `<ignoredErrors><ignoredError sqref="${all}" numberStoredAsText="1"/></ignoredErrors>`,
      '</worksheet>',
    ].join('');
  }

  /** What the workbook's list of sheets says of this one, once all its rows are known. */
  entry(): SheetEntry {
    const { columns } = this.plan;
    const range = (first: number, last: number): string =>
      `$${this.#names.at(first)}$1:$${this.#names.at(last)}$${this.rows}`;
    // A sheet that is fitted to the page ignores page breaks, but keeps its ranges apart.
    const panes = panesOf(columns).map((places, at) =>
      range(places[at > 0 ? this.#keys : 0] ?? 0, places.at(-1) ?? 0),
    );
    const keys = this.#keys > 0 ? [`$A:$${this.#names[this.#keys - 1]}`] : [];
    return {
      name: this.name,
      filtered: this.#hasFilters ? range(0, -1) : undefined,
      printed: columns.some(({ cut, unprinted }) => cut || unprinted) ? panes : [],
      repeated: [...keys, ...this.#headings],
    };
  }

  /** Sorting would move a row of totals in among the others. */
  get #hasFilters(): boolean {
    const { list } = this.plan;
    if (!list || hasGroups(list.columns)) return false;
    return list.rows.length === 0 || list.rows.at(list.rows.length - 1)?.look !== 'total';
  }

  get #keys(): number {
    return this.plan.columns.filter(({ key }) => key).length;
  }

  #pane(): string {
    const rows = hasGroups(this.plan.columns) ? 2 : 1;
    const keys = this.#keys;
    const across = keys > 0 ? `xSplit="${keys}" ` : '';
    const active = keys > 0 ? 'bottomRight' : 'bottomLeft';
    return `<pane ${across}ySplit="${rows}" topLeftCell="${columnName(keys)}${rows + 1}" activePane="${active}" state="frozen"/>`;
  }

  #groups(columns: readonly Column[]): string {
    const number = ++this.rows;
    let xml = '';
    let lines = 1;
    for (const { group = '', first, last } of spansOf(columns)) {
      if (last > first) {
        this.#merged.push(`${this.#names[first]}${number}:${this.#names[last]}${number}`);
      }
      lines = Math.max(lines, linesOf(group, this.#width(first, last), true));
      for (let at = first; at <= last; at++) {
        xml += this.#text(at, at === first ? group : '', 'group', true);
      }
    }
    return `<row r="${number}"${heightAttributes(lines, true)}>${xml}</row>`;
  }

  #width(first: number, last = first): number {
    let width = 0;
    for (let at = first; at <= last; at++) width += this.plan.widths[at] ?? 0;
    return width;
  }

  #text(at: number, text: string, look: Look, boxed: boolean): string {
    const style = this.context.styles.of('@', look, boxed);
    return textCell(`${this.#names[at]}${this.rows}`, style, text);
  }

  #reportLoss(at: number, text: string, lines: number, row?: Row): void {
    if (lines <= MOST_LINES && text.length <= MOST_CHARACTERS) return;
    const rule = text.length > MOST_CHARACTERS ? 'cell-too-long' : 'row-too-tall';
    this.context.onLoss(rule, `'${this.name}'!${this.#names[at]}${this.rows}`, row);
  }
}

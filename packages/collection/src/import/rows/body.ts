import { type Cell, cellText, type SheetRow } from '@signatura/documents/internal';
import type { SheetLayout } from '../columns/layout.ts';
import { meaningIn, OTHER_WORDS } from '../columns/vocabulary.ts';
import { type Report, RowRefusal } from '../report.ts';

/** A sign or a word that stands for the cell above. Only short cells are looked at. */
const DITTO = /^(?:[-–— ]*(?:["“”„〃»]{1,2}|\/\/|\|\||'')[-–— ]*|ditto|същото|същият|исто|isto)$/i;
const LONGEST_DITTO = 8;
/** `Total`, `Total: 12 copies` and `Total for 2025`, but not the title `Total recall`. */
const CAPTION = /^(\p{L}+(?: \p{L}+)?)(?: (?:for|за|za) .*|\s*[:(\d].*|\W*)$/u;
const SUM = /^[\d\s.,'’-]+[\p{L}€$£]{0,4}\.?$|^[\p{L}€$£]{1,3} ?[\d\s.,]+$|^=/u;
/** A row with one of these names a book. */
const NAMING: readonly unknown[] = [
  'f',
  '9',
  '200a',
  'description',
  'standardNumber',
  '010a',
  '000x',
  'callNumber',
];

function isRuledOut(cell: Cell = ''): boolean {
  return cell === '' || (typeof cell === 'string' && /^[-–—]+$/.test(cell));
}

function isTotalWord(text: string, inTitle: boolean): boolean {
  const opening = inTitle ? CAPTION.exec(text)?.[1] : /^\p{L}+/u.exec(text)?.[0];
  return [opening ?? '', text].some((words) => meaningIn(OTHER_WORDS, words) === 'total');
}

/** Tells the rows that are copies from the captions, totals and repeated headings between them. */
export class Body {
  readonly #numberAt: number;
  readonly #titleAt: number;
  readonly #naming: readonly number[];
  /** The cells that a merge from above covers, by row. */
  readonly #covered = new Map<number, [at: number, cell: Cell][]>();
  /** Rows with a cell that is merged over three columns or more. */
  readonly #banners = new Set<number>();
  #above: SheetRow | undefined;

  constructor(
    readonly layout: SheetLayout,
    readonly report: Report,
  ) {
    const { columns, sheet, body } = layout;
    const places = (slots: readonly unknown[]): number[] =>
      columns.filter(({ slot }) => slots.includes(slot)).map(({ at }) => at);
    [this.#numberAt = -1] = places(['f']);
    [this.#titleAt = -1] = places(['200a', 'description']);
    this.#naming = places(NAMING);
    const rows = new Map(sheet.merged.length > 0 ? body.map((row) => [row.number, row]) : []);
    const last = body.at(-1)?.number ?? 0;
    for (const { top, bottom, left, right } of sheet.merged) {
      if (right - left >= 2) this.#banners.add(top);
      const cell = rows.get(top)?.cells[left] ?? '';
      for (let row = top + 1; cell !== '' && row <= Math.min(bottom, last); row++)
        this.#covered.set(row, [...(this.#covered.get(row) ?? []), [left, cell]]);
    }
  }

  #repeatsHeader({ cells }: SheetRow): boolean {
    const { header, sheet } = this.layout;
    const at = this.#naming[0] ?? 0;
    if (cells[at] !== header.headings[at]) return false;
    const headings = sheet.rows.find(({ number }) => number === header.row)?.cells;
    return cells.every((cell, column) => cell === headings?.[column]);
  }

  #isCaption({ cells, number }: SheetRow): boolean {
    const filled = cells.filter((cell) => cell !== '');
    const typedNumber = cellText(cells[this.#numberAt]);
    const isNumber = /\d/.test(typedNumber) && !/\p{L}{3}.*\s|\s.*\p{L}{3}|:/u.test(typedNumber);
    if (isNumber && filled.length > 3) return false;
    const title = cellText(cells[this.#titleAt]);
    const words = filled.map(cellText).filter((text) => !SUM.test(text));
    // A total may count the copies under their numbers, but it has no author beside its label.
    const [label = ''] = words;
    const isLabelled = isTotalWord(label, label === title);
    if (isLabelled && (label === title ? words.length === 1 : !/\p{L}{5}/u.test(title)))
      return true;
    if (isNumber) return false;
    const isUnnamed = this.#naming.every((at) => (cells[at] ?? '') === '');
    if (isUnnamed && words.length === 0) return true;
    if (filled.length > 1) return !title && filled.length < 4 && /:/.test(label);
    if (this.layout.columns.length === 1) return this.#numberAt >= 0;
    const standsApart = number > (this.#above?.number ?? this.layout.header.row) + 1;
    if (title) return this.#banners.has(number) || (standsApart && this.layout.columns.length > 2);
    return isUnnamed || typedNumber !== '' || /\p{L}{3}.*\s/u.test(label);
  }

  /** Gives the row the cells that it shares with the one above, by a merge or a ditto mark. */
  #filledIn(row: SheetRow): SheetRow {
    const { report, layout } = this;
    let cells: Cell[] | undefined;
    for (const [at, cell] of this.#covered.get(row.number) ?? []) {
      const { slot, heading } = layout.columns.find((column) => column.at === at) ?? {};
      if (slot === 'f') throw new RowRefusal('merged-number', report.words.mergedNumber, heading);
      if (slot === '3')
        report.warn(
          'merged-price',
          report.words.mergedPrice,
          { sheet: layout.sheet.name, row: row.number },
          heading,
        );
      cells ??= [...row.cells];
      cells[at] = cell;
    }
    for (const { at } of layout.columns) {
      const cell = row.cells[at];
      const isShort = typeof cell === 'string' && cell !== '' && cell.length <= LONGEST_DITTO;
      if (!isShort || at === this.#numberAt || !this.#above || !DITTO.test(cell)) continue;
      cells ??= [...row.cells];
      cells[at] = this.#above.cells[at] ?? '';
    }
    return cells ? { ...row, cells: Array.from(cells, (cell) => cell ?? '') } : row;
  }

  #expectWhole({ cells }: SheetRow): void {
    const { header, sheet, columns } = this.layout;
    const { words } = this.report;
    // Only a CSV has no name. Its cells shift when a separator is not quoted.
    if (sheet.name !== '') return;
    const [first] = cells;
    if (typeof first === 'object')
      throw new RowRefusal('broken-row', words.openQuotation(cellText(first)));
    const named = columns.findLast(({ slot }) => slot !== undefined)?.at ?? 0;
    const width = header.row > 0 ? Math.max(header.headings.length, named + 1) : cells.length;
    if (cells.length <= width) return;
    const last = cells.slice(width).findLast(Boolean);
    if (last) throw new RowRefusal('broken-row', words.tooManyCells(cellText(last)));
  }

  /** The cells of a copy, or undefined for a row that is none. */
  cellsOf(typed: SheetRow): readonly Cell[] | undefined {
    const { report, layout } = this;
    if (report.table.items) return typed.cells;
    this.#expectWhole(typed);
    if (this.#repeatsHeader(typed)) return undefined;
    if (layout.isFullBook && typed.cells.filter(Boolean).length > 3) return typed.cells;
    if (typed.cells.every(isRuledOut)) return undefined;
    const row = this.#filledIn(typed);
    if (this.#isCaption(row)) {
      const text = row.cells.map(cellText).filter(Boolean).join(' ');
      report.warn('not-a-copy', report.words.notACopy(text), {
        sheet: layout.sheet.name,
        row: row.number,
      });
      return undefined;
    }
    if (this.#naming.every((at) => isRuledOut(row.cells[at])))
      throw new RowRefusal('no-book', report.words.noBook);
    this.#above = row;
    return row.cells;
  }
}

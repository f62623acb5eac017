import {
  cellText,
  columnName,
  type SheetRow,
  type TableSheet,
} from '@signatura/documents/internal';
import type { Language } from '@signatura/scripts';
import { ITEM_VALUES } from '../items.ts';
import { IMPORT_MESSAGES } from '../messages/index.ts';
import type { HoldingsTable, MappingOptions, SheetMapping } from '../types.ts';
import { findHeader, type Header } from './header.ts';
import { currencyIn, languageOf, type Meaning, meaningOf } from './headings.ts';
import { entryOf, expectSlot, type Slot, slotOf } from './values.ts';
import { bare } from './vocabulary.ts';

export interface Column extends Partial<Meaning> {
  readonly at: number;
  readonly letter: string;
  readonly heading: string;
  readonly slot: Slot | undefined;
  readonly source: 'heading' | 'chosen' | 'none';
}

/** A sheet with its columns understood. */
export interface SheetLayout {
  readonly sheet: TableSheet;
  readonly header: Header;
  readonly body: readonly SheetRow[];
  /** Without those that have neither a heading nor a cell. */
  readonly columns: readonly Column[];
  /** Whether it is our own `full` book, whose cells are what the records held. */
  readonly isFullBook: boolean;
  /** The letter table that its headings suggest. */
  readonly language: Language | undefined;
  readonly skipped?: 'notCopies' | 'hidden' | 'notChosen';
}

const NO_HEADER: Header = { row: 0, headings: [], bodyAt: 0 };
const TITLES: readonly unknown[] = ['200a', 'description', 'standardNumber', '010a'];
const NUMBERS: readonly unknown[] = ['f', '9', 'callNumber'];
const FIRST_ROWS = 10;

/** The user's word on the columns. A name is a heading if the table has it, else a letter. */
class Choices {
  readonly #values = new Map<string, string>();
  readonly #asked: readonly string[];
  readonly #used = new Set<string>();

  constructor(
    options: MappingOptions,
    readonly itemTag: string | undefined,
  ) {
    for (const [name, value] of Object.entries({
      ...options.import?.columns,
      ...options.columns,
    })) {
      expectSlot(value);
      this.#values.set(this.#key(name), value || 'blank');
    }
    this.#asked = Object.keys(options.columns ?? {});
  }

  /** An item's subfield is `995k`, `$k` or `k`, and its case matters. */
  #key(name: string): string {
    if (this.itemTag) return name.replace(this.itemTag, '').replace(/[ $]/g, '');
    return /^[a-z]{1,2}$/i.test(name) ? name.toLowerCase() : bare(name) || name;
  }

  has(heading: string): boolean {
    return heading !== '' && this.#values.has(this.#key(heading));
  }

  valueFor(name: string): string | undefined {
    this.#used.add(this.#key(name));
    return this.#values.get(this.#key(name));
  }

  /** A profile serves many sheets, but a name given for this one must be in it. */
  expectAllUsed(layouts: readonly SheetLayout[]): void {
    const name = this.#asked.find((asked) => !this.#used.has(this.#key(asked)));
    if (name === undefined || layouts.length === 0) return;
    const known = layouts.flatMap(({ columns }) => columns.map((one) => one.heading || one.letter));
    throw new RangeError(
      `There is no column "${name}". There are: ${[...new Set(known)].join(', ')}.`,
    );
  }
}

/** Whether the column counts the rows, as `№` does in a supplier's list. */
function countsRows(body: readonly SheetRow[], at: number): boolean {
  const texts = body
    .map(({ cells }) => cellText(cells[at]))
    .filter((text) => /^\d+\.?$/.test(text));
  return texts.length > 0 && texts.every((text, index) => Number(text) === index + 1);
}

/** Whether a column that was known by its heading must leave its place to `other`. */
function givesWay(column: Column, other: Column): boolean {
  const { slot = '' } = column;
  if (other === column || other.slot !== slot || slot === 'blank' || slot === 'keep') return false;
  if (column.isTicked || other.isTicked || (slot !== '3' && entryOf(slot)?.list)) return false;
  if (slot === '3' && column.currency && other.currency && column.currency !== other.currency)
    return !!column.loose && !other.loose;
  const rank = ({ source, loose, value }: Column): number =>
    source === 'chosen' ? 0 : loose ? 3 : value === 'amount' ? 2 : 1;
  return rank(other) < rank(column) || (rank(other) === rank(column) && other.at < column.at);
}

/** Our books give the price again, as what was counted or in a column for each currency. */
function repeatsPrice({ value, heading, currency }: Column, columns: readonly Column[]): boolean {
  return columns.some((other) =>
    value === 'amount'
      ? other.value === '3'
      : other.slot === '3' && heading === `${other.heading}, ${currency}`,
  );
}

function columnsOf(
  { headings }: Header,
  body: readonly SheetRow[],
  choices: Choices,
  options: MappingOptions,
): Column[] {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const { itemTag } = choices;
  return Array.from({ length: width }, (_, at): Column[] => {
    const [heading = '', letter] = [headings[at], columnName(at)];
    if (!heading && body.every(({ cells }) => (cells[at] ?? '') === '')) return [];
    const isLetter = !itemTag && !headings.some((other) => other.toUpperCase() === letter);
    const byLetter = isLetter ? choices.valueFor(letter) : undefined;
    const chosen = byLetter ?? (heading ? choices.valueFor(heading) : undefined);
    const place = { at, letter, heading };
    if (chosen) {
      const currency = currencyIn(heading);
      return [{ ...place, value: chosen, currency, slot: slotOf(chosen), source: 'chosen' }];
    }
    const item = ITEM_VALUES[heading];
    const meaning = itemTag ? item && { value: item, loose: false } : meaningOf(heading);
    if (!meaning) return [{ ...place, slot: undefined, source: 'none' }];
    const mayCount = options.assign && meaning.loose && meaning.value === 'inventoryNumber';
    const value = mayCount && countsRows(body, at) ? 'blank' : meaning.value;
    return [{ ...place, ...meaning, value, slot: slotOf(value), source: 'heading' }];
  }).flat();
}

function layOut(sheet: TableSheet, choices: Choices, options: MappingOptions): SheetLayout {
  const isKnown = (text: string): boolean => choices.has(text) || meaningOf(text) !== undefined;
  const header = findHeader(sheet, choices.itemTag ? () => true : isKnown) ?? NO_HEADER;
  const body = sheet.rows.slice(header.bodyAt);
  const found = columnsOf(header, body, choices, options);
  const has = (slot: Slot): boolean => found.some((column) => column.slot === slot);
  const isFullBook = has('tag') && has('indicators');
  // In a list of serials, "Брой" is an issue.
  const isIssue = ({ loose, slot }: Column): boolean => !!loose && slot === 'copies' && has('j');
  const columns = found.map((column): Column => {
    if (column.source !== 'heading') return column;
    if (repeatsPrice(column, found)) return { ...column, value: 'blank', slot: 'blank' };
    // Koha's location and branch both stay: the first that an item has is its sublocation.
    const rivals = choices.itemTag ? found.filter(({ source }) => source === 'chosen') : found;
    const loses = isIssue(column) || rivals.some((other) => givesWay(column, other));
    return loses ? { ...column, value: undefined, slot: undefined, source: 'none' } : column;
  });
  return { sheet, header, body, columns, isFullBook, language: languageOf(header.headings) };
}

/** Finds each sheet's headings and what they mean, and which sheets list copies. */
export function layOutSheets(table: HoldingsTable, options: MappingOptions): SheetLayout[] {
  const choices = new Choices(options, table.items?.tag);
  const names = table.sheets.map(({ name }) => name);
  const named = options.sheets?.map((asked) => {
    const name =
      names.find((known) => known === asked) ?? names.find((known) => bare(known) === bare(asked));
    if (name !== undefined || names.length === 0) return name;
    throw new RangeError(`There is no sheet "${asked}". There are: ${names.join(', ') || 'none'}.`);
  });
  const layouts = table.sheets
    .filter(({ rows }) => rows.length > 0)
    .map((sheet) => layOut(sheet, choices, options));
  choices.expectAllUsed(layouts);
  const has = ({ columns }: SheetLayout, slots: readonly unknown[]): boolean =>
    columns.some(({ slot }) => slots.includes(slot));
  // Beside a sheet with titles, one with only numbers is a list about the copies.
  const anyTitles = !named && layouts.some((layout) => !layout.sheet.hidden && has(layout, TITLES));
  return layouts.map((layout) => {
    if (named && !named.includes(layout.sheet.name)) return { ...layout, skipped: 'notChosen' };
    if (!named && layout.sheet.hidden) return { ...layout, skipped: 'hidden' };
    const listsCopies = table.items || has(layout, TITLES) || (!anyTitles && has(layout, NUMBERS));
    return listsCopies ? layout : { ...layout, skipped: 'notCopies' };
  });
}

export function mappingOf(layout: SheetLayout, { locale = 'en' }: MappingOptions): SheetMapping {
  const { sheet, header, body, columns, skipped } = layout;
  return {
    sheet: sheet.name,
    headerRow: header.row,
    ...(skipped && { skipped: IMPORT_MESSAGES[locale][skipped] }),
    columns: columns.map(({ letter, heading, value, source }) => ({
      letter,
      heading,
      value,
      source,
    })),
    firstRows: body
      .slice(0, FIRST_ROWS)
      .map(({ cells }) => columns.map(({ at }) => cellText(cells[at]))),
  };
}

/**
 * Says what each column of a table is taken to hold, with its first rows. It is quick, so a page
 * can call it again after each correction.
 *
 * @example
 * const table = await readHoldingsTable('Заглавие;Полица\nПод игото;З');
 * mapColumns(table, { columns: { Полица: 'location' } })[0]?.columns[1]?.value; // 'location'
 */
export function mapColumns(table: HoldingsTable, options: MappingOptions = {}): SheetMapping[] {
  return layOutSheets(table, options).map((layout) => mappingOf(layout, options));
}

import { type Cell, cellText } from '@signatura/documents/internal';
import {
  CODE_LISTS,
  type CodeBook,
  type CodeListName,
  type Entry,
  readDate,
  tidy,
} from '@signatura/holdings/internal';
import type { Column, SheetLayout } from '../columns/layout.ts';
import { entryOf, isRecordSlot } from '../columns/values.ts';
import { isTick, meaningIn, OTHER_WORDS, STATES, saysNo } from '../columns/vocabulary.ts';
import type { Messages } from '../messages/index.ts';
import { RowRefusal } from '../report.ts';
import type { ImportSettings } from '../types.ts';
import { codeFor } from './codes.ts';
import { orderShownBy, partDocument, readSheetDate } from './dates.ts';
import type { RowDraft } from './draft.ts';
import { bareNumber } from './numbers.ts';
import { decimalMarkOf, inCurrency, storedPrice } from './prices.ts';

/** What the readers of one sheet's cells share. */
export interface SheetContext {
  readonly layout: SheetLayout;
  readonly words: Messages;
  readonly codes: CodeBook;
  readonly settings: ImportSettings;
}

/** Takes a filled cell into its row. */
export type CellReader = (cell: Cell, row: RowDraft) => void;
type TextReader = (text: string, row: RowDraft, cell: Cell) => void;

const DASHES = /^[-–—?.]+$/;
const ROUNDED = /^\d(?:[.,]\d+)?e\+\d+$/i;
/** Our `full` book joins repeats so. Within one value it puts a no-break space after a semicolon. */
const BETWEEN_REPEATS = /;(?: |$)/;
/** Where a date is no slip of the spreadsheet's. */
const TAKES_DATES: readonly unknown[] = [
  'n',
  'r',
  'keep',
  'year',
  'writeOffAct',
  'stockBookEntry',
  'withdrawn',
  'lost',
];
/** These lists are a library's own, and a text that is not in them may stand. */
const OPEN_LISTS: readonly unknown[] = ['supplier', 'restriction', 'physicalForm', 'processing'];

/** A cell that is formatted as a date shows the year 2020 as a day of 1905, or of 1909 on old Macs. */
function isNumberAsDate(date: Date, slot: string): boolean {
  const year = date.getUTCFullYear();
  const isYear = slot === 'year' && date.getUTCMonth() === 0 && date.getUTCDate() === 1;
  return (year < 1910 && !isYear) || year > 9999;
}

/** A column has few dates, prices and codes, and many rows. */
export function remembering<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as Value;
  };
}

export function typedIn({ body }: SheetLayout, at: number): string[] {
  return body.flatMap(({ cells }) => (typeof cells[at] === 'string' ? (cells[at] as string) : []));
}

function dateReader({ at, heading, slot = '' }: Column, context: SheetContext): TextReader {
  const { words, settings, layout } = context;
  const order = remembering(() => settings.dateOrder ?? orderShownBy(typedIn(layout, at)));
  const read = remembering((text) => readSheetDate(text, () => order('')));
  return (text, row) => {
    const day = read(text);
    if (day.date !== undefined) {
      const guess = (): string => words.shortYear(text, day.date.slice(0, 4));
      if (day.centuryGuessed) row.report.warnOnce('short-year', guess, row.place, heading);
      row.put(slot, day.date, heading);
    } else if (day.problem === 'partial' || meaningIn(OTHER_WORDS, text) === 'nothing')
      row.keepMisfit(heading, text);
    else if (day.problem === 'ambiguous')
      throw new RowRefusal('ambiguous-date', words.ambiguousDate(text), heading);
    else throw new RowRefusal('invalid-date', words.invalidDate(text), heading);
  };
}

function priceReader(
  { at, heading, slot = '', currency }: Column,
  context: SheetContext,
): TextReader {
  const { words, layout } = context;
  const mark = remembering(() => decimalMarkOf(typedIn(layout, at)));
  const read = remembering((text) => {
    const stored = storedPrice(text, () => mark(''), words, heading);
    return currency ? inCurrency(stored, currency, words, heading) : stored;
  });
  return (text, row, cell) => {
    if (!/\d/.test(text) && ['free', 'nothing'].includes(meaningIn(OTHER_WORDS, text) ?? ''))
      return row.keepMisfit(heading, text);
    if (typeof cell !== 'number' || !/\.\d{3}/.test(text)) return row.add(slot, read(text));
    const cents = (Math.round(Number(`${text}e2`)) / 100).toFixed(2);
    row.report.warnOnce('price-rounded', () => words.priceRounded(text, cents), row.place, heading);
    row.add(slot, read(cents));
  };
}

function codeReader(
  { heading, slot = '' }: Column,
  list: CodeListName,
  context: SheetContext,
): TextReader {
  const read = remembering((text) => codeFor(text, list, context.codes));
  // "Lost" and "damaged" share a code, so the word itself is kept too.
  const saysMore = remembering(
    (text) => list === 'status' && meaningIn(STATES, text) === 'unavailable',
  );
  return (text, row) => {
    // An x is a tick, and no code of the library's own.
    const mayStand = OPEN_LISTS.includes(list) || /^(?!x$)[\da-z]{1,2}$/.test(text);
    const code = read(text) ?? (mayStand ? text : undefined);
    if (code) row.put(slot, code, heading);
    // A copy with a status that nobody has explained must not pass for available.
    else if (code === undefined && list === 'status')
      throw new RowRefusal('unknown-status', context.words.unknownStatus(text), heading);
    else if (code === undefined) row.keepMisfit(heading, text);
    if (saysMore(text)) row.note(heading, text);
  };
}

/** In place of a tick, the cell may name the donor or the invoice. That is kept as a note. */
function tickReader(column: Column, context: SheetContext): TextReader {
  const read = codeReader(column, 'acquisitionMethod', context);
  return (text, row, cell) => {
    if (saysNo(text)) return;
    read(column.heading, row, cell);
    if (!isTick(text)) row.note(column.heading, text);
  };
}

function numberReader(
  { heading, slot = '' }: Column,
  read: TextReader,
  words: Messages,
): TextReader {
  return (text, row, cell) => {
    if (ROUNDED.test(text)) throw new RowRefusal('rounded-number', words.rounded(text), heading);
    if (!/\d/.test(text) && saysNo(text)) row.keepMisfit(heading, text);
    else read(slot === 'f' ? bareNumber(text) : text, row, cell);
  };
}

function plainReader(
  { heading, slot = '' }: Column,
  entry: Entry,
  { words }: SheetContext,
): TextReader {
  const siblings = entryOf(slot.charAt(0))?.elements?.values() ?? [];
  const dated =
    entry.key === 'number' ? [...siblings].find(({ kind }) => kind === 'date') : undefined;
  const part = remembering(partDocument);
  return (text, row) => {
    if (entry.path.length > 1 && text.includes('\\'))
      throw new RowRefusal('backslash', words.backslash(text), heading);
    const [number = text, date] = (dated && part(text)) || [];
    if (dated && date) row.put(dated.path, date, heading);
    if (entry.list) row.add(slot, number);
    else row.put(slot, number, heading);
  };
}

/** A cell of our own `full` book goes back as it is, even if `check` finds fault with it. */
function storedReader(
  { heading, slot = '' }: Column,
  entry: Entry,
  context: SheetContext,
): TextReader {
  const repeats = entryOf(slot.charAt(0))?.list;
  const read = remembering((text): string => {
    if (entry.kind === 'date') return readDate(text).date ?? text;
    const list =
      entry.key in CODE_LISTS && /\)$/.test(text) ? (entry.key as CodeListName) : undefined;
    return (list && codeFor(text, list, context.codes)) || text;
  });
  return (text, row, cell) => {
    if (!repeats) row.put(slot, read(text), heading);
    else for (const one of cellText(cell).split(BETWEEN_REPEATS)) row.add(slot, read(tidy(one)));
  };
}

function textReader(column: Column, context: SheetContext): TextReader {
  const { heading, slot = '' } = column;
  if (slot === 'keep') return (text, row) => row.note(heading, text);
  const entry = entryOf(slot);
  if (entry) {
    const isShown = column.value !== 'amount' && column.value !== 'price';
    if (context.layout.isFullBook && column.at >= 0 && isShown)
      return storedReader(column, entry, context);
    if (entry.kind === 'date') return dateReader(column, context);
    if (entry.kind === 'price') return priceReader(column, context);
    if (column.isTicked) return tickReader(column, context);
    if (entry.key in CODE_LISTS) return codeReader(column, entry.key as CodeListName, context);
    const read = plainReader(column, entry, context);
    return slot === 'f' || slot === '9' ? numberReader(column, read, context.words) : read;
  }
  const ofRecord = isRecordSlot(slot);
  return (text, row, cell) => {
    const first = ofRecord ? row.edition[slot] : row.other.get(slot)?.text;
    if (first !== undefined) {
      if (first !== text) row.keepSecond(text, first, heading);
    } else if (ofRecord) row.edition[slot] = text;
    else {
      const year = slot === 'year' && cell instanceof Date && text.slice(0, 4);
      row.other.set(slot, { text: year || text, heading });
    }
  };
}

export function cellReader(given: Column, context: SheetContext): CellReader {
  const column = { ...given, heading: given.heading || given.letter };
  const { heading, slot = '' } = column;
  const { words, layout } = context;
  const read = textReader(column, context);
  const takesDates = TAKES_DATES.includes(slot) || entryOf(slot)?.kind === 'date';
  return (cell, row) => {
    const text = tidy(cellText(cell));
    if (typeof cell === 'object' && !(cell instanceof Date))
      throw new RowRefusal('broken-cell', words.brokenCell(text), heading);
    if (cell instanceof Date && !takesDates)
      throw new RowRefusal('broken-cell', words.becameDate(text), heading);
    if (cell instanceof Date && !layout.isFullBook && isNumberAsDate(cell, slot))
      throw new RowRefusal('broken-cell', words.numberAsDate(text), heading);
    if (text === '' || (text.length < 4 && !layout.isFullBook && DASHES.test(text))) return;
    if (text.charCodeAt(0) === 0x23 && /^#(?:N\/A|[A-Z/0]+[!?]|#{2,})$/.test(text))
      throw new RowRefusal('broken-cell', words.brokenCell(text), heading);
    read(text, row, cell);
  };
}

import type { Cell } from '@signatura/documents/internal';
import { createCodeBook, tidy } from '@signatura/holdings/internal';
import type { DataField, MarcRecord } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { Renderer } from '@signatura/shelfmark/internal';
import type { Column, SheetLayout } from '../columns/layout.ts';
import { expectSlot, type Slot } from '../columns/values.ts';
import { type Place, Report, RowRefusal } from '../report.ts';
import type { MappingOptions } from '../types.ts';
import { Body } from './body.ts';
import { CallNumberReader, elementsOf } from './call-numbers.ts';
import { type CellReader, cellReader, remembering, type SheetContext, typedIn } from './cells.ts';
import { codeFor } from './codes.ts';
import { type CopyTag, RowDraft } from './draft.ts';
import { readEditionValues, readImprint } from './edition-values.ts';
import { keepOwnVolume, letterTableShown, withStrays } from './full-book.ts';
import { reportMarkedRows } from './marked-rows.ts';
import {
  barcodeIsNumber,
  couldBeSeveral,
  countIn,
  listsAmong,
  numbersIn,
  padded,
  paddedWidth,
} from './numbers.ts';
import { inCurrency } from './prices.ts';
import { readStanding } from './standing.ts';

/** One copy, as its row gives it. */
export interface RowCopy {
  readonly place: Place;
  /** The subfields of its record, by path. */
  readonly edition: Readonly<Record<Slot, string>>;
  readonly field: DataField;
  /** Whether it comes from our own `full` book. */
  readonly isExact: boolean;
  /** The letter table of its call number, where the row shows which it is. */
  readonly language: Language | undefined;
  /** The record whose item it was. */
  readonly origin: MarcRecord | undefined;
}

/** Reads the rows of one sheet into copies. */
export class SheetReader {
  readonly #context: SheetContext;
  readonly #readers: readonly (readonly [at: number, read: CellReader])[];
  /** What `set` gives: each is read like a cell, where the row has none for its slot. */
  readonly #shared: readonly (readonly [slot: Slot, text: string, read: CellReader])[];
  readonly #callNumbers: CallNumberReader;
  readonly #numberAt: number;
  /** Of the numbers that are stored as text, for those that the spreadsheet took as numbers. */
  readonly #ownWidth: (unused: string) => number | undefined;
  #barcodeIsNumber: boolean | undefined;
  #lists: ReadonlyMap<string, string[]> | undefined;
  readonly #withCurrency: (currency: string) => (price: string) => string;

  constructor(
    readonly layout: SheetLayout,
    readonly report: Report,
    readonly options: MappingOptions,
    /** The width of the library's inventory numbers. */
    readonly width: number | undefined,
  ) {
    const { words } = report;
    const context = { layout, words, codes: createCodeBook(options), settings: options };
    this.#context = context;
    const taken = layout.columns.filter(({ slot }) => slot !== undefined && slot !== 'blank');
    this.#readers = taken.map((column) => [column.at, cellReader(column, context)]);
    this.#shared = Object.entries(options.set ?? {}).map(([value, text]) => {
      const slot = expectSlot(value);
      const column: Column = { at: -1, letter: '', heading: value, value, slot, source: 'chosen' };
      return [slot, text, cellReader(column, context)];
    });
    this.#expectSound();
    const columnFor = (wanted: Slot): Column | undefined =>
      taken.find(({ slot }) => slot === wanted);
    this.#numberAt = columnFor('f')?.at ?? -1;
    this.#ownWidth = remembering(() => paddedWidth(typedIn(layout, this.#numberAt)));
    const { heading = '' } = columnFor('currency') ?? {};
    this.#withCurrency = remembering((currency) =>
      remembering((price) => inCurrency(price, currency, words, heading)),
    );
    const renderer = new Renderer(options, layout.language);
    const displays = (): string[] => typedIn(layout, columnFor('callNumber')?.at ?? -1);
    this.#callNumbers = new CallNumberReader(
      options,
      renderer,
      renderer.languageOf(undefined),
      displays,
    );
  }

  /** A bad value for all rows is the caller's slip, and not a fault of each row. */
  #expectSound(): void {
    const { words, table } = this.report;
    for (const [slot, text, read] of this.#shared) {
      const trial = new Report(words, { ...table, findings: [], items: undefined });
      try {
        if (slot === 'f' || slot === '9') throw new RangeError('Copies cannot share a number.');
        read(text, new RowDraft({ sheet: '' }, trial));
        if (trial.findings.some(({ rule }) => rule === 'kept-as-note'))
          throw new RangeError('Its subfield cannot take it.');
      } catch (error) {
        throw new RangeError(`Cannot set ${slot} to "${text}". ${(error as Error).message}`);
      }
    }
  }

  #draft(cells: readonly Cell[], place: Place): RowDraft {
    const row = new RowDraft(place, this.report);
    const refusals: RowRefusal[] = [];
    for (const [at, read] of this.#readers) {
      const cell = cells[at];
      try {
        if (cell !== '' && cell !== undefined) read(cell, row);
      } catch (error) {
        if (!(error instanceof RowRefusal)) throw error;
        refusals.push(error);
      }
    }
    if (refusals.length > 0) throw new AggregateError(refusals);
    for (const [slot, text, read] of this.#shared) {
      const hasOwn = row.copy.has(slot) || row.other.has(slot) || slot in row.edition;
      if (!hasOwn || slot === 'n' || slot === 'r') read(text, row);
    }
    return row;
  }

  #settlePrice(row: RowDraft): void {
    const { words } = this.report;
    const [cents, currency] = [row.other.get('hundredths'), row.other.get('currency')];
    if (cents) {
      const [whole = '0,00', ...rest] = row.copy.get('3') ?? [];
      if (!/^\d\d?$/.test(cents.text) || !/,00\b/.test(whole))
        throw new RowRefusal(
          'invalid-price',
          words.invalidPrice(`${whole} + ${cents.text}`),
          cents.heading,
        );
      row.copy.set('3', [whole.replace(/,00\b/, `,${cents.text.padStart(2, '0')}`), ...rest]);
    }
    const prices = row.copy.get('3');
    const isOwnPrice =
      this.layout.isFullBook && this.layout.columns.some(({ value }) => value === '3');
    if (currency && prices && !isOwnPrice)
      row.copy.set('3', prices.map(this.#withCurrency(currency.text)));
  }

  #tagOf(row: RowDraft, origin: MarcRecord | undefined): CopyTag {
    const { text, heading = '' } = row.other.get('tag') ?? {};
    if (text === '996' || text === '997') return text;
    if (text)
      throw new RowRefusal(
        'invalid-tag',
        this.report.words.invalidChoice(text, '996, 997'),
        heading,
      );
    const level = origin?.leader?.charAt(7) ?? origin?.value('001', 'c');
    const issues = row.get('997m');
    if (level === 'm' && issues) {
      // In a monograph's item, Koha keeps the volume there.
      row.copy.delete('997m');
      row.add('h', issues);
    }
    const isSerial =
      level === 's' || row.isSerial || row.other.has('bound') || '011e' in row.edition;
    return isSerial ? '997' : '996';
  }

  #indicators(row: RowDraft, tag: CopyTag): string {
    const { text = '', heading = '' } = row.other.get('indicators') ?? {};
    if (text.length > 2)
      throw new RowRefusal(
        'invalid-indicators',
        this.report.words.invalidChoice(text, '#1…#8, 01…28'),
        heading,
      );
    const isStored =
      this.layout.isFullBook &&
      (row.other.has('otherSubfields') || Object.keys(elementsOf(row)).length > 0);
    const second = isStored ? ' ' : this.#callNumbers.read(row, this.options.assign ?? false);
    // A spreadsheet turns 07 into 7.
    if (text) return text.padStart(2, tag === '997' ? '0' : '#').replaceAll('#', ' ');
    const bound = row.other.get('bound');
    const first = bound && codeFor(bound.text, 'bound', this.#context.codes);
    if (bound && !first) row.keepMisfit(bound.heading, bound.text);
    return (first || ' ') + second;
  }

  #numberByBarcode(row: RowDraft): string {
    const barcode = row.get('9');
    if (!barcode || this.layout.isFullBook) return '';
    this.#barcodeIsNumber ??= barcodeIsNumber(this.layout);
    if (!this.#barcodeIsNumber) return '';
    this.report.warn(
      'number-from-barcode',
      this.report.words.numberFromBarcode(barcode),
      row.place,
    );
    return barcode;
  }

  /** The numbers of a row that has no count, where its cell lists several. */
  #listed(typed: string, { place }: RowDraft): string[] | undefined {
    const { report, layout } = this;
    if (layout.isFullBook || report.table.items || !/\d\D/.test(typed)) return undefined;
    this.#lists ??= listsAmong(typedIn(layout, this.#numberAt).map(tidy));
    const numbers = this.#lists.get(typed);
    if (numbers)
      report.warn('several-numbers', report.words.severalNumbers(typed, numbers.length), place);
    else if (couldBeSeveral(typed))
      report.warnOnce('one-number', () => report.words.oneNumber(typed), place);
    return numbers;
  }

  /** An inventory number for each copy of the row. An empty one is none. */
  #numbers(row: RowDraft, isNumeric: boolean): string[] {
    const { report, layout } = this;
    const { words } = report;
    const typed = row.get('f') ?? this.#numberByBarcode(row);
    const quantity = row.other.get('copies');
    const listed = quantity ? undefined : this.#listed(typed, row);
    const count = quantity
      ? countIn(quantity.text, words, quantity.heading)
      : (listed?.length ?? 1);
    const price =
      count > 1 &&
      row.copy.has('3') &&
      layout.columns.find(({ slot, loose }) => slot === '3' && loose);
    if (price)
      throw new RowRefusal('ambiguous-price', words.totalOrEach(price.heading), price.heading);
    if (count > 1 && row.copy.has('9'))
      throw new RowRefusal('invalid-count', words.countOfNumbers(row.get('9') ?? '', count));
    if (!typed) return Array<string>(count).fill('');
    const width =
      this.options.numberDigits ??
      (layout.isFullBook ? 0 : (this.width ?? (isNumeric ? this.#ownWidth('') : 0)));
    return (listed ?? (count > 1 ? numbersIn(typed, count, words) : [typed])).map((one) => {
      const number = padded(one, width ?? 0);
      if (number !== one && !this.options.numberDigits)
        report.warnOnce('zeros-restored', () => words.zerosRestored(one, number), row.place);
      return number;
    });
  }

  #copiesOf(cells: readonly Cell[], place: Place): RowCopy[] {
    const { isFullBook: isExact } = this.layout;
    const origin = this.report.table.items?.origins[(place.row ?? 0) - 1]?.record;
    const row = this.#draft(cells, place);
    const { edition, other } = row;
    readEditionValues(row);
    if (!isExact) readImprint(row);
    this.#settlePrice(row);
    if (isExact) keepOwnVolume(row);
    else readStanding(row, this.#context.codes, this.options);
    const tag = this.#tagOf(row, origin);
    const year = other.get('year');
    if (year && tag === '996') edition['210d'] ??= year.text;
    else if (year && !isExact) row.put('k', year.text, year.heading);
    const [indicator1 = ' ', indicator2 = ' '] = this.#indicators(row, tag);
    const language = isExact ? letterTableShown(row, indicator2, this.#callNumbers) : undefined;
    const strays = other.get('otherSubfields')?.text;
    return this.#numbers(row, typeof cells[this.#numberAt] === 'number').map((number) => {
      if (number) row.copy.set('f', [number]);
      const sound = row.subfields(tag);
      const subfields = strays ? withStrays(sound, strays, tag) : sound;
      return {
        place,
        edition,
        field: { tag, indicator1, indicator2, subfields },
        isExact,
        language,
        origin,
      };
    });
  }

  /** A row that cannot be taken is reported, and gives no copy. */
  read(): RowCopy[] {
    const { layout, report } = this;
    const body = new Body(layout, report);
    const copies: RowCopy[] = [];
    for (const row of layout.body) {
      const place = { sheet: layout.sheet.name, row: row.number };
      try {
        const cells = body.cellsOf(row);
        if (cells) copies.push(...this.#copiesOf(cells, place));
      } catch (error) {
        if (error instanceof AggregateError) report.refuse(error.errors, place);
        else if (error instanceof RowRefusal) report.refuse([error], place);
        else throw error;
      }
    }
    reportMarkedRows(layout.sheet, copies, report);
    return copies;
  }
}

import { placeInWords } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import type { BookColumn, Context } from '../columns/column.ts';
import type { BookLayout } from '../columns/layouts.ts';
import type { InventoryTotals } from '../money/totals.ts';
import type { InventoryOptions } from '../options.ts';
import { type BookEntry, isEntered } from './entry.ts';
import type { NumberGap } from './gaps.ts';
import type { DuplicateNumber } from './numbering.ts';
import { isRule, PROBLEMS, type Rule } from './remark-kinds.ts';
import { inWords, type Remark } from './remarks.ts';
import type { RowStore } from './row-store.ts';

interface Results {
  readonly totals: InventoryTotals;
  readonly gaps: readonly NumberGap[];
  readonly duplicates: readonly DuplicateNumber[];
}

/** `JSON.stringify` gives its totals, gaps, duplicates and findings. */
export interface InventoryBook extends Results {
  /** Every price left out, every copy listed apart, and the like, in the order of the rows. */
  readonly findings: readonly Finding[];
  readonly headings: readonly string[];
  /** One row a copy: by inventory number, then those listed apart. */
  rows(): Iterable<string[]>;
}

/** Rows under one set of headings: a sheet of a workbook, or a run of pages. */
export interface Part {
  /** Empty for the only register of a book. */
  readonly register: string;
  readonly apart: boolean;
  /** Each with its place among a row's cells. */
  readonly columns: readonly (BookColumn & { readonly at: number })[];
  readonly entries: readonly BookEntry[];
}

function inBookOrder(sorted: readonly BookEntry[]): BookEntry[] {
  const [entered, incomplete, onOrder]: [BookEntry[], BookEntry[], BookEntry[]] = [[], [], []];
  for (const entry of sorted) {
    if (isEntered(entry)) entered.push(entry);
    else if (entry.standing === 'incomplete') incomplete.push(entry);
    else if (entry.standing === 'onOrder') onOrder.push(entry);
  }
  return entered.concat(incomplete, onOrder);
}

export class Book implements InventoryBook {
  readonly totals: InventoryTotals;
  readonly gaps: readonly NumberGap[];
  readonly duplicates: readonly DuplicateNumber[];
  readonly context: Context;
  /** All the rows as one table, with the columns of each register that has any. */
  readonly table: Part;
  readonly hasAllColumns: boolean;
  readonly readErrors: readonly Finding[];
  readonly #remarksAt: number;
  #findings: Finding[] | undefined;

  constructor(
    layout: BookLayout,
    readonly options: InventoryOptions,
    readonly store: RowStore,
    sorted: readonly BookEntry[],
    results: Results,
  ) {
    this.totals = results.totals;
    this.gaps = results.gaps;
    this.duplicates = results.duplicates;
    this.context = layout.context;
    const entries = inBookOrder(sorted);
    const divided = layout.columns.some(({ only }) => only);
    const has = (wanted: string): boolean => divided && entries.some(({ tag }) => tag === wanted);
    const serials = options.only === 'serials' || has('997');
    const monographs = !serials || has('996');
    const columns = layout.columns
      .map((column, at) => ({ ...column, at }))
      .filter(({ only }) => !only || (only === '996' ? monographs : serials));
    this.table = { register: '', apart: false, columns, entries };
    this.readErrors = options.readFindings?.filter(({ severity }) => severity === 'error') ?? [];
    this.hasAllColumns = columns.length === layout.columns.length;
    this.#remarksAt = layout.columns.findLastIndex(({ remarks }) => remarks);
  }

  static from(book: InventoryBook): Book {
    if (book instanceof Book) return book;
    throw new TypeError('Give the book that "await buildInventoryBook(records)" returns.');
  }

  get headings(): string[] {
    return this.table.columns.map(({ heading }) => heading);
  }

  get findings(): Finding[] {
    this.#findings ??= this.readErrors.concat(
      Array.from(this.problems(), (problem) => this.#finding(...problem)),
    );
    return this.#findings;
  }

  *rows(): Generator<string[]> {
    for (const entry of this.table.entries) yield this.cells(entry, this.table);
  }

  toJSON(): Results & Pick<InventoryBook, 'findings'> {
    const { totals, gaps, duplicates, findings } = this;
    return { totals, gaps, duplicates, findings };
  }

  /** The cells of a part's columns, with the remarks. */
  cells(entry: BookEntry, { columns }: Part): string[] {
    const cells = this.store.cellsOf(entry);
    if (entry.remarks) {
      cells[this.#remarksAt] = this.#withRemarks(cells[this.#remarksAt] ?? '', entry.remarks);
    }
    return columns.length === cells.length ? cells : columns.map(({ at }) => cells[at] ?? '');
  }

  #withRemarks(note: string, remarks: readonly Remark[]): string {
    const text = remarks.map((remark) => inWords(remark, this.context.language)).join(' ');
    return note ? `${note}${/[.!?]$/.test(note) ? '' : '.'} ${text}` : text;
  }

  /** Each register that has copies, then what is listed apart from each. Never none. */
  parts(): Part[] {
    const { words } = this.context;
    const { columns, entries } = this.table;
    const tags = (['996', '997'] as const).filter((tag) =>
      columns.some(({ only }) => only === tag),
    );
    const registers = (tags.length > 0 ? tags : [undefined]).map((tag) => ({
      register: tag ? words[tag === '996' ? 'monographs' : 'serials'] : '',
      columns: columns.filter(({ only }) => !only || only === tag),
      entries: entries.filter((entry) => !tag || entry.tag === tag),
    }));
    const parts = [false, true].flatMap((apart) =>
      registers.map((register) => {
        const own = register.entries.filter((entry) => isEntered(entry) !== apart);
        return { ...register, apart, entries: own };
      }),
    );
    return parts.filter((part, at) => at === 0 || part.entries.length > 0);
  }

  *problems(): Generator<[BookEntry, Rule, Remark]> {
    for (const entry of this.table.entries) {
      if (!entry.remarks) continue;
      for (const remark of entry.remarks) if (isRule(remark[0])) yield [entry, remark[0], remark];
    }
  }

  #finding({ record, tag, number, occurrence }: BookEntry, rule: Rule, remark: Remark): Finding {
    const { locale = 'en', rules } = this.options;
    const [subfield, usual] = PROBLEMS[rule];
    const path = subfield || remark[1];
    const chosen = rules?.[`${rule}:${path}`] ?? rules?.[rule] ?? usual;
    const place = placeInWords({ record, tag, inventoryNumber: number, occurrence }, locale);
    const message = `${place.charAt(0).toUpperCase()}${place.slice(1)}: ${inWords(remark, locale)}`;
    // A profile may soften a rule, but nothing that bears on a total is ever silenced.
    const severity = chosen === 'off' ? 'warning' : chosen;
    const finding: Finding = { record, path: tag + path, rule, severity, message };
    return number ? { ...finding, inventoryNumber: number } : finding;
  }
}

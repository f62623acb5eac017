import type { Finding } from '@signatura/records';
import type { BookLayout } from '../columns/layouts.ts';
import type { InventoryTotals } from '../money/totals.ts';
import type { InventoryOptions } from '../options.ts';
import { BookRows, type RowSource } from './book-rows.ts';
import { type BookEntry, isEntered } from './entry.ts';
import type { NumberGap } from './gaps.ts';
import type { DuplicateNumber } from './numbering.ts';
import { Problems } from './problems.ts';

interface Results {
  readonly totals: InventoryTotals;
  readonly gaps: readonly NumberGap[];
  readonly duplicates: readonly DuplicateNumber[];
}

/**
 * The register of copies, with its totals. `JSON.stringify` gives its totals, gaps, duplicates and
 * findings.
 *
 * @example
 * const book: InventoryBook = await buildInventoryBook(records, { layout: 'bg' });
 * const table = [book.headings, ...book.rows()];
 */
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
  /** The places of its columns in the layout. */
  readonly places: readonly number[];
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
  readonly problems: Problems;
  /** All the rows as one table, with the columns of each register that has any. */
  readonly whole: Part;
  #findings: Finding[] | undefined;

  constructor(
    readonly layout: BookLayout,
    readonly options: InventoryOptions,
    readonly source: RowSource,
    results: Results & { readonly entries: readonly BookEntry[] },
  ) {
    this.totals = results.totals;
    this.gaps = results.gaps;
    this.duplicates = results.duplicates;
    const entries = inBookOrder(results.entries);
    const divided = layout.columns.some(({ only }) => only);
    const has = (wanted: string): boolean => divided && entries.some(({ tag }) => tag === wanted);
    const serials = options.only === 'serials' || has('997');
    const monographs = !serials || has('996');
    const places = layout.columns.flatMap(({ only }, at) =>
      !only || (only === '996' ? monographs : serials) ? at : [],
    );
    this.whole = { register: '', apart: false, places, entries };
    this.problems = new Problems(entries, options);
  }

  static from(book: InventoryBook): Book {
    if (book instanceof Book) return book;
    throw new TypeError('Give the book that "await buildInventoryBook(records)" returns.');
  }

  get headings(): string[] {
    return this.whole.places.map((at) => this.layout.columns[at]?.heading ?? '');
  }

  get findings(): Finding[] {
    this.#findings ??= this.problems.findings();
    return this.#findings;
  }

  *rows(): Generator<string[]> {
    const { entries, places } = this.whole;
    const rows = new BookRows(this.layout, this.source, entries, places);
    for (const entry of entries) yield rows.cells(entry);
  }

  toJSON(): Results & Pick<InventoryBook, 'findings'> {
    const { totals, gaps, duplicates, findings } = this;
    return { totals, gaps, duplicates, findings };
  }

  /** Each register that has copies, then what is listed apart from each. Never none. */
  parts(): Part[] {
    const { context, columns } = this.layout;
    const { places, entries } = this.whole;
    const onlyAt = (at: number): string | undefined => columns[at]?.only;
    const tags = (['996', '997'] as const).filter((tag) => places.map(onlyAt).includes(tag));
    const registers = (tags.length > 0 ? tags : [undefined]).map((tag) => ({
      register: tag ? context.words[tag === '996' ? 'monographs' : 'serials'] : '',
      places: places.filter((at) => (onlyAt(at) ?? tag) === tag),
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
}

import type { Copy } from '@signatura/holdings';
import { scannedAs } from '@signatura/holdings/internal';

const LEADING_ZEROS = /^0+(?=\d)/;

function withoutZeros(number: string): string {
  return number.replace(LEADING_ZEROS, '').toUpperCase();
}

/** Fewer characters than this may match a copy by chance, as a shelf's or a row's number does. */
const UNMISTAKABLE_LENGTH = 4;

interface FiledNumber<T> {
  readonly number: string;
  readonly item: T;
  readonly isLoanNumber: boolean;
}

/** The entries whose numbers differ only in case and leading zeros. */
interface Alike<T> {
  readonly entries: FiledNumber<T>[];
  /** Kept where there are several, since a thousand copies may share a number and each be scanned. */
  answers?: Map<string, readonly T[]> | undefined;
}

function itemsOf<T>(entries: readonly FiledNumber<T>[], number: string, zerosKept: boolean): T[] {
  const exact = zerosKept ? entries.filter((entry) => entry.number === number) : [];
  return [...new Set((exact.length > 0 ? exact : entries).map(({ item }) => item))];
}

/** Finds whatever stands for a copy by its inventory number or a loan number, as people type them. */
export class NumberFinder<T> {
  readonly #byValue = new Map<string, Alike<T>>();
  readonly #stored = new Set<string>();

  add(copy: Partial<Pick<Copy, 'tag' | 'inventoryNumber' | 'loanNumbers'>>, item: T): void {
    const { inventoryNumber } = copy;
    if (inventoryNumber !== undefined)
      this.#file({ number: inventoryNumber, item, isLoanNumber: false });
    for (const number of scannedAs(copy)) this.#file({ number, item, isLoanNumber: true });
  }

  /** Every number, as it is stored. */
  get numbers(): ReadonlySet<string> {
    return this.#stored;
  }

  isUnmistakable(number: string): boolean {
    return number.length >= UNMISTAKABLE_LENGTH && this.hasExactly(number);
  }

  has(number: string): boolean {
    return this.#byValue.has(withoutZeros(number));
  }

  hasExactly(number: string): boolean {
    return this.#stored.has(number);
  }

  /** The number as the records spell it: `101` for `000101`. If they have several spellings, as given. */
  asStored(number: string): string {
    const entries = this.#byValue.get(withoutZeros(number))?.entries ?? [];
    const [spelling, other] = new Set(entries.map((entry) => entry.number));
    return other === undefined ? (spelling ?? number) : number;
  }

  /**
   * Every copy that a number could mean. Where its file has kept leading zeros, `123` is the copy
   * 123; where a spreadsheet may have eaten them, it could as well be 0123.
   */
  find(number: string, zerosKept: boolean): readonly T[] {
    return this.#answer(number, zerosKept, false);
  }

  /** For a number that is given as an inventory number: if it is one, loan numbers do not count. */
  findInventoryFirst(number: string, zerosKept: boolean): readonly T[] {
    return this.#answer(number, zerosKept, true);
  }

  #answer(number: string, zerosKept: boolean, inventoryFirst: boolean): readonly T[] {
    const alike = this.#byValue.get(withoutZeros(number));
    if (!alike) return [];
    const { entries } = alike;
    if (entries.length === 1) return entries.map(({ item }) => item);
    const question = `${zerosKept} ${inventoryFirst} ${number}`;
    alike.answers ??= new Map();
    const known = alike.answers.get(question);
    if (known) return known;
    const own = inventoryFirst ? entries.filter(({ isLoanNumber }) => !isLoanNumber) : [];
    const isOwn = own.some((entry) => entry.number === number);
    const items = itemsOf(isOwn ? own : entries, number, zerosKept);
    alike.answers.set(question, items);
    return items;
  }

  #file(entry: FiledNumber<T>): void {
    const key = withoutZeros(entry.number);
    const alike = this.#byValue.get(key);
    this.#stored.add(entry.number);
    if (alike) {
      alike.entries.push(entry);
      alike.answers = undefined;
    } else this.#byValue.set(key, { entries: [entry] });
  }
}

export function hasLeadingZeros(numbers: readonly string[]): boolean {
  return numbers.some((number) => LEADING_ZEROS.test(number));
}

/** A number without what a spreadsheet does to it: `1234.0`, `1 234 567`, `1,234,567`. */
export function withoutFormatting(cell: string): string {
  if (/^\d{1,3}(?:([\s,.'])\d{3})(?:\1\d{3})*$/.test(cell)) return cell.replace(/\D/g, '');
  return cell.replace(/^(\d+)[.,]00?$/, '$1');
}

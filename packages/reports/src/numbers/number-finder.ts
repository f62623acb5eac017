import type { Copy } from '@signatura/holdings';

const LEADING_ZEROS = /^0+(?=\d)/;

function withoutZeros(number: string): string {
  return number.replace(LEADING_ZEROS, '').toUpperCase();
}

interface Entry<T> {
  readonly number: string;
  readonly item: T;
  readonly isLoanNumber: boolean;
}

/** Fewer characters than this may match a copy by chance, as a shelf's or a row's number does. */
const UNMISTAKABLE_LENGTH = 4;

function itemsOf<T>(entries: readonly Entry<T>[], number: string, zerosKept: boolean): T[] {
  const exact = zerosKept ? entries.filter((entry) => entry.number === number) : [];
  return [...new Set((exact.length > 0 ? exact : entries).map(({ item }) => item))];
}

/** Finds whatever stands for a copy by its inventory number or a loan number, as people type them. */
export class NumberFinder<T> {
  readonly #byValue = new Map<string, Entry<T>[]>();

  add(
    { inventoryNumber, loanNumbers = [] }: Pick<Copy, 'inventoryNumber' | 'loanNumbers'>,
    item: T,
  ): void {
    if (inventoryNumber !== undefined)
      this.#file({ number: inventoryNumber, item, isLoanNumber: false });
    for (const number of loanNumbers) this.#file({ number, item, isLoanNumber: true });
  }

  isUnmistakable(number: string): boolean {
    return number.length >= UNMISTAKABLE_LENGTH && this.hasExactly(number);
  }

  hasExactly(number: string): boolean {
    return (
      this.#byValue.get(withoutZeros(number))?.some((entry) => entry.number === number) ?? false
    );
  }

  /**
   * Every copy that a number could mean. Where its file has kept leading zeros, `123` is the copy
   * 123; where a spreadsheet may have eaten them, it could as well be 0123.
   */
  find(number: string, zerosKept: boolean): T[] {
    return itemsOf(this.#byValue.get(withoutZeros(number)) ?? [], number, zerosKept);
  }

  /** For a number that is given as an inventory number: if it is one, loan numbers do not count. */
  findInventoryFirst(number: string, zerosKept: boolean): T[] {
    const entries = this.#byValue.get(withoutZeros(number)) ?? [];
    const own = entries.filter(({ isLoanNumber }) => !isLoanNumber);
    return itemsOf(own.some((entry) => entry.number === number) ? own : entries, number, zerosKept);
  }

  #file(entry: Entry<T>): void {
    const key = withoutZeros(entry.number);
    const known = this.#byValue.get(key);
    if (known) known.push(entry);
    else this.#byValue.set(key, [entry]);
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

import type { Copy } from '@signatura/holdings';
import { digitsValue, scannedAs } from '@signatura/holdings/internal';

/** What names a series of numbers: `D-` in `D-15`. */
const SERIES = /^\D+(?=\d)/;
const LEADING_ZEROS = /^0+(?=\d)/;

/** Equal for numbers that differ only in case and leading zeros. Plain digits need no string. */
function keyOf(number: string): string | number {
  const value = digitsValue(number);
  if (!Number.isNaN(value)) return value;
  const bare = number.replace(LEADING_ZEROS, '');
  const short = digitsValue(bare);
  return Number.isNaN(short) ? bare.toUpperCase() : short;
}

/** Fewer characters than this may match a copy by chance, as a shelf's or a row's number does. */
const UNMISTAKABLE_LENGTH = 4;

interface FiledNumber<T> {
  readonly number: string;
  readonly item: T;
  readonly isLoanNumber: boolean;
}

/** Several entries whose numbers differ only in case and leading zeros. */
interface Alike<T> {
  readonly entries: FiledNumber<T>[];
  readonly spellings: Set<string>;
  /** Kept, since a thousand copies may share a number and each be scanned. */
  answers: Map<string, readonly T[]> | undefined;
}

function itemsOf<T>(entries: readonly FiledNumber<T>[], number: string, zerosKept: boolean): T[] {
  const exact = zerosKept ? entries.filter((entry) => entry.number === number) : [];
  return [...new Set((exact.length > 0 ? exact : entries).map(({ item }) => item))];
}

/** Finds whatever stands for a copy by its inventory number or a loan number, as people type them. */
export class NumberFinder<T> {
  readonly #byValue = new Map<string | number, FiledNumber<T> | Alike<T>>();
  /** The highest number of plain digits, by its length. */
  readonly #highest: (number | undefined)[] = [];
  readonly #series = new Set<string>();

  add(copy: Partial<Pick<Copy, 'tag' | 'inventoryNumber' | 'loanNumbers'>>, item: T): void {
    const { inventoryNumber } = copy;
    if (inventoryNumber !== undefined)
      this.#file({ number: inventoryNumber, item, isLoanNumber: false });
    for (const number of scannedAs(copy)) this.#file({ number, item, isLoanNumber: true });
  }

  /** Every number once, as it is stored. */
  get numbers(): readonly string[] {
    return [...this.#byValue.values()].flatMap((filed) =>
      'number' in filed ? filed.number : [...filed.spellings],
    );
  }

  isUnmistakable(number: string): boolean {
    return number.length >= UNMISTAKABLE_LENGTH && this.hasExactly(number);
  }

  /** Whether a text is of a stored series, has as many digits as a stored number, or just outgrows one. */
  isShapedLikeOurs(text: string): boolean {
    const value = digitsValue(text);
    if (Number.isNaN(value)) return this.#series.has(SERIES.exec(text.toUpperCase())?.[0] ?? '');
    const { length } = text;
    return this.#highest[length] !== undefined || value < 2 * (this.#highest[length - 1] ?? 0);
  }

  has(number: string): boolean {
    return this.#byValue.has(keyOf(number));
  }

  hasExactly(number: string): boolean {
    const filed = this.#byValue.get(keyOf(number));
    return !!filed && ('number' in filed ? filed.number === number : filed.spellings.has(number));
  }

  /** The number as the records spell it: `101` for `000101`. If they have several spellings, as given. */
  asStored(number: string): string {
    const filed = this.#byValue.get(keyOf(number));
    if (!filed || 'number' in filed) return filed?.number ?? number;
    const [spelling, other] = filed.spellings;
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
    const alike = this.#byValue.get(keyOf(number));
    if (!alike) return [];
    if ('number' in alike) return [alike.item];
    const { entries } = alike;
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
    const key = keyOf(entry.number);
    const { length } = entry.number;
    const series = typeof key === 'string' && SERIES.exec(key)?.[0];
    if (series) this.#series.add(series);
    if (typeof key === 'number') this.#highest[length] = Math.max(key, this.#highest[length] ?? 0);
    const filed = this.#byValue.get(key);
    if (!filed) this.#byValue.set(key, entry);
    else if ('number' in filed) {
      const spellings = new Set([filed.number, entry.number]);
      this.#byValue.set(key, { entries: [filed, entry], spellings, answers: undefined });
    } else {
      filed.entries.push(entry);
      filed.spellings.add(entry.number);
      filed.answers = undefined;
    }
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

import { splitSubfield } from '@signatura/holdings/internal';
import type { DataField, MarcRecord } from '@signatura/records';
import { FieldCursor } from '@signatura/records/internal';

const [ONE, NINE, HASH, BRACKET, BACKSLASH] = [0x31, 0x39, 0x23, 0x28, 0x5c];
const [D, F, M, N] = [0x64, 0x66, 0x6d, 0x6e];

function withDigit(digits: number, code: number): number {
  if (code < ONE || code > NINE) return digits;
  return (Math.imul(digits, 11) + code - ONE + 1) & 0x3fffffff;
}

/** Equal for any two texts that a rule takes for one number: only their digits 1 to 9 count. */
function digitsOf(text: string): number {
  let digits = 0;
  for (let at = 0; at < text.length; at++) digits = withDigit(digits, text.charCodeAt(at));
  return digits;
}

/** Whether the bytes of a number are sought, whole or up to a `#`. */
function hasNumber(bytes: Uint8Array, start: number, end: number, sought: Set<number>): boolean {
  let digits = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === HASH && sought.has(digits)) return true;
    digits = withDigit(digits, bytes[at] ?? 0);
  }
  return sought.has(digits);
}

/** Whether the bytes of a subfield may have a sought number in the sub-element `code`. */
function mayHaveElement(
  bytes: Uint8Array,
  start: number,
  end: number,
  code: number,
  sought: Set<number>,
): boolean {
  if (sought.size === 0) return false;
  let [digits, hasCode, hasLetter] = [0, false, false];
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    // Codes in brackets are left to the real reading.
    if (byte === BRACKET && !hasLetter) return true;
    hasLetter ||= byte >= 0x61 && byte <= 0x7a;
    hasCode ||= byte === code;
    digits = withDigit(digits, byte);
    if (byte !== BACKSLASH) continue;
    if (hasCode && sought.has(digits)) return true;
    digits = 0;
    hasCode = false;
  }
  return hasCode && sought.has(digits);
}

function hasPrice({ subfields }: DataField): boolean {
  // A price with no digit may count as absent, so such a copy is sought as both kinds.
  return subfields.some(({ code, value }) => code === '3' && /\d/.test(value));
}

/**
 * Sieves a file for the copies that may be tied to some others. It lets through all that share a
 * tie, and a few more, at a fraction of the cost of parsing each copy.
 */
export class RoughTies {
  readonly #numbers = new Set<number>();
  readonly #running = new Set<number>();
  readonly #priced = new Set<number>();
  readonly #unpriced = new Set<number>();
  readonly #cursor = new FieldCursor(['996', '997']);

  /** The subfields that `matches` reads. */
  get codes(): string {
    const invoices = this.#priced.size + this.#unpriced.size > 0;
    return `f9${this.#running.size > 0 ? 'd' : ''}${invoices ? '13' : ''}`;
  }

  addNumber(number: string): void {
    this.#numbers.add(digitsOf(number));
    // The loan number of a loose issue is also found without its `#3`.
    this.#numbers.add(digitsOf(number.split('#')[0] ?? ''));
  }

  /** Seeks what this copy could clash with, and the copies that may rely on its price. */
  add(field: DataField): void {
    for (const { code, value } of field.subfields) {
      if (code === 'f' || code === '9') this.addNumber(value);
      for (const number of code === 'd' ? elementsOf(code, value, 'n') : [])
        this.#running.add(number);
      for (const number of code === '1' ? elementsOf(code, value, 'm') : [])
        this.#unpriced.add(number);
    }
    this.addCarriersOf(field);
  }

  /** Seeks the copies that may carry this one's price. Returns whether that is news. */
  addCarriersOf(field: DataField): boolean {
    const { size } = this.#priced;
    for (const { code, value } of hasPrice(field) ? [] : field.subfields)
      for (const number of code === '1' ? elementsOf(code, value, 'm') : [])
        this.#priced.add(number);
    return this.#priced.size > size;
  }

  /** False only if no copy of the record `matches`. It looks at the bytes, and decodes nothing. */
  mayMatch(record: MarcRecord): boolean {
    const cursor = this.#cursor;
    if (!cursor.open(record) || cursor.codec.name !== 'utf-8') return true;
    const { bytes } = cursor;
    while (cursor.next()) {
      if (cursor.firstSubfield < 0) return true;
      for (let at = cursor.firstSubfield, end = at; at < cursor.end; at = end) {
        end = cursor.endOfSubfield(at);
        const code = bytes[at + 1];
        if ((code === F || code === NINE) && hasNumber(bytes, at + 2, end, this.#numbers))
          return true;
        if (code === D && mayHaveElement(bytes, at + 2, end, N, this.#running)) return true;
        if (code !== ONE) continue;
        if (mayHaveElement(bytes, at + 2, end, M, this.#unpriced)) return true;
        if (mayHaveElement(bytes, at + 2, end, M, this.#priced)) return true;
      }
    }
    return false;
  }

  matches(field: DataField): boolean {
    return field.subfields.some(({ code, value }) => {
      if (code === 'f' || code === '9') {
        const cut = value.indexOf('#');
        return (
          this.#numbers.has(digitsOf(value)) ||
          (cut > 0 && this.#numbers.has(digitsOf(value.slice(0, cut))))
        );
      }
      if (code === 'd')
        return (
          this.#running.size > 0 &&
          elementsOf(code, value, 'n').some((number) => this.#running.has(number))
        );
      if (code !== '1') return false;
      const isPriced = hasPrice(field);
      if (isPriced && this.#priced.size === 0) return false;
      return elementsOf(code, value, 'm').some(
        (number) => this.#priced.has(number) || (!isPriced && this.#unpriced.has(number)),
      );
    });
  }
}

function elementsOf(code: string, value: string, wanted: string): number[] {
  const numbers: number[] = [];
  for (const element of splitSubfield('996', code, value))
    if (element.code === wanted) numbers.push(digitsOf(element.value));
  return numbers;
}

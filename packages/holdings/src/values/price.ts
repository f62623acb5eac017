import { isCurrencyCode } from '../money/currencies.ts';
import { readUnit, type Unit, unitOfHundredth } from '../money/signs.ts';

/** A sum of money, as a price states it. */
export interface Stated {
  /** An exact decimal with a point and no grouping, such as `1234.50`. */
  readonly amount: string;
  /** An ISO 4217 code, when the price names a currency. For a `sign`, it is today's code. */
  readonly currency?: string;
  /** What was typed in place of a code, such as `лв.`, if it has named other units in the past. */
  readonly sign?: string;
}

/**
 * A price as subfield 3 states it. One that cannot be read has a `problem`, and keeps its text.
 *
 * @example
 * const price: Price = { amount: '12.50', currency: 'EUR' };
 */
export type Price =
  | (Stated & {
      /** The same value once more, as in `19,56 лв. / 10,00 €`. */
      readonly also?: Stated;
      readonly note?: string;
      readonly problem?: undefined;
    })
  | { readonly problem: 'unreadable' | 'ambiguous'; readonly text: string };

type Reading = Stated | 'ambiguous' | undefined;

/** Of a price without its note, and of one number. They also bound the work of every pattern. */
const LONGEST_PRICE = 100;
const LONGEST_NUMBER = 32;

const SUM =
  /^(?:([\p{L}€$£]+\.?) ?)?(\d(?:[\d.,'’ ]*\d)?)([.,] ?[-–—=]{1,2})? ?([\p{L}€$£]+\.?)?$/u;
/** `12 лв. 50 ст.`, `85 ст.` and `12€50`. */
const WITH_HUNDREDTHS =
  /^(?:(\d(?:[\d. ]*\d)?) ?([\p{L}€$£]+\.?),? ?(?:(?:и|i|in) )?)?(\d{1,2}) ?(?:(\p{L}+)\.?)?$/u;
/** What may part two statements of one value. A space does so only after a currency. */
const BETWEEN = / ?[/=|;(] ?|(?<=[\p{L}€$£]\.?)(?:,| [-–])? | (?=[\p{L}€$£])/gu;
const CAPTION = /^(?:цена|cena|cijena|price):? ?/i;
const PLAIN = /^(\d+)(?:[.,](\d+))?$/;
const GROUPED = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** `1.234` is a thousand or a fraction, depending on who typed it. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** `isWhole` says that something else stands for the cents, so a lone mark parts thousands. */
function readAmount(text: string, isWhole: boolean): string | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const plain = isWhole && AMBIGUOUS.test(text) ? null : PLAIN.exec(text);
  if (plain) return plain[2] ? `${plain[1]}.${plain[2]}` : plain[1];
  const grouped = GROUPED.exec(text);
  const whole = grouped?.[1]?.replace(/\D/g, '');
  return grouped?.[3] ? `${whole}.${grouped[3]}` : whole;
}

function readDecimal(text: string): Reading {
  const [, before, digits = '', dash, after] = SUM.exec(text) ?? [];
  const amount = readAmount(digits, dash !== undefined);
  const units = [before, after].flatMap((word) => (word ? [readUnit(word)] : []));
  const differ = units.some((unit) => !unit || unit.currency !== units[0]?.currency);
  if (amount === undefined || differ) return undefined;
  if (!dash && AMBIGUOUS.test(digits)) return 'ambiguous';
  return { amount, ...(units.find((unit) => !unit?.sign) ?? units[0]) };
}

function readWithHundredths(text: string): Reading {
  const [, digits = '0', word, cents, small] = WITH_HUNDREDTHS.exec(text) ?? [];
  const whole = readAmount(digits, true);
  if (cents === undefined || whole === undefined || whole.includes('.')) return undefined;
  const implied: Unit | undefined = small ? unitOfHundredth(small) : undefined;
  if (small ? !implied : cents.length < 2) return undefined;
  const unit = word ? readUnit(word) : implied;
  return unit && { amount: `${whole}.${cents.padStart(2, '0')}`, ...unit };
}

function readSum(text: string): Reading {
  return readDecimal(text) ?? readWithHundredths(text);
}

/** `12/50` is no pair of prices: each half needs a currency, or else its cents. */
function readPair(text: string): (Stated & { also: Stated }) | 'ambiguous' | undefined {
  for (const { 0: mark, index } of text.matchAll(BETWEEN)) {
    const rest = text.slice(index + mark.length);
    const first = readSum(text.slice(0, index));
    const also = readSum(mark.includes('(') ? rest.replace(/ ?\)$/, '') : rest);
    if (!first || !also) continue;
    if (first === 'ambiguous' || also === 'ambiguous') return 'ambiguous';
    const isMoney = ({ amount, currency }: Stated): boolean => !!currency || amount.includes('.');
    if (isMoney(first) && isMoney(also) && (first.currency || also.currency)) {
      return { ...first, also };
    }
  }
  return undefined;
}

/** How nearly every price is stored. The general patterns are much slower. */
const USUAL = /^[A-Z]{3} \d{1,15}[.,]\d\d$/;

/** Reads `12,50`, `1.234,50`, `1 234,50 лв.` or `EUR 12,50 <note>`. Expects tidy text. */
export function readPrice(text: string): Price {
  const currency = USUAL.test(text) ? text.slice(0, 3) : '';
  if (isCurrencyCode(currency))
    return { amount: `${text.slice(4, -3)}.${text.slice(-2)}`, currency };
  const noteAt = text.endsWith('>') ? text.indexOf('<') : -1;
  const sum = (noteAt < 0 ? text : text.slice(0, noteAt).trimEnd()).replace(CAPTION, '');
  const price = sum.length > LONGEST_PRICE ? undefined : (readSum(sum) ?? readPair(sum));
  if (typeof price !== 'object') return { problem: price ?? 'unreadable', text };
  const note = noteAt < 0 ? '' : text.slice(noteAt + 1, -1);
  return note ? { ...price, note } : price;
}

function writeSum({ amount, currency, sign }: Stated): string {
  const typed = amount.replace('.', ',');
  // A fourth decimal keeps 1,234 from being read back as ambiguous.
  const digits = AMBIGUOUS.test(typed) ? `${typed}0` : typed;
  // Today's code in place of the sign would turn old leva into new ones.
  if (sign && readUnit(sign)?.currency === currency) return `${digits} ${sign}`;
  return currency ? `${currency} ${digits}` : digits;
}

export function writePrice(price: Price): string {
  if (price.problem) return price.text;
  const { also, note } = price;
  return writeSum(price) + (also ? ` / ${writeSum(also)}` : '') + (note ? ` <${note}>` : '');
}

/** A funder's percentage in ten-thousandths, so that thirds add up exactly. */
export function readShare(text: string): number | undefined {
  const match = /^(\d{1,3})(?:[.,](\d{1,4}))? ?%?$/.exec(text);
  return match ? Number(match[1]) * 10_000 + Number((match[2] ?? '').padEnd(4, '0')) : undefined;
}

import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import type { CellKind } from './model.ts';

interface Amount {
  readonly amount: string;
  readonly currency?: string | undefined;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const MONEY = /^(-?\d+\.\d{2,})(?: ([A-Z]{3}))?$/;
const COUNT = /^\d+$/;
const THOUSANDS = /\B(?=(\d{3})+$)/g;
/** Characters that would part a line of CSV, or that XML cannot hold. */
const NOT_TEXT = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
/** White space, and the marks around words that are not filed on. */
const HARMLESS = /[\s\u0085\u0088\u0089\u0098\u009c]/;

/** Puts a space for each character that is not text. `onLoss` hears of those that meant something. */
export function printable(text: string, onLoss?: (character: string) => void): string {
  return text.replace(NOT_TEXT, (character) => {
    if (!HARMLESS.test(character)) onLoss?.(character);
    return ' ';
  });
}

export function isDateCell(cell: string): boolean {
  // `Date` takes 30 February as a day in March.
  return ISO_DATE.test(cell) && new Date(cell).getUTCDate() === Number(cell.slice(8));
}

export function isCountCell(cell: string): boolean {
  return COUNT.test(cell);
}

export function moneyCell(amount: string, currency: string | undefined): string {
  return amount && currency ? `${amount} ${currency}` : amount;
}

export function moneyIn(cell: string): Amount | undefined {
  const [, amount, currency] = MONEY.exec(cell) ?? [];
  return amount === undefined ? undefined : { amount, currency };
}

export function showCount(count: number | string, language: Locale): string {
  const digits = String(count);
  if (digits.length < 4) return digits;
  return digits.replace(THOUSANDS, MESSAGES[language].numbers.thousands);
}

export function showMoney({ amount, currency }: Amount, language: Locale): string {
  const point = amount.indexOf('.');
  const whole = showCount(amount.slice(0, point), language);
  const digits = whole + MESSAGES[language].numbers.decimal + amount.slice(point + 1);
  return currency ? `${digits}\u00a0${currency}` : digits;
}

/** A cell as people write it in this language. */
export function showCell(cell: string, kind: CellKind, language: Locale): string {
  if (kind === 'text' || cell === '') return cell;
  if (kind === 'count') return isCountCell(cell) ? showCount(cell, language) : cell;
  if (kind === 'date') {
    const shown = MESSAGES[language].dates.inText(
      cell.slice(0, 4),
      cell.slice(5, 7),
      cell.slice(8),
    );
    return shown === cell || isDateCell(cell) ? shown : cell;
  }
  const money = moneyIn(cell);
  return money ? showMoney(money, language) : cell;
}

import { MESSAGES } from '@signatura/documents/internal';
import { readDate } from '@signatura/holdings/internal';
import type { Money } from '../money/money.ts';
import type { BookLanguage } from '../options.ts';

/** A cell is text. One of another kind holds its value in one fixed form, or else what was typed. */
export type CellKind = 'text' | 'date' | 'count' | 'money';

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const MONEY = /^(\d+\.\d{2,})(?: ([A-Z]{3}))?$/;
const THOUSANDS = /\B(?=(\d{3})+$)/g;

/** A copy's date as a cell: `2026-12-08`. */
export function dateCell(stored: string | undefined): string {
  if (stored === undefined) return '';
  const { date } = readDate(stored);
  return date ? `${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6)}` : stored;
}

/** For a column: the copies of a record tend to have the same value, one after another. */
export function rememberingLast<Value>(show: (value: Value) => string): (value: Value) => string {
  let last: Value | undefined;
  let shown: string | undefined;
  return (value) => {
    if (shown === undefined || last !== value) shown = show(value);
    last = value;
    return shown;
  };
}

export function isDateCell(cell: string): boolean {
  return ISO_DATE.test(cell) && readDate(cell.replaceAll('-', '')).date !== undefined;
}

export function moneyCell(amount: string, currency: string | undefined): string {
  return currency ? `${amount} ${currency}` : amount;
}

export function moneyIn(cell: string): Money | undefined {
  const [, amount, currency] = MONEY.exec(cell) ?? [];
  return amount === undefined ? undefined : { amount, currency };
}

export function showCount(count: number | string, language: BookLanguage): string {
  return String(count).replace(THOUSANDS, MESSAGES[language].numbers.thousands);
}

export function showMoney({ amount, currency }: Money, language: BookLanguage): string {
  const [whole = '', fraction] = amount.split('.');
  const digits = showCount(whole, language) + MESSAGES[language].numbers.decimal + fraction;
  return currency ? `${digits}\u00a0${currency}` : digits;
}

/** A cell as people write it in this language. */
export function showCell(cell: string, kind: CellKind, language: BookLanguage): string {
  if (kind === 'text' || cell === '') return cell;
  if (kind === 'count') return showCount(cell, language);
  if (kind === 'date') {
    return language !== 'en' && isDateCell(cell) ? cell.split('-').reverse().join('.') : cell;
  }
  const money = moneyIn(cell);
  return money ? showMoney(money, language) : cell;
}

/** `U+001B` */
export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

import { type Column, showCount, showMoney, type Table } from '@signatura/documents/internal';
import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import { type Conversion, counted, type InventorySum, type Value } from '../money/money.ts';

export type Line = readonly [label: string, sum: InventorySum];

/** Undefined stands for the prices that name none. */
export type Currencies = readonly (string | undefined)[];

export function currenciesOf(...sums: readonly InventorySum[]): Currencies {
  const codes = sums.flatMap(({ values }) => values.map(({ currency }) => currency ?? ''));
  return [...new Set(codes)].sort().map((code) => code || undefined);
}

/** "48 copies; 520.39 BGN; 135.50 EUR" */
export function sumInWords(sum: InventorySum, language: Locale): string {
  const { words } = MESSAGES[language];
  const unit = sum.copies === 1 ? words.oneCopy : words.copiesShort;
  const values = sum.values.map(
    (money) => showMoney(money, language) + (money.currency ? '' : ` (${words.noCurrency})`),
  );
  return [`${showCount(sum.copies, language)} ${unit}`, ...values].join('; ');
}

export function labelColumn(heading: string): Column {
  return { heading, kind: 'text', width: 44 };
}

/** Each currency has a column of its own, so that no column mixes two. */
export function valueColumns(currencies: Currencies, value: string, language: Locale): Column[] {
  return currencies.map((currency) => {
    const heading = `${value}, ${currency ?? MESSAGES[language].words.noCurrency}`;
    return { heading, kind: 'money', width: 14, whole: true };
  });
}

export function sumColumns(
  currencies: Currencies,
  copies: string,
  value: string,
  language: Locale,
): Column[] {
  const count: Column = { heading: copies, kind: 'count', width: 12, whole: true };
  return [count, ...valueColumns(currencies, value, language)];
}

export function sumCells({ copies, values }: InventorySum, currencies: Currencies): string[] {
  const amountOf = (code: string | undefined): string =>
    values.find(({ currency }) => currency === code)?.amount ?? '';
  return [String(copies), ...currencies.map(amountOf)];
}

/** A table with a sum on each line. If it is `summed`, the last line adds up the others. */
export function sumTable(
  title: string,
  lines: readonly Line[],
  currencies: Currencies,
  language: Locale,
  summed = false,
): Table {
  const { copies, value } = MESSAGES[language].words;
  return {
    columns: [labelColumn(title), ...sumColumns(currencies, copies, value, language)],
    rows: lines.map(([label, sum], at) => ({
      cells: [label, ...sumCells(sum, currencies)],
      look: summed && at === lines.length - 1 ? 'total' : undefined,
    })),
  };
}

/** What a copy counts as in one currency, as a bare amount. Empty if it counts in another. */
export function amountIn(value: Value, currency: string | undefined): string {
  return (value.rate?.to ?? value.currency) === (currency ?? '')
    ? (counted(value)?.amount ?? '')
    : '';
}

/** The column that stands beside a price when the option `in` is set. `amountIn` fills it. */
export function convertedColumn(currency: string, language: Locale): Column {
  const heading = MESSAGES[language].conversion.valueIn(currency);
  return { heading, kind: 'money', width: 11, whole: true };
}

function conversionsOf(lines: readonly Line[]): [string, Conversion][] {
  return lines.flatMap(([label, { conversions = [] }]) =>
    conversions.map((one): [string, Conversion] => [label, one]),
  );
}

/** The original sums and the rounding difference of these lines. None if nothing was converted. */
export function conversionTables(lines: readonly Line[], language: Locale): Table[] {
  const words = MESSAGES[language].conversion;
  const all = conversionsOf(lines);
  const code = all[0]?.[1].to.currency;
  if (!code) return [];
  const figures = [words.original, words.rate, words.byCopy, words.atOnce, words.difference];
  const columns = figures.map(
    (heading): Column => ({ heading, kind: 'money', width: 14, whole: true }),
  );
  const rows = all.map(([label, { from, rate, to, atOnce, difference }]) => {
    const amounts = [to.amount, atOnce.amount, difference].map((amount) => `${amount} ${code}`);
    return { cells: [label, `${from.amount} ${from.currency}`, rate, ...amounts] };
  });
  return [{ columns: [labelColumn(words.title(code)), ...columns], rows }];
}

/** The same as lines of text. */
export function conversionsInWords(lines: readonly Line[], language: Locale): string[] {
  return conversionsOf(lines).map(([label, { from, to, atOnce, difference }]) => {
    const sums = [from, to, atOnce, { ...to, amount: difference }];
    const text = MESSAGES[language].conversion.inWords(
      ...sums.map((sum) => showMoney(sum, language)),
    );
    return `${label}: ${text}`;
  });
}

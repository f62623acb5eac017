import { readDate } from '@signatura/holdings/internal';
import type { Book } from '../book/book.ts';
import { inWords } from '../book/remarks.ts';
import { type Column, labeller } from '../columns/column.ts';
import { dateCell, showCell, showCount, showMoney } from '../columns/notation.ts';
import type { Words } from '../messages/en.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryBalance, InventorySum } from '../money/totals.ts';
import type { BookLanguage } from '../options.ts';

/** A table that follows the rows: the same on a sheet and on a page. */
export interface ClosingTable {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
  /** Whether the last row adds up the others. */
  readonly summed?: boolean;
}

export interface Breakdown {
  readonly title: string;
  readonly lines: readonly (readonly [label: string, balance: InventoryBalance])[];
}

export type Line = readonly [label: string, sum: InventorySum];

const BALANCE = ['entered', 'writtenOff', 'held'] as const;
const ALWAYS: readonly string[] = BALANCE;

/** "48 copies; 520.39 BGN; 135.50 EUR" */
export function sumInWords(sum: InventorySum, language: BookLanguage, words: Words): string {
  const unit = sum.copies === 1 ? words.oneCopy : words.copiesShort;
  const values = sum.values.map(
    (money) => showMoney(money, language) + (money.currency ? '' : ` (${words.noCurrency})`),
  );
  return [`${showCount(sum.copies, language)} ${unit}`, ...values].join('; ');
}

/** The overall lines. Those past the balance show only when they have copies. */
export function overallLines({ totals }: Book, words: Words): Line[] {
  const apart = totals.listed.copies > totals.entered.copies;
  const sums = ([...BALANCE, 'incomplete', 'onOrder', 'listed'] as const)
    .filter((name) => ALWAYS.includes(name) || (apart && totals[name].copies > 0))
    .map((name): Line => [words[name], totals[name]]);
  const counts = (['withoutPrice', 'pricesLeftOut', 'notSelected'] as const)
    .filter((name) => totals[name] > 0)
    .map((name): Line => [words[name], { copies: totals[name], values: [] }]);
  return [...sums, ...counts];
}

export function breakdowns({ totals, context }: Book, language: BookLanguage): Breakdown[] {
  const { byYear, byMethod, byFunder, notStated } = MESSAGES[language].words;
  const method = labeller('acquisitionMethod', { ...context, language, withCodes: false });
  return [
    { title: byYear, lines: totals.byYear.map((line) => [line.year, line]) },
    {
      title: byMethod,
      lines: totals.byMethod.map((line) => [method(line.method) || notStated, line]),
    },
    {
      title: byFunder,
      lines: totals.byFunder.map((line) => [line.funders.join(' + ') || notStated, line]),
    },
  ];
}

export function writeOffLines({ totals }: Book, words: Words): Line[] {
  return totals.byWriteOffYear.map((sum) => [sum.year || words.notStated, sum]);
}

/** "Selection: numbers 100 – 200; location Č", or nothing. */
export function selectionInWords({ options, context }: Book): string {
  const { words, language } = context;
  const [since, until] = [options.since, options.until].map(
    (date) => date && showCell(dateCell(readDate(date).date), 'date', language),
  );
  const range = (first?: string, last?: string): string | undefined =>
    first || last ? `${first || '…'} – ${last || '…'}` : undefined;
  const filters = [
    [words.numberRange, range(options.from, options.to)],
    [words.dateRange, range(since, until)],
    [words.location, options.locations?.join(', ')],
    [words.method, options.methods?.map(labeller('acquisitionMethod', context)).join(', ')],
    ['', options.only && words[options.only].toLowerCase()],
  ].flatMap(([name, value]) => (value ? `${name} ${value}`.trim() : []));
  return filters.length > 0 ? `${words.selection}: ${filters.join('; ')}` : '';
}

/** Each currency has a column of its own, so that no column mixes two. */
export function totalsTables(book: Book): ClosingTable[] {
  const { words, language } = book.context;
  const { totals } = book;
  const currencies = totals.listed.values.map(({ currency }) => currency);
  const label = (heading: string): Column => ({ heading, kind: 'text', width: 44 });
  const sumColumns = (copies: string, value: string): Column[] => [
    { heading: copies, kind: 'count', width: 14, whole: true },
    ...currencies.map((currency): Column => {
      const heading = `${value}, ${currency ?? words.noCurrency}`;
      return { heading, kind: 'money', width: 17, whole: true };
    }),
  ];
  const sumCells = ({ copies, values }: InventorySum): string[] => [
    String(copies),
    ...currencies.map((code) => values.find(({ currency }) => currency === code)?.amount ?? ''),
  ];
  const simple = (title: string, lines: readonly Line[]): ClosingTable => ({
    columns: [label(title), ...sumColumns(words.copies, words.value)],
    rows: lines.map(([name, sum]) => [name, ...sumCells(sum)]),
  });
  const tables = [simple(words.total, overallLines(book, words))];
  if (totals.entered.copies === 0) return tables;
  for (const { title, lines } of breakdowns(book, language)) {
    const columns = BALANCE.flatMap((name) =>
      sumColumns(`${words[name]}, ${words.copiesShort}`, words[name]),
    );
    const rows = [...lines, [words.total, totals] as const].map(([name, balance]) => [
      name,
      ...BALANCE.flatMap((side) => sumCells(balance[side])),
    ]);
    tables.push({ columns: [label(title), ...columns], rows, summed: true });
  }
  if (totals.writtenOff.copies === 0) return tables;
  const writeOffs: Line[] = [...writeOffLines(book, words), [words.total, totals.writtenOff]];
  return [...tables, { ...simple(words.byWriteOffYear, writeOffs), summed: true }];
}

/** The gaps, the numbers used twice and the problems, each under its title. */
export function faultTables(book: Book): [title: string, table: ClosingTable][] {
  const { words, language } = book.context;
  const short = (heading: string): Column => ({ heading, kind: 'text', width: 18, whole: true });
  const long = (heading: string): Column => ({ heading, kind: 'text', width: 120 });
  const gaps: ClosingTable = {
    columns: [short(words.first), short(words.last), { ...short(words.numbers), kind: 'count' }],
    rows: book.gaps.map(({ from, to, count }) => [from, to, String(BigInt(count))]),
  };
  const duplicates: ClosingTable = {
    columns: [short(words.number), long(words.records)],
    rows: book.duplicates.map((one) => [one.inventoryNumber, one.records.join(', ')]),
  };
  const problems: ClosingTable = {
    columns: [short(words.number), short(words.record), long(words.problem)],
    rows: [
      ...book.readErrors.map(({ record, message }) => ['', record, message]),
      ...Array.from(book.problems(), ([{ number, record, tag, occurrence }, , remark]) => [
        number || `${words.field} ${tag}, ${words.copy} ${occurrence}`,
        record,
        inWords(remark, language),
      ]),
    ],
  };
  return [
    [words.gaps, gaps],
    [words.duplicates, duplicates],
    [words.problems, problems],
  ];
}

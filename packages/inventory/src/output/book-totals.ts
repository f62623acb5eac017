import type { Table } from '@signatura/documents/internal';
import type { Locale } from '@signatura/records';
import type { Book } from '../book/book.ts';
import { labeller } from '../columns/column.ts';
import { showDate } from '../columns/date-cell.ts';
import type { Words } from '../messages/en.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryBalance } from '../money/totals.ts';
import {
  conversionTables,
  currenciesOf,
  type Line,
  labelColumn,
  sumCells,
  sumColumns,
  sumTable,
} from './sums.ts';

interface Breakdown {
  readonly title: string;
  readonly lines: readonly (readonly [label: string, balance: InventoryBalance])[];
}

const BALANCE = ['entered', 'writtenOff', 'held'] as const;
const ALWAYS: readonly string[] = BALANCE;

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

export function breakdowns({ totals, layout }: Book, language: Locale): Breakdown[] {
  const { byYear, byMethod, byFunder, notStated } = MESSAGES[language].words;
  const method = labeller('acquisitionMethod', { ...layout.context, language, isFull: false });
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
export function selectionInWords({ options, layout: { context } }: Book): string {
  const { words, language } = context;
  const range = (first?: string, last?: string): string | undefined =>
    first || last ? `${first || '…'} – ${last || '…'}` : undefined;
  const filters = [
    [words.numberRange, range(options.from, options.to)],
    [words.dateRange, range(showDate(options.since, language), showDate(options.until, language))],
    [words.location, options.locations?.join(', ')],
    [words.method, options.methods?.map(labeller('acquisitionMethod', context)).join(', ')],
    ['', options.only && words[options.only].toLowerCase()],
  ].flatMap(([name, value]) => (value ? `${name} ${value}`.trim() : []));
  return filters.length > 0 ? `${words.selection}: ${filters.join('; ')}` : '';
}

/** Says that a book selected by dates is no balance of that period. Nothing for any other book. */
export function datesInWords({ options: { since, until } }: Book, language: Locale): string[] {
  if (!since && !until) return [];
  return [MESSAGES[language].onlyEntered(showDate(since, language), showDate(until, language))];
}

export function totalsTables(book: Book): Table[] {
  const { words, language } = book.layout.context;
  const { totals } = book;
  const currencies = currenciesOf(totals.listed);
  const overall = overallLines(book, words);
  const tables = [
    sumTable(words.total, overall, currencies, language),
    ...conversionTables(overall, language),
  ];
  if (totals.entered.copies === 0) return tables;
  for (const { title, lines } of breakdowns(book, language)) {
    const columns = BALANCE.flatMap((name) =>
      sumColumns(currencies, `${words[name]}, ${words.copiesShort}`, words[name], language),
    );
    const rows = [...lines, [words.total, totals] as const].map(([name, balance]) => ({
      cells: [name, ...BALANCE.flatMap((side) => sumCells(balance[side], currencies))],
      look: balance === totals ? ('total' as const) : undefined,
    }));
    tables.push({ columns: [labelColumn(title), ...columns], rows });
  }
  if (totals.writtenOff.copies === 0) return tables;
  const writeOffs: Line[] = [...writeOffLines(book, words), [words.total, totals.writtenOff]];
  return [...tables, sumTable(words.byWriteOffYear, writeOffs, currencies, language, true)];
}

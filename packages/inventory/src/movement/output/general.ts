import type { Section, Table } from '@signatura/documents/internal';
import type { Locale } from '@signatura/records';
import { MESSAGES } from '../../messages/index.ts';
import {
  conversionTables,
  currenciesOf,
  labelColumn,
  sumCells,
  sumColumns,
  sumTable,
} from '../../output/sums.ts';
import { SIDES } from '../accounts.ts';
import type { Movement } from '../types.ts';
import { balanceLines, namedBreakdowns, sideNames } from './lines.ts';

function breakdownTables(movement: Movement, language: Locale): Table[] {
  const { words } = MESSAGES[language];
  const names = sideNames(movement, language);
  const columns = SIDES.flatMap((side) =>
    sumColumns(currenciesOf(movement[side]), words.copies, words.value, language).map((column) => ({
      ...column,
      group: names[side],
    })),
  );
  return namedBreakdowns(movement, language).map(({ title, lines }) => ({
    columns: [labelColumn(title), ...columns],
    rows: [...lines, [words.total, movement] as const].map(([label, balance]) => ({
      cells: [
        label,
        ...SIDES.flatMap((side) => sumCells(balance[side], currenciesOf(movement[side]))),
      ],
      look: balance === movement ? 'total' : undefined,
    })),
  }));
}

/** The balance, and its breakdowns. It follows no regulation. */
export function generalSections(movement: Movement, language: Locale): Section[] {
  const { title, balance } = MESSAGES[language].movement;
  const lines = balanceLines(movement, language);
  const currencies = currenciesOf(...lines.map(([, sum]) => sum));
  const blocks = [
    sumTable(balance, lines, currencies, language),
    ...conversionTables(lines, language),
    ...breakdownTables(movement, language),
  ];
  return [{ title, sheet: balance, aligned: true, blocks }];
}

import { TABLE } from './table.ts';

/** A row's English name, under which the language files translate it. */
export type ManualName = (typeof TABLE)[number][11];

/** The names in one of the table's own two languages. */
export function manualNames(column: 'english' | 'bulgarian'): Record<ManualName, string> {
  const pairs = TABLE.map((row) => [row[11], row[column === 'english' ? 11 : 12]]);
  return Object.fromEntries(pairs) as Record<ManualName, string>;
}

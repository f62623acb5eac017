import { type EventMessages, LineError } from './messages.ts';

export type Column = 'number' | 'event' | 'date' | 'values' | 'record' | 'copy' | 'to';

/** A column's own headings, and then the loose ones, which a librarian may mean otherwise. */
// biome-ignore format: a column a line
const HEADINGS: Readonly<Record<Column, readonly [exact: string[], loose: string[]]>> = {
  number: [['inventorynumber', 'inventoryno', 'invno', 'инвентаренномер', 'инв'], ['inventory', 'number', 'barcode', 'баркод', 'номер']],
  event: [['event', 'събитие'], ['type']],
  date: [['date', 'дата'], []],
  values: [['values', 'стойности'], ['value']],
  record: [['record', 'запис'], []],
  copy: [['copy', 'екземпляр'], []],
  to: [['to'], ['location', 'местоположение']],
};

const COLUMNS = Object.keys(HEADINGS) as readonly Column[];

/** A name with no case and no punctuation: `Write-off`, `write_off` and `writeOff` are one. */
export function bareName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

export function columnOf(name: string): Column | undefined {
  const bare = bareName(name);
  return COLUMNS.find((column) => HEADINGS[column].some((names) => names.includes(bare)));
}

export function isExact(name: string): boolean {
  const bare = bareName(name);
  return COLUMNS.some((column) => HEADINGS[column][0].includes(bare));
}

/**
 * The headings that give way to an exact one for the same column, each with a warning.
 * Two of equal right are refused, since a guess could write off the wrong book.
 */
export function outrankedHeadings(
  names: readonly string[],
  words: EventMessages,
  warnings: Set<string>,
): Set<string> {
  const outranked = new Set<string>();
  const columns = names.map(columnOf);
  for (const column of COLUMNS) {
    const rivals = names.filter((_, at) => columns[at] === column);
    const best = rivals.some(isExact) ? rivals.filter(isExact) : rivals;
    const [winner = '', equal] = best;
    // Values add up, so they may fill several columns.
    if (equal !== undefined && column !== 'values')
      throw new LineError(words.twoHeadings(winner, equal));
    for (const name of rivals.filter((rival) => !best.includes(rival))) {
      outranked.add(name);
      warnings.add(words.outranked(name, winner));
    }
  }
  return outranked;
}

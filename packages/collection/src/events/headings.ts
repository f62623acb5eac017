import { type EventColumn, type EventMessages, MESSAGES } from '../messages/index.ts';
import { LineError } from './line-error.ts';

export type Column = EventColumn;

const COLUMNS = /* @__PURE__ */ Object.keys(MESSAGES.en.events.headings) as readonly Column[];

/** A name with no case and no punctuation: `Write-off`, `write_off` and `writeOff` are one. */
export function bareName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

interface Heading {
  readonly column: Column;
  readonly kind: 'exact' | 'loose' | 'barcode';
}

function gatherHeadings(): ReadonlyMap<string, Heading> {
  const known = new Map<string, Heading>();
  for (const { events } of Object.values(MESSAGES)) {
    known.set(bareName(events.barcodeHeading), { column: 'number', kind: 'barcode' });
    for (const column of COLUMNS) {
      const [exact, loose] = events.headings[column];
      for (const name of loose) known.set(bareName(name), { column, kind: 'loose' });
      for (const name of exact) known.set(bareName(name), { column, kind: 'exact' });
    }
  }
  return known;
}

/** The headings of every language, by their bare names. */
const HEADINGS: ReadonlyMap<string, Heading> = /* @__PURE__ */ gatherHeadings();

export function columnOf(name: string): Column | undefined {
  return HEADINGS.get(bareName(name))?.column;
}

export function isExact(name: string): boolean {
  return HEADINGS.get(bareName(name))?.kind === 'exact';
}

export function meansBarcode(name: string): boolean {
  return HEADINGS.get(bareName(name))?.kind === 'barcode';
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

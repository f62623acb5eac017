import { readDate } from '@signatura/holdings/internal';
import type { InventoryOptions } from '../options.ts';

type Shared =
  | 'inventory'
  | 'libraryName'
  | 'in'
  | 'rates'
  | 'currency'
  | 'formerCurrencies'
  | 'oldPrices'
  | 'stockBookEntry'
  | 'writeOffAct'
  | 'contentByLocation'
  | 'codes'
  | 'replaceCodes'
  | 'rules'
  | 'locale'
  | 'readFindings';

/**
 * The period of a movement book, and how its copies are counted. A profile will do for the rest.
 *
 * @example
 * const options: MovementOptions = { ...profile, year: 2026, layout: 'bg', in: 'EUR' };
 */
export interface MovementOptions extends Pick<InventoryOptions, Shared> {
  /** A calendar year. For any other period, give `since` and `until`. */
  readonly year?: number | string;
  /** The first day of the period. */
  readonly since?: string;
  /** The last day of the period. */
  readonly until?: string;
  /** `bg` is the КДБФ. It is the default if the profile's inventory book has that layout. */
  readonly layout?: 'general' | 'bg';
}

/** Its first and its last day, as `YYYYMMDD`. */
export interface Period {
  readonly since: string;
  readonly until: string;
}

function dayOf(name: string, typed: string | undefined): string {
  if (typed === undefined) throw new RangeError('Give "year", or both "since" and "until".');
  const { date } = readDate(typed);
  if (date) return date;
  throw new RangeError(`"${name}" is "${typed}", which is not one date. Type it like 2026-03-31.`);
}

export function periodOf(options: MovementOptions): Period {
  const { year } = options;
  if (year === undefined) {
    const [since, until] = [dayOf('since', options.since), dayOf('until', options.until)];
    if (since <= until) return { since, until };
    throw new RangeError('The period ends before it starts. Swap its two dates.');
  }
  if (options.since !== undefined || options.until !== undefined) {
    throw new RangeError('Give "year", or "since" and "until", but not both.');
  }
  if (!/^[1-9]\d{3}$/.test(String(year))) {
    throw new RangeError(`"year" is "${year}". Give it in four digits, like 2026.`);
  }
  return { since: `${year}0101`, until: `${year}1231` };
}

export function layoutOf({ layout, inventory }: MovementOptions): 'general' | 'bg' {
  if (layout === undefined) return inventory?.layout === 'bg' ? 'bg' : 'general';
  if (layout === 'general' || layout === 'bg') return layout;
  throw new RangeError(`The movement book has no layout "${layout}". Use general or bg.`);
}

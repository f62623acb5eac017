import { dividedBy } from './amount.ts';
import { ISO_4217 } from './iso-4217.ts';

/** A unit of money, and its first day. */
type Era = readonly [code: string, since: string];

/**
 * The units that have borne one name, under today's code and newest first. Of two with the same
 * first day, the later in the list counts only where a profile names it.
 */
// biome-ignore format: a name a line
const ERAS: Readonly<Record<string, readonly Era[]>> = {
  BGN: [['BGN', '19990705'], ['BGL', '19620101'], ['BGK', '19520512'], ['BGJ', '']],
  MKD: [['MKD', '19930501'], ['MKN', '']],
  RSD: [
    ['RSD', '19940124'], ['CSD', '19940124'], ['YUM', '19940124'], ['YUG', '19940101'],
    ['YUO', '19931001'], ['YUR', '19920701'], ['YUN', '19900101'], ['HRD', '19900101'],
    ['YUD', '19660101'], ['YUF', ''],
  ],
};

const ERAS_OF: ReadonlyMap<string, readonly Era[]> = new Map(
  Object.values(ERAS).flatMap((eras) => eras.map(([code]) => [code, eras] as const)),
);

/** Some of the short-lived units have a customary code that ISO never listed. */
const CODES: ReadonlySet<string> = new Set([...ISO_4217.trim().split(/\s/), ...ERAS_OF.keys()]);

export interface Changeover {
  readonly from: string;
  readonly to: string;
  /** The first day of `to`. */
  readonly since: string;
  /** How many of `from` make one of `to`. */
  readonly rate: string;
}

export const CHANGEOVERS: readonly Changeover[] = [
  { from: 'BGN', to: 'EUR', since: '20260101', rate: '1.95583' },
  { from: 'HRK', to: 'EUR', since: '20230101', rate: '7.53450' },
  { from: 'SIT', to: 'EUR', since: '20070101', rate: '239.640' },
  { from: 'BGL', to: 'BGN', since: '19990705', rate: '1000.00' },
  { from: 'CSD', to: 'RSD', since: '20061025', rate: '1.00' },
  { from: 'YUM', to: 'CSD', since: '20030703', rate: '1.00' },
];

export function isCurrencyCode(code: string): boolean {
  return CODES.has(code);
}

/** Whether the name of this currency has also been that of another unit. */
export function hasNamesakes(code: string): boolean {
  return ERAS_OF.has(code);
}

export function areNamesakes(a: string, b: string): boolean {
  return ERAS_OF.has(a) && ERAS_OF.get(a) === ERAS_OF.get(b);
}

/** The currency itself, or the unit that bore its name on a day before it existed. */
export function unitOn(code: string, day: string): string {
  const eras = ERAS_OF.get(code);
  if (!eras || eras.some(([own, since]) => own === code && since <= day)) return code;
  return eras.find(([, since]) => since <= day)?.[0] ?? code;
}

/** The changeovers that lead from one currency to another. Undefined if there is no fixed rate. */
export function changeoversBetween(from: string, to: string): Changeover[] | undefined {
  if (from === to) return [];
  const step = CHANGEOVERS.find((one) => one.from === from);
  const rest = step && changeoversBetween(step.to, to);
  return step && rest && [step, ...rest];
}

/** A normal amount in a later currency: divided by each full rate, and rounded half up. */
export function convert(amount: string, from: string, to: string): string | undefined {
  return changeoversBetween(from, to)?.reduce((sum, { rate }) => dividedBy(sum, rate), amount);
}

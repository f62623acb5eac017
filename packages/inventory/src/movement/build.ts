import type { Records } from '@signatura/collection';
import { eachRecord } from '@signatura/collection/internal';
import type { Locale } from '@signatura/records';
import { expectLocale } from '@signatura/records/internal';
import type { BookEntry } from '../book/entry.ts';
import { Problems } from '../book/problems.ts';
import { Register } from '../book/register.ts';
import { dateCell } from '../columns/date-cell.ts';
import { type InventorySum, Tally } from '../money/money.ts';
import { flatten, type InventoryOptions } from '../options.ts';
import { balanceOf } from './accounts.ts';
import { CONTENTS, KINDS, LANGUAGES } from './categories.ts';
import { Counter } from './counter.ts';
import { deliveryEntries, writeOffEntries } from './entries.ts';
import { layoutOf, type MovementOptions, periodOf } from './options.ts';
import type { Movement } from './types.ts';

/** What a movement's documents need besides its figures. */
export interface Setting {
  readonly layout: 'general' | 'bg';
  readonly language: Locale;
  readonly options: InventoryOptions;
  readonly problems: Problems;
  /** The opening balance and the additions together. */
  readonly available: InventorySum;
  readonly shownLocations: ReadonlyMap<string, string>;
}

const NEEDS = { general: ['class'], bg: ['kind', 'content', 'language'] } as const;
/** A movement covers the whole stock, whatever else its options were made for. */
// biome-ignore format: one list
const NO_SELECTION: InventoryOptions = {
  from: undefined, to: undefined, since: undefined, until: undefined, locations: undefined,
  methods: undefined, only: undefined,
};
/** Kept aside, so that a movement itself is plain data. */
const settings = /* @__PURE__ */ new WeakMap<Movement, Setting>();

export function settingOf(movement: Movement): Setting {
  const setting = settings.get(movement);
  if (setting) return setting;
  throw new TypeError('Give the result of "await buildMovement(records, { year })".');
}

function movementOf(counter: Counter, sorted: readonly BookEntry[], problems: Problems): Movement {
  const { accounts, period, needs } = counter;
  const apart = sorted.filter((entry) => counter.apart.has(entry));
  const tally = new Tally();
  for (const entry of apart) tally.add(entry);
  const list = apart.map(({ record, number }) => ({ record, inventoryNumber: number }));
  return {
    since: dateCell(period.since),
    until: dateCell(period.until),
    ...balanceOf(accounts.all),
    byLocation: accounts.breakdown('place', ({ location }) => ({ location })),
    byMethod: accounts.breakdown('method', ({ method }) => ({ method })),
    byFunder: accounts.breakdown('combination', ({ funders }) => ({ funders })),
    byClass: accounts.breakdown('class', (account) => ({ class: account.class })),
    byKind: accounts.breakdown('kind', ({ kind }) => ({ kind }), KINDS),
    byContent: accounts.breakdown('content', ({ content }) => ({ content }), CONTENTS),
    byLanguage: accounts.breakdown('language', ({ language }) => ({ language }), LANGUAGES),
    deliveries: deliveryEntries(counter.deliveries.numbered()),
    writeOffs: writeOffEntries(counter.writeOffs.numbered()),
    apart: { ...tally.sum(), list },
    unplaced: sorted
      .filter((entry) => counter.unplaced.has(entry))
      .map((entry) => {
        const lacks = needs.filter((key) => !counter.unplaced.get(entry)?.[key]);
        return { record: entry.record, inventoryNumber: entry.number, lacks };
      }),
    findings: problems.findings(),
  };
}

/**
 * Returns what was held at the start of a period, added, written off and held at its end. Throws a
 * `RangeError` unless the options give a year, or a first and a last day.
 *
 * @example
 * const records = readRecords('996 #1 $f 1 $o 20190114 $q 9 $t 20261130 $3 BGN 19,56');
 * const { writtenOff } = await buildMovement(records, { year: 2026, in: 'EUR' });
 * writtenOff.values; // => [{ amount: '10.00', currency: 'EUR' }]
 */
export async function buildMovement(records: Records, options: MovementOptions): Promise<Movement> {
  const period = periodOf(options ?? {});
  const layout = layoutOf(options);
  expectLocale(options);
  const language = layout === 'bg' ? 'bg' : (options.locale ?? 'en');
  const flat = { ...flatten({ ...options, layout: undefined }), ...NO_SELECTION };
  const counter = new Counter(period, NEEDS[layout], flat, language);
  const register = new Register(
    flat,
    language,
    (reading) => counter.add(reading),
    (copy) => counter.concerns(copy),
  );
  await eachRecord(records, (record) => register.add(record));
  const listed = register.finish().entries.filter(({ standing }) => standing !== 'not-selected');
  const problems = new Problems(
    listed.filter(({ remarks }) => remarks),
    flat,
  );
  const movement = movementOf(counter, listed, problems);
  const available = Tally.of(counter.accounts.all.flatMap((one) => [one.opening, one.added])).sum();
  const { shownLocations } = counter;
  settings.set(movement, { layout, language, options: flat, problems, available, shownLocations });
  return movement;
}

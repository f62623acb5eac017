import type { Copy } from '@signatura/holdings';
import { foldCode, readDate } from '@signatura/holdings/internal';
import type { Standing } from '../book/standing.ts';
import { type InventorySum, sumOf, Tally, type Value } from './money.ts';

/**
 * Copies that have an inventory number and an accession date. `entered` is the other two together.
 *
 * @example
 * const { entered, writtenOff, held }: InventoryBalance = book.totals;
 */
export interface InventoryBalance {
  readonly entered: InventorySum;
  readonly writtenOff: InventorySum;
  readonly held: InventorySum;
}

/**
 * The sums of an inventory book, overall and by year, method and funder.
 *
 * @example
 * const { byYear }: InventoryTotals = book.totals;
 * const enteredIn2026 = byYear.find(({ year }) => year === '2026')?.entered;
 */
export interface InventoryTotals extends InventoryBalance {
  /** Listed apart: the copies that lack a number or a date. */
  readonly incomplete: InventorySum;
  /** Listed apart: copies on order and desiderata that lack a number or a date. */
  readonly onOrder: InventorySum;
  /** Every row: `entered`, `incomplete` and `onOrder`. */
  readonly listed: InventorySum;
  /** Listed copies that have no price, and share none. */
  readonly withoutPrice: number;
  /** Listed copies with a price that is unreadable or ambiguous. */
  readonly pricesLeftOut: number;
  /** Copies that the filters leave out. */
  readonly notSelected: number;
  readonly byYear: readonly (InventoryBalance & { readonly year: string })[];
  /** `method` is the code in subfield v, or empty. */
  readonly byMethod: readonly (InventoryBalance & { readonly method: string })[];
  /** A copy with several funders is under that combination. */
  readonly byFunder: readonly (InventoryBalance & { readonly funders: readonly string[] })[];
  /** `year` is that of subfield t, or empty. */
  readonly byWriteOffYear: readonly (InventorySum & { readonly year: string })[];
}

type Counts = Pick<InventoryTotals, 'withoutPrice' | 'pricesLeftOut' | 'notSelected'>;

interface Account {
  readonly names: readonly string[];
  readonly held: Tally;
  readonly writtenOff: Tally;
}

type Accounts = Map<string, Account>;

const NO_NAMES: readonly string[] = [];

function accountIn(accounts: Accounts, key: string, names = NO_NAMES): Account {
  let account = accounts.get(key);
  if (!account) {
    account = { names, held: new Tally(), writtenOff: new Tally() };
    accounts.set(key, account);
  }
  return account;
}

function balanceOf({ held, writtenOff }: Omit<Account, 'names'>): InventoryBalance {
  return { entered: sumOf(held, writtenOff), writtenOff: sumOf(writtenOff), held: sumOf(held) };
}

/** In the order of their keys, with the empty key last. */
function inOrder(accounts: Accounts): [string, Account][] {
  return [...accounts].sort(([a], [b]) => (b === '' || (a !== '' && a < b) ? -1 : 1));
}

/** Neither the order, the case nor the script of the names makes another combination. */
function fundersOf({ funders }: Copy): readonly string[] {
  if (!funders) return NO_NAMES;
  const names = funders.map(({ name }) => name ?? '').filter(Boolean);
  if (names.length < 2) return names;
  const distinct = new Map(names.map((name) => [foldCode(name), name]));
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}

/** The copies of one year, method and combination of funders. */
export interface Lot extends Account {
  readonly year: string;
  readonly method: string;
  readonly combination: string;
}

function accountsBy(
  lots: Iterable<Lot>,
  key: 'year' | 'method' | 'combination',
): [string, Account][] {
  const accounts: Accounts = new Map();
  for (const lot of lots) {
    if (lot.held.copies + lot.writtenOff.copies === 0) continue;
    const account = accountIn(accounts, lot[key], lot.names);
    account.held.include(lot.held);
    account.writtenOff.include(lot.writtenOff);
  }
  return inOrder(accounts);
}

/** Adds up the listed copies as they come: each to one lot, and the lots at the end. */
export class Ledger {
  readonly #apart = { incomplete: new Tally(), onOrder: new Tally() };
  readonly #lots = new Map<string, Lot>();
  readonly #writeOffYears: Accounts = new Map();

  add(copy: Copy, entry: Value & { readonly standing: Standing; readonly lot: Lot }): void {
    const { standing, lot } = entry;
    if (standing === 'held') lot.held.add(entry);
    else if (standing === 'writtenOff') {
      lot.writtenOff.add(entry);
      const year = readDate(copy.statusDate ?? '').date?.slice(0, 4) ?? '';
      accountIn(this.#writeOffYears, year).writtenOff.add(entry);
    } else if (standing !== 'not-selected') this.#apart[standing].add(entry);
  }

  lotOf(copy: Copy): Lot {
    const names = fundersOf(copy);
    const year = copy.accessionDate?.slice(0, 4) ?? '';
    const method = copy.acquisitionMethod ?? '';
    const combination = names.length > 0 ? names.map((name) => foldCode(name)).join('\n') : '';
    const key = `${year}\n${method}\n${combination}`;
    let lot = this.#lots.get(key);
    if (!lot) {
      lot = { names, held: new Tally(), writtenOff: new Tally(), year, method, combination };
      this.#lots.set(key, lot);
    }
    return lot;
  }

  totals(counts: Counts): InventoryTotals {
    const lots = [...this.#lots.values()];
    const overall = { held: new Tally(), writtenOff: new Tally(), ...this.#apart };
    for (const { held, writtenOff } of lots) {
      overall.held.include(held);
      overall.writtenOff.include(writtenOff);
    }
    return {
      ...balanceOf(overall),
      incomplete: sumOf(overall.incomplete),
      onOrder: sumOf(overall.onOrder),
      listed: sumOf(...Object.values(overall)),
      ...counts,
      byYear: accountsBy(lots, 'year').map(([year, one]) => ({ year, ...balanceOf(one) })),
      byMethod: accountsBy(lots, 'method').map(([method, one]) => ({ method, ...balanceOf(one) })),
      byFunder: accountsBy(lots, 'combination').map(([, one]) => ({
        funders: one.names,
        ...balanceOf(one),
      })),
      byWriteOffYear: inOrder(this.#writeOffYears).map(([year, one]) => ({
        year,
        ...sumOf(one.writtenOff),
      })),
    };
  }
}

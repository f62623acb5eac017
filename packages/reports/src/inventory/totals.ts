import type { Copy } from '@signatura/holdings';
import { foldCode, readDate } from '@signatura/holdings/internal';
import type { Standing } from './entry.ts';
import { type Money, Tally } from './money.ts';
import type { Valuation } from './valuation.ts';

export interface InventorySum {
  readonly copies: number;
  /** One for each currency. */
  readonly values: readonly Money[];
}

/** Copies that have an inventory number and an accession date: `entered` is the other two. */
export interface InventoryBalance {
  readonly entered: InventorySum;
  readonly writtenOff: InventorySum;
  readonly held: InventorySum;
}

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

export function sumOf(...tallies: readonly Tally[]): InventorySum {
  const all = Tally.of(...tallies);
  return { copies: all.copies, values: all.values() };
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

function combinationOf(funders: readonly string[]): string {
  return funders.length > 0 ? funders.map((name) => foldCode(name)).join('\n') : '';
}

function yearOf({ accessionDate }: Copy): string {
  return accessionDate?.slice(0, 4) ?? '';
}

/** Equal for copies that count under the same year, method and funders. */
export function accountsOf(copy: Copy): string {
  return `${yearOf(copy)}\n${copy.acquisitionMethod ?? ''}\n${combinationOf(fundersOf(copy))}`;
}

/** Adds up the listed copies as they come. */
export class Ledger {
  readonly #overall = {
    held: new Tally(),
    writtenOff: new Tally(),
    incomplete: new Tally(),
    onOrder: new Tally(),
  };
  readonly #years: Accounts = new Map();
  readonly #methods: Accounts = new Map();
  readonly #funders: Accounts = new Map();
  readonly #writeOffYears: Accounts = new Map();

  add(copy: Copy, standing: Exclude<Standing, 'not-selected'>, valuation: Valuation): void {
    const { amount, currency } = valuation;
    this.#overall[standing].add(amount, currency);
    if (standing !== 'held' && standing !== 'writtenOff') return;
    const funders = fundersOf(copy);
    accountIn(this.#years, yearOf(copy))[standing].add(amount, currency);
    accountIn(this.#methods, copy.acquisitionMethod ?? '')[standing].add(amount, currency);
    accountIn(this.#funders, combinationOf(funders), funders)[standing].add(amount, currency);
    if (standing === 'held') return;
    const year = readDate(copy.statusDate ?? '').date?.slice(0, 4) ?? '';
    accountIn(this.#writeOffYears, year).writtenOff.add(amount, currency);
  }

  totals(counts: Counts): InventoryTotals {
    const overall = this.#overall;
    return {
      ...balanceOf(overall),
      incomplete: sumOf(overall.incomplete),
      onOrder: sumOf(overall.onOrder),
      listed: sumOf(...Object.values(overall)),
      ...counts,
      byYear: inOrder(this.#years).map(([year, one]) => ({ year, ...balanceOf(one) })),
      byMethod: inOrder(this.#methods).map(([method, one]) => ({ method, ...balanceOf(one) })),
      byFunder: inOrder(this.#funders).map(([, one]) => ({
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

import { foldCode } from '@signatura/holdings/internal';
import { type InventorySum, Tally } from '../money/money.ts';
import type { Lot } from '../money/totals.ts';
import type { Placement } from './categories.ts';

export const SIDES = ['opening', 'added', 'writtenOff', 'closing'] as const;
export type Side = (typeof SIDES)[number];

/**
 * What was held at the start of a period, came, went, and was held at its end.
 *
 * @example
 * const { opening, added, writtenOff, closing }: MovementBalance = movement;
 * opening.copies + added.copies - writtenOff.copies === closing.copies; // => true
 */
export interface MovementBalance {
  readonly opening: InventorySum;
  /** New copies, and those that were reinstated. */
  readonly added: InventorySum;
  readonly writtenOff: InventorySum;
  readonly closing: InventorySum;
}

/** The copies that stand on the same line of every breakdown. */
export interface Account extends Placement, Readonly<Record<Side, Tally>> {
  readonly location: string;
  /** The location with neither case nor script. */
  readonly place: string;
  readonly method: string;
  readonly funders: readonly string[];
  readonly combination: string;
}

type Key = keyof Placement | 'place' | 'method' | 'combination';

export function balanceOf(accounts: readonly Account[]): MovementBalance {
  const sum = (side: Side): InventorySum => Tally.of(accounts.map((one) => one[side])).sum();
  return {
    opening: sum('opening'),
    added: sum('added'),
    writtenOff: sum('writtenOff'),
    closing: sum('closing'),
  };
}

/** A step on the way to an account. Each is chosen by one of the account's names. */
interface Branch {
  readonly next: Map<string, Branch>;
  account?: Account;
}

/** Each copy is added to one account, and a breakdown adds up accounts, so it cannot miss a copy. */
export class Accounts {
  readonly all: Account[] = [];
  readonly #root: Branch = { next: new Map() };

  of(location: string, { method, combination, names }: Lot, placement: Placement): Account {
    const place = foldCode(location);
    const { kind, content, language } = placement;
    let branch = this.#root;
    for (const name of [kind, language, combination, method, place, placement.class, content]) {
      let next = branch.next.get(name);
      if (!next) {
        next = { next: new Map() };
        branch.next.set(name, next);
      }
      branch = next;
    }
    if (branch.account) return branch.account;
    branch.account = {
      class: placement.class,
      kind,
      content,
      language,
      location,
      place,
      method,
      funders: names,
      combination,
      opening: new Tally(),
      added: new Tally(),
      writtenOff: new Tally(),
      closing: new Tally(),
    };
    this.all.push(branch.account);
    return branch.account;
  }

  /** A line for each value of the key, in `order` or else by its text. The empty value is last. */
  breakdown<Name>(
    key: Key,
    name: (account: Account) => Name,
    order?: readonly string[],
  ): (Name & MovementBalance)[] {
    const groups = new Map<string, [Account, ...Account[]]>();
    for (const account of this.all) {
      const group = groups.get(account[key]);
      if (group) group.push(account);
      else groups.set(account[key], [account]);
    }
    const values = order ?? [...groups.keys()].filter(Boolean).sort();
    return [...values, ''].flatMap((value) => {
      const group = groups.get(value);
      return group ? [{ ...name(group[0]), ...balanceOf(group) }] : [];
    });
  }
}

import type { Copy } from '../field/holding.ts';
import { type Breach, breach, type Place } from './breach.ts';
import { type Claim, claimsOf, clash, isContested } from './claims.ts';
import { Owners } from './owners.ts';
import { SimilarNumbers } from './similar-numbers.ts';
import type { Unit, Units } from './units.ts';

/** Reports a breach. Returns it with the severity that the profile gives it, unless that is off. */
type Raise = (found: Breach, unit: Unit, place: Place) => Breach | undefined;

/** The inventory numbers of a file, or its loan numbers. */
interface Numbers {
  readonly owners: Owners<Unit>;
  readonly similar: SimilarNumbers<Unit>;
}

function numbers(): Numbers {
  const owners = new Owners<Unit>();
  return { owners, similar: new SimilarNumbers(owners) };
}

/** Compares what each copy claims with what the earlier copies of its file have claimed. */
export class ClaimCheck {
  readonly #inventory = numbers();
  readonly #loan = numbers();
  readonly #running = new Map<string, Owners<Unit>>();
  #inTitle = new Owners<Unit>();
  /** Pairs of units: the first with a running number, and a duplicate in its title. */
  readonly #sharers: Unit[] = [];
  /** The first copies with a running number that another title has too, and the breach. */
  readonly #reused = new Map<Unit, Breach>();

  constructor(
    private readonly units: Units,
    private readonly raise: Raise,
  ) {}

  /** Whole call numbers are compared only within a title. */
  startTitle(): void {
    this.#inTitle = new Owners();
  }

  add(copy: Copy, writtenOff: boolean, unit: Unit, place: Place): void {
    for (const claim of claimsOf(copy, writtenOff)) {
      const owner = this.#claim(claim, unit, place);
      if (owner === undefined) continue;
      const isRunning = claim.rule === 'running-number-reused';
      if (!isContested(claim, this.units.haveOneTitle(owner, unit))) {
        if (isRunning) this.#sharers.push(owner, unit);
        continue;
      }
      const found = this.raise(clash(claim, copy, this.units.nameOf(owner)), unit, place);
      if (found?.severity !== 'error') continue;
      this.units.block(owner, found);
      if (isRunning) this.#reused.set(owner, found);
    }
  }

  /** A running number that is used again also blocks the duplicates of its first copy. */
  finish(): void {
    for (let at = 0; at < this.#sharers.length; at += 2) {
      const [owner = 0, sharer = 0] = [this.#sharers[at], this.#sharers[at + 1]];
      const found = this.#reused.get(owner);
      if (found) this.units.block(sharer, found);
    }
  }

  /** Gives the earlier owner, if there is one. */
  #claim(claim: Claim, unit: Unit, place: Place): Unit | undefined {
    const { rule, series, key } = claim;
    if (rule === 'duplicate-call-number') return this.#inTitle.claim(series + key, unit);
    if (rule === 'duplicate-inventory-number')
      return this.#claimNumber(claim, this.#inventory, this.#loan, unit, place);
    if (rule === 'duplicate-loan-number')
      return this.#claimNumber(claim, this.#loan, this.#inventory, unit, place);
    let owners = this.#running.get(series);
    if (!owners) {
      owners = new Owners();
      this.#running.set(series, owners);
    }
    return owners.claim(key, unit);
  }

  #claimNumber(
    { key, path }: Claim,
    own: Numbers,
    other: Numbers,
    unit: Unit,
    place: Place,
  ): Unit | undefined {
    // A desk takes either kind of number, so one copy's must not be another's of the other kind.
    const rival = other.owners.get(key) ?? unit;
    if (rival !== unit)
      this.raise(breach('ambiguous-number', path, key, this.units.nameOf(rival)), unit, place);
    const owner = own.owners.claim(key, unit);
    const similar = owner === undefined ? own.similar.add(key, unit) : undefined;
    if (similar && similar.owner !== unit) {
      const name = this.units.nameOf(similar.owner);
      this.raise(breach('similar-number', path, similar.number, name), unit, place);
    }
    return owner;
  }
}

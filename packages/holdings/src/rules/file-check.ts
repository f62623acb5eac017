import type { MarcRecord } from '@signatura/records';
import { isContinuingResource, recordName } from '@signatura/records/internal';
import type { Copy, Holding } from '../field/holding.ts';
import { stateIn } from '../table/code-book.ts';
import { type InvoiceReference, invoicesOf, PricedInvoices } from '../values/invoices.ts';
import { type Breach, breach, FUNCTIONS, type LibraryFunction, type Place } from './breach.ts';
import {
  type Claim,
  type ClaimRule,
  claimsOf,
  clash,
  copiesLackingId,
  isContested,
  RIVAL_OF,
} from './claims.ts';
import { Lettering } from './lettering.ts';
import { Owners } from './owners.ts';
import { appliesTo, blocks, RULE_OF, Rulebook, type RuleOptions } from './rulebook.ts';
import { SimilarNumbers } from './similar-numbers.ts';

/** How much of a file could work with a function switched on. */
export interface Readiness {
  readonly function: LibraryFunction;
  /** The online catalogue counts records, the others count copies. */
  readonly unit: 'copies' | 'records';
  readonly ready: number;
  readonly total: number;
}

/** A copy, or the 998 fields of one record, with the functions that it is not ready for. */
interface Unit {
  readonly title: { readonly name: string; readonly position: number };
  readonly tag: string;
  /** A bit for each of FUNCTIONS. */
  blocked: number;
  /** The next copy of its title with the same running number. */
  sharer: Unit | undefined;
}

interface Waiting {
  readonly unit: Unit;
  readonly place: Place;
  readonly invoices: readonly InvoiceReference[];
  readonly breaches: readonly Breach[];
}

/** Checks the holdings of a file, a record at a time. It keeps keys and counts, never records. */
export class FileCheck {
  readonly #rulebook: Rulebook;
  readonly #lettering: Lettering;
  /** With no function on, readiness is counted for all four, but what they lack is not reported. */
  readonly #measured: readonly LibraryFunction[];
  readonly #unreported: readonly string[];
  readonly #owners: Record<ClaimRule, Owners<Unit>> = {
    'duplicate-inventory-number': new Owners(),
    'duplicate-loan-number': new Owners(),
    'running-number-reused': new Owners(),
    'duplicate-call-number': new Owners(),
  };
  readonly #similar: Partial<Record<ClaimRule, SimilarNumbers<Unit>>> = {
    'duplicate-inventory-number': new SimilarNumbers(this.#owners['duplicate-inventory-number']),
    'duplicate-loan-number': new SimilarNumbers(this.#owners['duplicate-loan-number']),
  };
  readonly #priced = new PricedInvoices<true>();
  readonly #waiting: Waiting[] = [];
  readonly #unitsByTag = new Map<string, number>();
  readonly #notReady: number[] = FUNCTIONS.map(() => 0);

  constructor(
    options: RuleOptions,
    readonly report: (found: Breach, place: Place, position: number) => void,
  ) {
    this.#rulebook = new Rulebook(options);
    this.#lettering = new Lettering(options);
    const on = this.#rulebook.functions;
    this.#measured = on.length > 0 ? on : FUNCTIONS;
    this.#unreported = on.length > 0 ? [] : FUNCTIONS.map((name) => RULE_OF[name]);
  }

  /** Returns how many holdings fields the record has. `inspect` is shown each, for rules kept elsewhere. */
  add(record: MarcRecord, inspect?: (holding: Holding, place: Place) => void): number {
    const fields = record.dataFields('996', '997', '998');
    if (fields.length === 0) return 0;
    const serial = fields.some(({ tag }) => tag === '998') && isContinuingResource(record);
    const judged = fields.map((field) => this.#rulebook.check(field, this.#measured, serial));
    const holdings = judged.map(({ holding }) => holding);
    const lackingId = copiesLackingId(holdings);
    const misfiled = this.#lettering.check(holdings, record);
    // Whole call numbers are compared only within a title.
    this.#owners['duplicate-call-number'] = new Owners();
    const title = { name: recordName(record), position: record.position };
    const summaries = this.#unit(title, '998');
    const seen = { 996: 0, 997: 0, 998: 0 };
    for (const { holding, found } of judged) {
      const { tag } = holding;
      const occurrence = tag === '996' ? ++seen[996] : tag === '997' ? ++seen[997] : ++seen[998];
      const inventoryNumber = tag === '998' ? undefined : holding.inventoryNumber;
      const place = { record: title.name, tag, inventoryNumber, occurrence };
      inspect?.(holding, place);
      if (tag === '998') {
        for (const item of found) this.#count(item, summaries, place);
        continue;
      }
      const unit = this.#unit(title, tag);
      this.#addCopy(holding, found, unit, place);
      if (lackingId?.has(holding)) this.#raise(breach('missing-copy-id', 'c'), unit, place);
      for (const item of misfiled?.get(holding) ?? []) this.#raise(item, unit, place);
    }
    if (seen[998] === 0 && this.#measured.includes('online-catalogue')) {
      this.#raise(breach('required-for-online-catalogue', ''), summaries, {
        record: title.name,
        tag: '998',
      });
    }
    return fields.length;
  }

  /** Reports what had to wait for the end of the file. */
  finish(): Readiness[] {
    for (const { unit, place, invoices, breaches } of this.#waiting.splice(0)) {
      if (this.#priced.find(invoices).length > 0) continue;
      for (const found of breaches) this.#count(found, unit, place);
    }
    return this.#measured.map((name) => {
      let total = 0;
      for (const [tag, count] of this.#unitsByTag) if (appliesTo(name, tag)) total += count;
      const ready = total - (this.#notReady[FUNCTIONS.indexOf(name)] ?? 0);
      return { function: name, unit: appliesTo(name, '998') ? 'records' : 'copies', ready, total };
    });
  }

  #unit(title: Unit['title'], tag: string): Unit {
    this.#unitsByTag.set(tag, (this.#unitsByTag.get(tag) ?? 0) + 1);
    return { title, tag, blocked: 0, sharer: undefined };
  }

  #addCopy(copy: Copy, breaches: readonly Breach[], unit: Unit, place: Place): void {
    const invoices = invoicesOf(copy);
    if (copy.prices) this.#priced.add(invoices, true);
    let excusable: Breach[] | undefined;
    for (const found of breaches) {
      if (!found.unlessInvoicePriced) this.#count(found, unit, place);
      else excusable = [...(excusable ?? []), found];
    }
    if (excusable && this.#priced.find(invoices).length === 0) {
      this.#waiting.push({ unit, place, invoices, breaches: excusable });
    }
    if (this.#rulebook.options.level === 'shared')
      this.#raise(breach('not-at-shared-level', ''), unit, place);
    this.#claim(copy, unit, place);
  }

  #claim(copy: Copy, unit: Unit, place: Place): void {
    const { codes } = this.#rulebook;
    for (const claim of claimsOf(copy, stateIn(codes, copy) === 'written-off')) {
      this.#compareKinds(claim, unit, place);
      const owner = this.#owners[claim.rule].claim(claim.key, unit);
      if (!owner) {
        this.#compareSpellings(claim, unit, place);
        continue;
      }
      const found =
        isContested(claim, owner.title === unit.title) && clash(claim, copy, owner.title.name);
      const shared = claim.rule === 'running-number-reused';
      if (!found && shared) [unit.sharer, owner.sharer] = [owner.sharer, unit];
      const [weighed] = found ? this.#raise(found, unit, place) : [];
      if (weighed?.severity !== 'error') continue;
      // A clash also blocks the earlier copy, and the duplicates that share its running number.
      this.#block(weighed, owner);
      if (!shared) continue;
      for (let other = owner.sharer; other; other = other.sharer) this.#block(weighed, other);
      owner.sharer = undefined;
    }
  }

  #compareSpellings({ rule, key, path }: Claim, unit: Unit, place: Place): void {
    const similar = this.#similar[rule]?.add(key, unit);
    if (!similar || similar.owner === unit) return;
    this.#raise(
      breach('similar-number', path, similar.number, similar.owner.title.name),
      unit,
      place,
    );
  }

  /** A desk takes either kind of number, so one copy's must not be another's of the other kind. */
  #compareKinds({ rule, key, path }: Claim, unit: Unit, place: Place): void {
    const kind = RIVAL_OF.get(rule);
    const rival = kind && this.#owners[kind].get(key);
    if (!rival || rival === unit) return;
    this.#raise(breach('ambiguous-number', path, key, rival.title.name), unit, place);
  }

  #raise(found: Breach, unit: Unit, place: Place): Breach[] {
    const weighed = this.#rulebook.weigh([found]);
    for (const item of weighed) this.#count(item, unit, place);
    return weighed;
  }

  #count(found: Breach, unit: Unit, place: Place): void {
    this.#block(found, unit);
    if (!this.#unreported.includes(found.rule)) this.report(found, place, unit.title.position);
  }

  #block(found: Breach, unit: Unit): void {
    if (found.severity !== 'error') return;
    FUNCTIONS.forEach((name, at) => {
      if (unit.blocked & (1 << at) || !blocks(found, name, unit.tag)) return;
      unit.blocked |= 1 << at;
      this.#notReady[at] = (this.#notReady[at] ?? 0) + 1;
    });
  }
}

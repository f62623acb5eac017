import type { MarcRecord } from '@signatura/records';
import { isContinuingResource } from '@signatura/records/internal';
import type { Copy, Holding } from '../field/holding.ts';
import { stateIn } from '../table/code-book.ts';
import { type InvoiceReference, invoicesOf, PricedInvoices } from '../values/invoices.ts';
import { type Breach, breach, FUNCTIONS, type LibraryFunction, type Place } from './breach.ts';
import { ClaimCheck } from './claim-check.ts';
import { copiesLackingId } from './claims.ts';
import { Lettering } from './lettering.ts';
import { RULE_OF, Rulebook, type RuleOptions } from './rulebook.ts';
import { type Readiness, type Unit, Units } from './units.ts';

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
  readonly #units = new Units();
  readonly #claims = new ClaimCheck(this.#units, (found, unit, place) =>
    this.#raise(found, unit, place),
  );
  readonly #priced = new PricedInvoices<true>();
  readonly #waiting: Waiting[] = [];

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
    const name = this.#units.addRecord(record);
    this.#claims.startTitle();
    const summaries = this.#units.add('998');
    const seen = { books: 0, volumes: 0, summaries: 0 };
    for (const { holding, found } of judged) {
      const { tag } = holding;
      const occurrence =
        tag === '996' ? ++seen.books : tag === '997' ? ++seen.volumes : ++seen.summaries;
      const inventoryNumber = tag === '998' ? undefined : holding.inventoryNumber;
      const place = { record: name, tag, inventoryNumber, occurrence };
      inspect?.(holding, place);
      if (tag === '998') {
        for (const item of found) this.#count(item, summaries, place);
        continue;
      }
      const unit = this.#units.add(tag);
      this.#addCopy(holding, found, unit, place);
      if (lackingId?.has(holding)) this.#raise(breach('missing-copy-id', 'c'), unit, place);
      for (const item of misfiled?.get(holding) ?? []) this.#raise(item, unit, place);
    }
    if (seen.summaries === 0 && this.#measured.includes('online-catalogue')) {
      this.#raise(breach('required-for-online-catalogue', ''), summaries, {
        record: name,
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
    this.#claims.finish();
    return this.#measured.map((name) => this.#units.readiness(name));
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
    this.#claims.add(copy, stateIn(this.#rulebook.codes, copy) === 'written-off', unit, place);
  }

  #raise(found: Breach, unit: Unit, place: Place): Breach | undefined {
    const [weighed] = this.#rulebook.weigh([found]);
    if (weighed) this.#count(weighed, unit, place);
    return weighed;
  }

  #count(found: Breach, unit: Unit, place: Place): void {
    this.#units.block(unit, found);
    if (!this.#unreported.includes(found.rule))
      this.report(found, place, this.#units.positionOf(unit));
  }
}

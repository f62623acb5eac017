import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { type CodeBook, stateIn } from './code-book.ts';
import { tidy } from './elements.ts';
import type { CallNumber, Copy } from './holding.ts';
import { invoicesOf, sameInvoice } from './invoices.ts';
import { expectCopy } from './misuse.ts';
import { nextNumber } from './next-number.ts';
import { readCopies } from './parse.ts';
import { type Breach, breach } from './rules/breach.ts';
import {
  type ClaimRule,
  claimsOf,
  clash,
  copiesLackingId,
  RIVAL_OF,
  seriesKey,
} from './rules/claims.ts';
import { same } from './same.ts';

export interface IndexedCopy {
  readonly copy: Copy;
  /** The record as it was added, or last replaced. */
  readonly record: MarcRecord;
}

/** The copies of a file, for look-ups and for the rules that span copies. */
export interface CopyIndex {
  add(record: MarcRecord): void;
  /**
   * The copies with this inventory number, and then those with this loan number.
   * More than one means that the number is ambiguous, which the caller must not settle by chance.
   */
  find(number: string): IndexedCopy[];
  /** Tells the index of an accepted change. */
  replace(before: Copy, after: Copy): void;
  /** Forgets a record that was added, and reads all the copies of its new form. */
  replace(before: MarcRecord, after: MarcRecord): void;
  /** The next of the largest series of inventory numbers, or of those that start with `prefix`. */
  nextInventoryNumber(prefix?: string): string;
  /** One more than the highest running number in this location, mark and format. */
  nextRunningNumber(series: Pick<CallNumber, 'sublocation' | 'internalMark' | 'format'>): string;
}

type Shelf = ClaimRule | 'invoice' | 'unnumbered';

function isRecord(value: Copy | MarcRecord): value is MarcRecord {
  return typeof (value as Partial<MarcRecord> | undefined)?.dataFields === 'function';
}

export class Index implements CopyIndex {
  readonly #shelves = new Map<Shelf, Map<string, IndexedCopy[]>>();
  readonly #byRecord = new Map<MarcRecord, IndexedCopy[]>();

  add(record: MarcRecord): void {
    if (!isRecord(record))
      throw new TypeError('An index takes records, as readRecords gives them.');
    if (this.#byRecord.has(record)) return;
    const entries = readCopies(record).map((copy) => ({ copy, record }));
    if (entries.length > 0) this.#byRecord.set(record, entries);
    for (const entry of entries) this.#file(entry);
  }

  find(number: string): IndexedCopy[] {
    if (typeof number !== 'string') {
      throw new TypeError('find takes the number as a string, so that it keeps its leading zeros.');
    }
    const key = tidy(number);
    const numbered = this.#under('duplicate-inventory-number', key);
    return [...new Set([...numbered, ...this.#under('duplicate-loan-number', key)])];
  }

  replace(before: Copy | MarcRecord, after: Copy | MarcRecord): void {
    if (isRecord(before) && isRecord(after)) this.#replaceRecord(before, after);
    else this.#replaceCopy(before as Copy, after as Copy);
  }

  #replaceRecord(before: MarcRecord, after: MarcRecord): void {
    const entries = this.#byRecord.get(before);
    if (!entries && readCopies(before).length > 0) {
      throw new RangeError('This record is not in the index. Pass the one that find() gives.');
    }
    for (const entry of entries ?? []) this.#unfile(entry);
    this.#byRecord.delete(before);
    this.add(after);
  }

  #replaceCopy(before: Copy, after: Copy): void {
    for (const copy of [before, after]) expectCopy(copy, 'Unless both are records, replace');
    const old = this.locate(before);
    if (!old) {
      throw new RangeError(
        'This copy is not in the index. Add its record first, or for a new copy, replace its record.',
      );
    }
    this.#unfile(old);
    const entry = { copy: after, record: old.record };
    const siblings = this.#byRecord.get(old.record) ?? [];
    siblings[siblings.indexOf(old)] = entry;
    this.#file(entry);
  }

  nextInventoryNumber(prefix?: string): string {
    return nextNumber(this.#shelves.get('duplicate-inventory-number')?.keys() ?? [], prefix);
  }

  nextRunningNumber(series: CallNumber): string {
    const start = `${seriesKey(series)}\\`;
    const keys = [...(this.#shelves.get('running-number-reused')?.keys() ?? [])];
    const used = keys.filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
    return nextNumber(used.map((number) => /^\d+/.exec(number)?.[0] ?? ''));
  }

  /** A copy is known by its content, since callers may have parsed it themselves. */
  locate(copy: Copy): IndexedCopy | undefined {
    const [shelf, key] = this.#keys(copy)[0] ?? ['unnumbered', ''];
    const candidates = this.#under(shelf, key);
    return (
      candidates.find((entry) => entry.copy.field === copy.field) ??
      candidates.find((entry) => same(entry.copy.field, copy.field))
    );
  }

  /** The other copies that share an invoice with this one. */
  invoiceMates(copy: Copy, self: IndexedCopy | undefined): IndexedCopy[] {
    return invoicesOf(copy).flatMap((invoice) =>
      this.#under('invoice', invoice.number).filter(
        (other) =>
          other !== self && invoicesOf(other.copy).some((its) => sameInvoice(its, invoice)),
      ),
    );
  }

  /** What `copy` would break in the place of `self`, or as a new copy if there is none. */
  clashes(copy: Copy, self: IndexedCopy | undefined, codes: CodeBook): Breach[] {
    const isGone = (other: Copy): boolean => stateIn(codes, other) === 'written-off';
    const claims = claimsOf(copy, isGone(copy));
    const found = claims.flatMap((claim) => {
      for (const other of this.#under(claim.rule, claim.key)) {
        if (other === self || (claim.rule === 'duplicate-call-number' && isGone(other.copy)))
          continue;
        // Nothing says which title a new copy belongs to, so its running number is taken on trust.
        const fault = clash(
          claim,
          copy,
          recordName(other.record),
          !self || other.record === self.record,
        );
        if (fault) return [fault];
      }
      return [];
    });
    for (const { rule, key, path } of claims) {
      const kind = RIVAL_OF.get(rule);
      const rival = kind && this.#under(kind, key).find((other) => other !== self);
      if (rival) found.push(breach('ambiguous-number', path, key, recordName(rival.record)));
    }
    const siblings = (self && this.#byRecord.get(self.record)) ?? [];
    const copies = siblings.map((entry) => (entry === self ? copy : entry.copy));
    if (copiesLackingId(copies)?.has(copy)) found.push(breach('missing-copy-id', 'c'));
    return found;
  }

  #keys(copy: Copy): [Shelf, string][] {
    const keys = claimsOf(copy, false).map(({ rule, key }): [Shelf, string] => [rule, key]);
    for (const number of new Set(invoicesOf(copy).map((invoice) => invoice.number))) {
      keys.push(['invoice', number]);
    }
    return keys.length > 0 ? keys : [['unnumbered', '']];
  }

  #under(shelf: Shelf, key: string): IndexedCopy[] {
    return this.#shelves.get(shelf)?.get(key) ?? [];
  }

  #unfile(old: IndexedCopy): void {
    for (const [shelf, key] of this.#keys(old.copy)) {
      const rest = this.#under(shelf, key).filter((entry) => entry !== old);
      if (rest.length > 0) this.#shelves.get(shelf)?.set(key, rest);
      else this.#shelves.get(shelf)?.delete(key);
    }
  }

  #file(entry: IndexedCopy): void {
    for (const [shelf, key] of this.#keys(entry.copy)) {
      const entries = this.#shelves.get(shelf) ?? new Map<string, IndexedCopy[]>();
      this.#shelves.set(shelf, entries);
      const known = entries.get(key);
      if (known) known.push(entry);
      else entries.set(key, [entry]);
    }
  }
}

export function createCopyIndex(records: Iterable<MarcRecord> = []): CopyIndex {
  const index = new Index();
  for (const record of records) index.add(record);
  return index;
}

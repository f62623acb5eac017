import type { MarcRecord } from '@signatura/records';
import { recordName, refuseClone } from '@signatura/records/internal';
import type { ActRegister } from '../acts/register.ts';
import { tidy } from '../field/elements.ts';
import type { CallNumber, Copy } from '../field/holding.ts';
import { expectCopy } from '../field/misuse.ts';
import { readCopies } from '../field/parse.ts';
import { same } from '../field/same.ts';
import { type Breach, breach } from '../rules/breach.ts';
import {
  type ClaimRule,
  claimsOf,
  clash,
  copiesLackingId,
  isContested,
  RIVAL_OF,
  seriesKey,
  volumeKey,
} from '../rules/claims.ts';
import { issueOfNumber } from '../serials/pieces.ts';
import { type CodeBook, stateIn } from '../table/code-book.ts';
import { invoicesOf, sameInvoice } from '../values/invoices.ts';
import { nextNumber } from './next-number.ts';

/**
 * A copy that an index has found, with its record.
 *
 * @example
 * const [found]: IndexedCopy[] = index.find('0000042');
 */
export interface IndexedCopy {
  readonly copy: Copy;
  /** The record as it was added, or last replaced. */
  readonly record: MarcRecord;
  /** From `find`: the loose issue that the number stands for, such as `3` for `00024480#3`. */
  readonly issue?: string;
}

/**
 * The copies of a file, for look-ups and for the rules that span copies.
 *
 * @example
 * const index: CopyIndex = createCopyIndex(records);
 * const result = applyEvent(copy, { type: 'release', date: '20260331' }, { index });
 * if (result.accepted) index.replace(copy, result.copy);
 */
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

type Shelf = ClaimRule | 'priced-invoice' | 'unpriced-invoice' | 'serial-volume' | 'unnumbered';

/** The copies under one key, by record, so that a rule can pass over a whole record at once. */
type Holders = Map<MarcRecord, Set<IndexedCopy>>;

function isRecord(value: Copy | MarcRecord): value is MarcRecord {
  return typeof (value as Partial<MarcRecord> | undefined)?.dataFields === 'function';
}

function firstOf<T>(items: Iterable<T>, test: (item: T) => boolean): T | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}

export class Index implements CopyIndex {
  readonly #shelves = new Map<Shelf, Map<string, Holders>>();
  readonly #byRecord = new Map<MarcRecord, Set<IndexedCopy>>();
  readonly #byField = new Map<Copy['field'], IndexedCopy>();
  #acts: { readonly settings: string; readonly register: ActRegister } | undefined;

  add(record: MarcRecord): void {
    refuseClone(record);
    if (!isRecord(record))
      throw new TypeError('An index takes records, as readRecords gives them.');
    if (this.#byRecord.has(record)) return;
    const entries = readCopies(record).map((copy) => ({ copy, record }));
    if (entries.length > 0) this.#byRecord.set(record, new Set(entries));
    for (const entry of entries) this.#file(entry);
  }

  find(number: string): IndexedCopy[] {
    if (typeof number !== 'string') {
      throw new TypeError('find takes the number as a string, so that it keeps its leading zeros.');
    }
    const key = tidy(number);
    const numbered = this.#under('duplicate-inventory-number', key);
    const whole = this.#under('duplicate-loan-number', key);
    // A label may hold all of subfield 9, while the claim is to the number before the `#`.
    const bare = key.includes('#')
      ? this.#under('duplicate-loan-number', key.replace(/ ?#.*/, ''))
      : [];
    const cited = [...bare].filter(({ copy }) => copy.loanNumbers?.includes(key));
    return [...new Set([...numbered, ...whole, ...cited])].map((entry) => {
      const issue = issueOfNumber(entry.copy, key);
      return issue === undefined ? entry : { ...entry, issue };
    });
  }

  replace(before: Copy | MarcRecord, after: Copy | MarcRecord): void {
    for (const given of [before, after]) refuseClone(given as MarcRecord);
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
    this.#byRecord.get(old.record)?.add(entry).delete(old);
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
    const known = this.#byField.get(copy.field);
    if (known) return known;
    const [shelf, key] = this.#keys(copy)[0] ?? ['unnumbered', ''];
    return this.#first(shelf, key, (entry) => same(entry.copy.field, copy.field));
  }

  /** The entries of a record that was added, in its order. */
  copiesOf(record: MarcRecord): IndexedCopy[] {
    return [...(this.#byRecord.get(record) ?? [])];
  }

  /** The copies but `self` on one of this one's invoices: those with a price, or those without. */
  *invoiceMates(
    copy: Copy,
    kind: 'priced' | 'unpriced',
    self: IndexedCopy | undefined,
  ): Generator<IndexedCopy> {
    for (const invoice of invoicesOf(copy)) {
      for (const other of this.#under(`${kind}-invoice`, invoice.number)) {
        if (other !== self && invoicesOf(other.copy).some((its) => sameInvoice(its, invoice)))
          yield other;
      }
    }
  }

  /** Acts are read by a profile's settings, so `empty` is filled when those are first seen. */
  acts(settings: string, empty: ActRegister): ActRegister {
    if (this.#acts?.settings === settings) return this.#acts.register;
    for (const entries of this.#byRecord.values()) {
      for (const { copy } of entries) empty.count(copy, 1);
    }
    this.#acts = { settings, register: empty };
    return empty;
  }

  /** What `copy` would break in the place of `self`, or as a new copy if there is none. */
  clashes(copy: Copy, self: IndexedCopy | undefined, codes: CodeBook): Breach[] {
    const isGone = (other: Copy): boolean => stateIn(codes, other) === 'written-off';
    const isOther = (other: IndexedCopy): boolean => other !== self;
    const claims = claimsOf(copy, isGone(copy));
    const found = claims.flatMap((claim) => {
      const counts = (other: IndexedCopy): boolean =>
        isOther(other) && !(claim.rule === 'duplicate-call-number' && isGone(other.copy));
      for (const [record, entries] of this.#holders(claim.rule, claim.series + claim.key)) {
        // Nothing says which title a new copy belongs to, so its running number is taken on trust.
        const isRival = isContested(claim, !self || record === self.record);
        if (isRival && firstOf(entries, counts)) return [clash(claim, copy, recordName(record))];
      }
      return [];
    });
    for (const { rule, key, path } of claims) {
      const kind = RIVAL_OF.get(rule);
      const rival = kind && this.#first(kind, key, isOther);
      if (rival) found.push(breach('ambiguous-number', path, key, recordName(rival.record)));
    }
    if (self && copy.tag === '997') {
      const twins = this.#holders('serial-volume', volumeKey(copy)).get(self.record);
      const twin = firstOf(twins ?? [], isOther);
      if (twin && copiesLackingId([copy, twin.copy])?.has(copy))
        found.push(breach('missing-copy-id', 'c'));
    }
    return found;
  }

  #keys(copy: Copy): [Shelf, string][] {
    const keys = claimsOf(copy, false).map(({ rule, series, key }): [Shelf, string] => [
      rule,
      series + key,
    ]);
    if (keys.length === 0) keys.push(['unnumbered', '']);
    for (const { number } of invoicesOf(copy))
      keys.push([copy.prices ? 'priced-invoice' : 'unpriced-invoice', number]);
    if (copy.tag === '997') keys.push(['serial-volume', volumeKey(copy)]);
    return keys;
  }

  #holders(shelf: Shelf, key: string): Holders {
    return this.#shelves.get(shelf)?.get(key) ?? new Map();
  }

  *#under(shelf: Shelf, key: string): Generator<IndexedCopy> {
    for (const entries of this.#holders(shelf, key).values()) yield* entries;
  }

  #first(
    shelf: Shelf,
    key: string,
    test: (entry: IndexedCopy) => boolean,
  ): IndexedCopy | undefined {
    return firstOf(this.#under(shelf, key), test);
  }

  #unfile(old: IndexedCopy): void {
    this.#acts?.register.count(old.copy, -1);
    if (this.#byField.get(old.copy.field) === old) this.#byField.delete(old.copy.field);
    for (const [shelf, key] of this.#keys(old.copy)) {
      const holders = this.#holders(shelf, key);
      const entries = holders.get(old.record);
      if (entries?.delete(old) && entries.size === 0) holders.delete(old.record);
      if (holders.size === 0) this.#shelves.get(shelf)?.delete(key);
    }
  }

  #file(entry: IndexedCopy): void {
    this.#acts?.register.count(entry.copy, 1);
    if (!this.#byField.has(entry.copy.field)) this.#byField.set(entry.copy.field, entry);
    for (const [shelf, key] of this.#keys(entry.copy)) {
      const holders = this.#holders(shelf, key);
      holders.set(entry.record, (holders.get(entry.record) ?? new Set<IndexedCopy>()).add(entry));
      this.#shelves.set(shelf, (this.#shelves.get(shelf) ?? new Map()).set(key, holders));
    }
  }
}

/**
 * Returns an index of the copies in these records. It keeps the records in memory.
 *
 * @example
 * const index = createCopyIndex();
 * for await (const record of readRecords('996 #1 $d n1 $f 15/2025')) index.add(record);
 * index.nextInventoryNumber(); // => '16/2025'
 */
export function createCopyIndex(records: Iterable<MarcRecord> = []): CopyIndex {
  const index = new Index();
  for (const record of records) index.add(record);
  return index;
}

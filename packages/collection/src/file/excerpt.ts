import { type Copy, parseHolding, readCopies } from '@signatura/holdings';
import { ActReader, type ActSettings } from '@signatura/holdings/internal';
import { createRecord, type DataField, type MarcRecord } from '@signatura/records';
import { fieldQuery } from '@signatura/records/internal';
import type { CopyPlace } from '../change/types.ts';
import { NumberFinder } from '../numbers/number-finder.ts';
import { eachRecord, type Records } from '../select/records-input.ts';
import { RoughTies } from './rough-ties.ts';

/** Gives a file's records from the start, each time it is called. */
export type Passes = () => Records;

/** The records of a file that a change needs, so that the rest need not be in memory. */
export class Excerpt {
  /** By their index in the file. */
  readonly #records = new Map<number, MarcRecord>();
  readonly #copies = new Map<number, readonly Copy[]>();

  constructor(private readonly passes: Passes) {}

  /** In the order of the file. */
  get records(): [index: number, record: MarcRecord][] {
    return [...this.#records].sort(([a], [b]) => a - b);
  }

  recordAt(index: number): MarcRecord | undefined {
    return this.#records.get(index);
  }

  copiesOf(index: number): readonly Copy[] {
    const record = this.#records.get(index);
    if (record && !this.#copies.has(index)) this.#copies.set(index, readCopies(record));
    return this.#copies.get(index) ?? [];
  }

  /** Reads the file once, and keeps the records that are wanted. */
  async take(isWanted: (record: MarcRecord, index: number) => boolean): Promise<void> {
    let index = -1;
    await eachRecord(this.passes(), (record) => {
      if (!isWanted(record, ++index) || this.#records.has(index)) return;
      // A record as it was read would hold on to a whole chunk of the file.
      const { fields, leader, position } = record;
      this.#records.set(index, createRecord(fields, { leader, position }));
    });
  }

  async takePlaces(places: readonly CopyPlace[]): Promise<void> {
    const lacking = new Set(
      places.map(({ record }) => record).filter((at) => !this.#records.has(at)),
    );
    if (lacking.size > 0) await this.take((_, index) => lacking.has(index));
  }

  /** Takes the records that have a copy with one of these numbers, or that `also` wants. */
  async takeNumbers(
    numbers: readonly string[],
    also?: (record: MarcRecord) => boolean,
  ): Promise<void> {
    const ties = new RoughTies();
    for (const number of numbers) ties.addNumber(number);
    await this.#takeMatching(ties, also);
  }

  /** Takes all that the rules could compare with copies that have these fields. */
  async takeTied(fields: readonly DataField[], acts: ActSettings | undefined): Promise<void> {
    const ties = new RoughTies();
    for (const field of fields) ties.add(field);
    await this.#takeMatching(ties, acts && namesAnAct(acts));
    // A copy that relies on a changed price may have a second carrier.
    let needsMore = false;
    for (const record of this.#records.values()) {
      for (const field of record.dataFields('996', '997'))
        if (ties.matches(field) && ties.addCarriersOf(field)) needsMore = true;
    }
    if (needsMore) await this.#takeMatching(ties);
  }

  /** Finds the copies that have been taken. */
  finder(): NumberFinder<CopyPlace> {
    const finder = new NumberFinder<CopyPlace>();
    for (const [record] of this.records)
      for (const [at, copy] of this.copiesOf(record).entries())
        finder.add(copy, { record, copy: at });
    return finder;
  }

  /** Finds any copy of the file. Scans can be judged only against all its numbers. */
  async wholeFinder(): Promise<NumberFinder<CopyPlace>> {
    const finder = new NumberFinder<CopyPlace>();
    const numbersOf = fieldQuery({ 996: 'f9', 997: 'f9' });
    await this.take((found, record) => {
      for (const [copy, field] of numbersOf(found).entries())
        finder.add(parseHolding(field) as Copy, { record, copy });
      return false;
    });
    return finder;
  }

  #takeMatching(ties: RoughTies, also?: (record: MarcRecord) => boolean): Promise<void> {
    const fieldsOf = fieldQuery({ 996: ties.codes, 997: ties.codes });
    const matches = (record: MarcRecord): boolean =>
      ties.mayMatch(record) && fieldsOf(record).some((field) => ties.matches(field));
    return this.take((record) => matches(record) || !!also?.(record));
  }
}

function namesAnAct(settings: ActSettings): (record: MarcRecord) => boolean {
  const reader = new ActReader(settings);
  const codes = `r${reader.source?.subfield.replace(/^99[67]/, '').charAt(0) ?? ''}`;
  const notesOf = fieldQuery({ 996: codes, 997: codes });
  return (record) =>
    notesOf(record).some(
      (field) =>
        field.subfields.length > 0 && reader.notesOf(parseHolding(field) as Copy).length > 0,
    );
}

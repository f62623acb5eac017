import { type Copy, readCopies } from '@signatura/holdings';
import { numberTie, tidy, tiesOf } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { CopyPlace } from '../change/types.ts';
import { NumberFinder } from '../numbers/number-finder.ts';
import { TieIndex } from './tie-index.ts';

/** The new form of each record that a change touches, by its index. Nothing, for one that goes. */
export type Revision = ReadonlyMap<number, MarcRecord | undefined>;

/** What can say which copies a library has, and how they are tied. */
export interface CopySource {
  copiesOf(record: number): readonly Copy[];
  holders(tie: string): Iterable<number>;
}

/** Each copy that a number could mean. Case and leading zeros count only where they tell copies apart. */
export function placesOf(
  source: CopySource,
  number: string,
  way: 'find' | 'findInventoryFirst',
): readonly CopyPlace[] {
  const finder = new NumberFinder<CopyPlace>();
  const wanted = tidy(number);
  for (const record of [...new Set(source.holders(numberTie(wanted)))].sort((a, b) => a - b)) {
    for (const [at, copy] of source.copiesOf(record).entries())
      finder.add(copy, { record, copy: at });
  }
  return finder[way](wanted, true);
}

/** The records of a collection, with their copies and ties. It knows no rule. */
export class Store implements CopySource {
  readonly records: MarcRecord[] = [];
  readonly #copies: (readonly Copy[])[] = [];
  readonly #ties = new TieIndex();

  copiesOf(record: number): readonly Copy[] {
    return this.#copies[record] ?? [];
  }

  holders(tie: string): Iterable<number> {
    return this.#ties.holders(tie);
  }

  put(index: number, record: MarcRecord | undefined): void {
    for (const tie of this.copiesOf(index).flatMap(tiesOf)) this.#ties.delete(tie, index);
    const copies = record ? readCopies(record) : [];
    for (const copy of copies) for (const tie of tiesOf(copy)) this.#ties.add(tie, index);
    this.#copies[index] = copies;
    if (record) this.records[index] = record;
    // Only an undo takes records away, and it takes the last ones.
    else this.records.length = Math.min(this.records.length, index);
  }
}

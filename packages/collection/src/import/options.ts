import type { MarcRecord } from '@signatura/records';
import type { ChangeStep } from '../change/types.ts';
import type { Collection, CollectionOptions } from '../open/types.ts';
import type { AssignOptions } from '../receiving/assigner.ts';
import type { ImportFinding, MappingOptions, SheetMapping } from './types.ts';

/**
 * A profile serves as these options.
 *
 * @example
 * const options: ImportOptions = { ...profile, into: collection, assign: true, set: { v: 'gift' } };
 */
export type ImportOptions = MappingOptions &
  AssignOptions &
  CollectionOptions & {
    /** The library's records. Rows join them, and a copy that is there is not added again. */
    readonly into?: Collection;
    /** The accession date of the rows that have none. Without it, `assign` accessions today. */
    readonly date?: string;
  };

/**
 * What a table gives. The rows that were refused are in neither `records` nor `change`.
 *
 * @example
 * const { refused, change }: ImportResult = await importHoldings(bytes, { into: collection });
 * if (refused === 0) collection.apply(change);
 */
export interface ImportResult {
  readonly mapping: readonly SheetMapping[];
  readonly findings: readonly ImportFinding[];
  /** The records that the table makes. Empty with `into`. */
  readonly records: readonly MarcRecord[];
  /** With `into`, the change to apply to it. */
  readonly change: readonly ChangeStep[];
  /** How many copies are added, and how many are not because they are there. */
  readonly added: number;
  readonly alreadyThere: number;
  /** How many rows could not be taken. Each has an error among the findings. */
  readonly refused: number;
  /** The copies to which `assign` gave something, in the order of their rows. */
  readonly assigned: readonly {
    readonly sheet: string;
    readonly row?: number;
    readonly inventoryNumber: string;
    readonly callNumber: string;
    readonly title: string;
  }[];
}

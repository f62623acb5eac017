import type { Value } from '../money/money.ts';
import type { Lot } from '../money/totals.ts';
import type { Remark } from './remarks.ts';
import type { Standing } from './standing.ts';

/** What is remembered of every copy in the file. There may be millions, so it is little. */
export interface BookEntry extends Value {
  /** Empty when the copy has none. */
  readonly number: string;
  /** The number's value when it is all digits and fits a double, else NaN. */
  readonly rank: number;
  readonly record: string;
  readonly tag: '996' | '997';
  /** Its place among its record's fields with this tag, from 1. */
  readonly occurrence: number;
  readonly standing: Standing;
  readonly lot: Lot;
  /** Where the inventory book keeps its cells. */
  row: number;
  /** Kept apart from the row, since some are known only at the end of the file. */
  remarks: readonly Remark[] | undefined;
}

export function addRemark(entry: BookEntry, remark: Remark): void {
  entry.remarks = [...(entry.remarks ?? []), remark];
}

export function isEntered({ standing }: BookEntry): boolean {
  return standing === 'held' || standing === 'writtenOff';
}

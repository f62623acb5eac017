import type { MarcRecord } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';

/**
 * Records as a list, a stream, or a stream of batches.
 *
 * @example
 * const records: Records = readRecords('996 #1 $d n5 $f 1');
 */
export type Records =
  Iterable<MarcRecord> | AsyncIterable<MarcRecord> | AsyncIterable<readonly MarcRecord[]>;

/** Visits each record. A stream is read in batches where it offers them, to await less often. */
export async function eachRecord(
  records: Records,
  visit: (record: MarcRecord) => void,
): Promise<void> {
  const streamed = 'batches' in records && typeof records.batches === 'function';
  const source: Records = streamed ? (records.batches as () => Records).call(records) : records;
  // A reader's own batches hold only real records.
  const take = streamed
    ? visit
    : (record: MarcRecord): void => {
        refuseClone(record);
        visit(record);
      };
  if (Symbol.iterator in source) {
    for (const record of source) take(record);
    return;
  }
  for await (const item of source) {
    if (Array.isArray(item)) for (const record of item) take(record);
    else take(item as MarcRecord);
  }
}

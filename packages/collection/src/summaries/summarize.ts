import { createRecord, type Finding, type MarcRecord } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { subfieldChanges } from '../change/subfield-changes.ts';
import type { SubfieldChange } from '../change/types.ts';
import { Summarizer, type SummaryOptions } from './summarizer.ts';

/**
 * A record with its 998 up to date, and what changed in it.
 *
 * @example
 * const { record: next, changes }: SummaryResult = summarizeHoldings(record);
 */
export interface SummaryResult {
  /** The very record that was given, if nothing changed. */
  readonly record: MarcRecord;
  /** One for each subfield that changed, such as `998k`, with its texts. Indicator 2 is `998/2`. */
  readonly changes: readonly SubfieldChange[];
  /** A warning for each thing that could not be derived, or should be looked at. */
  readonly findings: readonly Finding[];
}

/** `summarizeHoldings` for many records, with the options prepared once. */
export function summarizeWith(summarizer: Summarizer, record: MarcRecord): SummaryResult {
  const { before, after, findings } = summarizer.summarize(record);
  if (!after || after === before) return { record, changes: [], findings };
  const { fields } = record;
  const at = before ? fields.indexOf(before) : fields.findLastIndex(({ tag }) => tag <= '998') + 1;
  const next = createRecord(fields.toSpliced(at, before ? 1 : 0, after), record);
  return { record: next, changes: subfieldChanges(before ? [before] : [], [after]), findings };
}

/**
 * Makes or refreshes a record's 998 from the copies that the library holds: the count and the call
 * number, and for a serial the date, the years, their completeness and the method of acquisition.
 * What cannot be derived stays as it is, and so does the 998 of another institution.
 *
 * @example
 * // For a record with `996 #7 $d lČ\f2\n5` and `996 #7 $d lČ\f2\n5\da`:
 * const { record: next } = summarizeHoldings(record, { institution: '70000' });
 * next.value('998', 'd'); // 'Č *II 5 –a'
 */
export function summarizeHoldings(record: MarcRecord, options: SummaryOptions = {}): SummaryResult {
  refuseClone(record);
  if (typeof record?.dataFields !== 'function')
    throw new TypeError('summarizeHoldings takes one record, as readRecords gives it.');
  return summarizeWith(new Summarizer(options), record);
}

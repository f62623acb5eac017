import { createRecord, type MarcRecord, type RecordData } from '@signatura/records';

/**
 * The records that a change left behind, and not the change itself. So unsaved work comes back as
 * it was, whatever the settings or the version of the page are by then.
 */
interface Step {
  readonly length: number;
  readonly records: readonly (readonly [index: number, record: RecordData])[];
}

export function journalStep(records: readonly MarcRecord[], indexes: readonly number[]): Blob {
  const changed = indexes.flatMap((index): Step['records'] => {
    const record = records[index];
    return record ? [[index, { leader: record.leader, fields: record.fields }]] : [];
  });
  const step: Step = { length: records.length, records: changed };
  return new Blob([JSON.stringify(step)]);
}

/** The records of a file after the steps of its journal. */
export async function withJournal(
  original: readonly MarcRecord[],
  steps: readonly Blob[],
): Promise<MarcRecord[]> {
  const all = [...original];
  for (const blob of steps) {
    const { length, records }: Step = JSON.parse(await blob.text());
    // With its origin, a record keeps the bytes of the fields that were not changed.
    for (const [index, data] of records) all[index] = createRecord(data, original[index]);
    all.length = length;
  }
  return all;
}

import type { MarcRecord } from '@signatura/records';
import { createRecordWriter, isDataField } from '@signatura/records/internal';
import type { Job } from '../run/job.ts';
import { formatToWrite } from './record-format.ts';

const RECORDS_A_WRITE = 500;

/** All of it is made before any is written, since a record may have outgrown its format. */
function serialize(records: readonly MarcRecord[], job: Job): Uint8Array[] {
  const writer = createRecordWriter(formatToWrite(job), {
    keepBytes: true,
    locale: job.locale,
    onFinding: job.report,
  });
  return [writer.start(), ...records.flatMap((record) => writer.write(record) ?? []), writer.end()];
}

function valuesOf(record: MarcRecord | undefined): string[] {
  const fields = record?.fields.filter(isDataField) ?? [];
  return fields.flatMap(({ subfields }) => subfields.map(({ value }) => value));
}

/** ASCII has the same bytes in every encoding, so writing it does not depend on a guess. */
function addsOnlyAscii(before: readonly MarcRecord[], after: readonly MarcRecord[]): boolean {
  return after.every((record, index) => {
    if (record === before[index]) return true;
    const old = new Set(valuesOf(before[index]));
    return valuesOf(record).every((value) => old.has(value) || /^[ -~]*$/.test(value));
  });
}

/**
 * Writes a file's records after a change: all of them, or none if there has been an error, since a
 * skipped record would be missing from the output. Returns whether it went well.
 */
export async function writeChanged(
  job: Job,
  before: readonly MarcRecord[],
  after: readonly MarcRecord[],
  dryRun = false,
): Promise<boolean> {
  const pieces = job.exitCode === 0 ? serialize(after, job) : [];
  if (job.exitCode !== 0) {
    job.say(job.words.nothingWritten);
    return false;
  }
  job.doubts.keepsBytes = addsOnlyAscii(before, after);
  if (dryRun) return true;
  await job.output(async (output) => {
    for (let at = 0; at < pieces.length; at += RECORDS_A_WRITE)
      await output.write(Buffer.concat(pieces.slice(at, at + RECORDS_A_WRITE)));
  });
  return true;
}

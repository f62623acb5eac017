import { statSync } from 'node:fs';
import type { MarcRecord } from '@signatura/records';
import { createRecordWriter, isDataField } from '@signatura/records/internal';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';
import { formatToWrite } from './record-format.ts';

type Batches = AsyncIterable<readonly MarcRecord[]> | Iterable<readonly MarcRecord[]>;

/** A record as it was, if there was one, and as it is to be. */
type Pair = readonly [before: MarcRecord | undefined, after: MarcRecord];

const RECORDS_A_WRITE = 500;

async function* serialize(batches: Batches, job: Job): AsyncGenerator<Uint8Array> {
  const writer = createRecordWriter(formatToWrite(job), {
    keepBytes: true,
    locale: job.locale,
    onFinding: job.report,
  });
  yield writer.start();
  for await (const batch of batches) {
    for (let at = 0; at < batch.length; at += RECORDS_A_WRITE) {
      const pieces: Uint8Array[] = [];
      for (const record of batch.slice(at, at + RECORDS_A_WRITE)) {
        const bytes = writer.write(record);
        if (bytes) pieces.push(bytes);
      }
      yield Buffer.concat(pieces);
    }
  }
  yield writer.end();
}

function valuesOf(record: MarcRecord | undefined): string[] {
  const fields = record?.fields.filter(isDataField) ?? [];
  return fields.flatMap(({ subfields }) => subfields.map(({ value }) => value));
}

/** ASCII has the same bytes in every encoding, so writing it does not depend on a guess. */
function addsOnlyAscii([before, after]: Pair): boolean {
  if (after === before) return true;
  const old = new Set(valuesOf(before));
  return valuesOf(after).every((value) => old.has(value) || /^[ -~]*$/.test(value));
}

/** A file is put in place only when it is whole. What a pipe or a device has got cannot be taken back. */
function canTakeBack(file = '-'): boolean {
  if (file === '-' || /^\/(?:dev|proc)\//.test(file)) return false;
  return statSync(file, { throwIfNoEntry: false })?.isFile() ?? true;
}

/**
 * Writes a file's records after a change: all of them, or none if there has been an error, since a
 * skipped record would be missing from the output. `records` may be called twice. Returns whether
 * it went well.
 */
export async function writeRevised(
  job: Job,
  records: () => Batches,
  changed: readonly Pair[],
  dryRun = false,
): Promise<boolean> {
  // A record may have outgrown its format, which shows only in writing it.
  if (job.exitCode === 0 && (dryRun || !canTakeBack(job.flags.output)))
    for await (const _ of serialize(records(), job));
  job.doubts.keepsBytes = changed.every(addsOnlyAscii);
  const refused = new Failure('');
  if (job.exitCode === 0 && !dryRun) {
    await job
      .output(async (output) => {
        for await (const piece of serialize(records(), job)) await output.write(piece);
        if (job.exitCode !== 0) throw refused;
      })
      .catch((error: unknown) => {
        if (error !== refused) throw error;
      });
  }
  if (job.exitCode !== 0) job.say(job.words.nothingWritten);
  return job.exitCode === 0;
}

/** The same, for records that are all in memory. */
export function writeChanged(
  job: Job,
  before: readonly MarcRecord[],
  after: readonly MarcRecord[],
  dryRun = false,
): Promise<boolean> {
  const pairs = after.map((record, index): Pair => [before[index], record]);
  return writeRevised(job, () => [after], pairs, dryRun);
}

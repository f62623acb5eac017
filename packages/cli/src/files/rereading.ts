import { statSync } from 'node:fs';
import { type MarcRecord, readRecords } from '@signatura/records';
import { Failure, fileFailure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';
import { fileChunks } from './file-chunks.ts';
import { versionOf } from './replaced-input.ts';

/**
 * The main input, for a command that reads it more than once. Only the first reading reports
 * findings. A file is read again from the disk, and a pipe is kept in memory.
 */
export function rereading(
  job: Job,
  files: readonly string[],
): () => AsyncGenerator<readonly MarcRecord[]> {
  const [file = '-'] = files;
  const isStored = file !== '-' && statSync(file, { throwIfNoEntry: false })?.isFile();
  const version = isStored ? versionOf(file) : undefined;
  let kept: (readonly MarcRecord[])[] | undefined;
  return async function* pass(): AsyncGenerator<readonly MarcRecord[]> {
    if (!kept) {
      kept = [];
      for await (const batch of job.batches(files)) {
        if (!isStored) kept.push(batch);
        yield batch;
      }
    } else if (!isStored) yield* kept;
    else {
      const { encoding } = job.flags;
      try {
        yield* readRecords(fileChunks(file), { encoding, onFinding: () => {} }).batches();
      } catch (error) {
        throw fileFailure(error, 'read', file);
      }
    }
    // What one reading learnt of the file would not fit the next.
    if (isStored && versionOf(file) !== version)
      throw new Failure(job.words.replacing.changed(file));
  };
}

import type { Finding, MarcRecord } from '@signatura/records';
import type { Job } from './job.ts';

/** Reads for a document that must list the file's errors too, since it may lack copies. */
export function readNotingErrors(
  job: Job,
  files: readonly string[],
): { records: AsyncIterable<readonly MarcRecord[]>; readFindings: readonly Finding[] } {
  const readFindings: Finding[] = [];
  const records = job.batches(files, (finding, file) => {
    job.report(finding, file);
    if (finding.severity === 'error') readFindings.push(finding);
  });
  return { records, readFindings };
}

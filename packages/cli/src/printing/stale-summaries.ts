import { Summarizer } from '@signatura/collection/internal';
import type { MarcRecord } from '@signatura/records';
import type { Job } from '../run/job.ts';

/** After a change to these records, says how many have a 998 that `summarize` would refresh. */
export function offerToSummarize(job: Job, changed: readonly MarcRecord[]): void {
  const summarizer = new Summarizer(job.profile);
  const { length } = changed.filter((record) => summarizer.refreshed(record));
  if (length > 0) job.say(job.words.staleSummaries(length));
}

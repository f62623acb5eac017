import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';
import { formatNamedBy } from './output-ending.ts';
import { isSameDestination, isSameFile } from './same-file.ts';

/** Refuses a `--summary` file that the run also reads or writes, or whose name is not for JSON. */
export function checkSummaryFile(job: Job, summary: string, inputs: readonly string[]): void {
  const { output = '-', profile = '-' } = job.flags;
  const { stdin, stdout } = job.terminal;
  const named = [...inputs, output, profile].filter((file) => file !== '-');
  const redirected = output === '-' ? [stdin, stdout] : [stdin];
  const taken =
    named.some((file) => isSameDestination(summary, file)) ||
    redirected.some((stream) => 'fd' in stream && isSameFile(summary, Number(stream.fd)));
  if (summary === '-' || taken) {
    throw new Failure('Give --summary a file of its own, such as totals.json.');
  }
  if ((formatNamedBy(summary) ?? 'json') !== 'json' || /\.gz$/i.test(summary)) {
    throw new Failure(`--summary writes plain JSON. End the name of ${summary} in .json.`);
  }
}

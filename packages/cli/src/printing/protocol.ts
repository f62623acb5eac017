import type { StocktakeResult } from '@signatura/collection';
import { buildProtocol, type ProtocolOptions, writeProtocol } from '@signatura/inventory';
import { writeAll } from '../files/write-all.ts';
import type { Job } from '../run/job.ts';
import { readNotingErrors } from '../run/noted-errors.ts';

/** Takes stock, and writes its protocol to the `-o` file. */
export async function printProtocol(
  job: Job,
  files: readonly string[],
  options: ProtocolOptions,
  format: 'pdf' | 'xlsx',
): Promise<StocktakeResult> {
  const { records, readFindings } = readNotingErrors(job, files);
  const protocol = await buildProtocol(records, { ...options, readFindings });
  await job.output((output) =>
    writeAll(writeProtocol(protocol, { format, onFinding: job.report }), output),
  );
  for (const finding of protocol.findings.slice(readFindings.length)) job.report(finding);
  return protocol.result;
}

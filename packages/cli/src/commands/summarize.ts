import type { SummaryResult } from '@signatura/collection';
import { Summarizer, summarizeWith } from '@signatura/collection/internal';
import { createRecord, type Field, type MarcRecord } from '@signatura/records';
import { pathInWords, recordName } from '@signatura/records/internal';
import { writeRevised } from '../files/changed-records.ts';
import { rereading } from '../files/rereading.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat } from '../flags/flags.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags {
  readonly format: OutputFormat;
  readonly institution?: string;
  readonly date?: string;
  readonly dryRun?: boolean;
}

/** All that is kept of a changed record until the file is read again: its new 998, and where it goes. */
interface Splice {
  readonly at: number;
  readonly removed: readonly Field[];
  readonly added: readonly Field[];
}

function spliceOf({ fields: old }: MarcRecord, { fields }: MarcRecord): Splice {
  const at = fields.findIndex((field, place) => field !== old[place]);
  const removed = old.length === fields.length ? old.slice(at, at + 1) : [];
  return { at, removed, added: fields.slice(at, at + 1) };
}

async function* revised(
  batches: AsyncIterable<readonly MarcRecord[]>,
  splices: ReadonlyMap<number, Splice>,
): AsyncGenerator<MarcRecord[]> {
  let index = 0;
  for await (const batch of batches) {
    yield batch.map((record) => {
      const splice = splices.get(index++);
      if (!splice) return record;
      const { at, removed, added } = splice;
      return createRecord(record.fields.toSpliced(at, removed.length, ...added), record);
    });
  }
}

function logLines({ record, changes }: SummaryResult, format: OutputFormat, job: Job): string {
  const name = recordName(record);
  if (format === 'json') return jsonLine({ record: name, changes });
  const lines = changes.map(({ path, before, after }) => {
    const [old, next] = [before.join(' | '), after.join(' | ')];
    if (format === 'tsv') return tsvLine(name, path, old, next);
    const change = old ? `${old} → ${next || job.words.apply.none}` : next;
    return `${plain(`${job.words.record} ${name}  ${pathInWords(path)}  ${change}`)}\n`;
  });
  return lines.join('');
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument(
        '[file]',
        'the records; they are written in the same format, unless the ending of -o names another',
      )
      .option('--institution <code>', "the library's code, for 998b; by default the profile's")
      .option('--date <date>', "the date for a serial's 998a; by default today")
      .option('--dry-run', 'show what would change, and write no records');
    addFlags(command, 'output', 'format', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `What the copies cannot tell stays as it is, and so does another institution's 998.
With -o or --dry-run, standard output lists the changes in --format.`,
  examples: [
    'summarize records.mrc --institution 70000 --dry-run',
    'summarize records.mrc --institution 70000 -o records.mrc',
  ],
  async run(job, files, flags) {
    const { institution = job.profile.institution, date, dryRun, format, output = '-' } = flags;
    job.inPlace = true;
    const summarizer = new Summarizer({ ...job.profile, institution, date });
    const passes = rereading(job, files);
    const splices = new Map<number, Splice>();
    const log: string[] = [];
    let [count, hasCopies] = [0, false];
    for await (const batch of passes()) {
      for (const record of batch) {
        const index = count++;
        const result = summarizeWith(summarizer, record);
        hasCopies ||= record.dataFields('996', '997').length > 0;
        for (const finding of result.findings) job.report(finding);
        if (result.record === record) continue;
        splices.set(index, spliceOf(record, result.record));
        if (dryRun || output !== '-') log.push(logLines(result, format, job));
      }
    }
    if (!hasCopies) job.sayNoHoldings('996, 997');
    const changed = [...splices.values()].map(
      ({ removed, added }) => [createRecord(removed), createRecord(added)] as const,
    );
    if (!(await writeRevised(job, () => revised(passes(), splices), changed, dryRun))) return;
    if (log.length > 0) await job.print(log.join(''));
    job.say((dryRun ? job.words.wouldSummarize : job.words.summarized)(splices.size, count));
  },
};

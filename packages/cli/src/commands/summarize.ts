import type { SummaryResult } from '@signatura/collection';
import { Summarizer, summarizeWith } from '@signatura/collection/internal';
import type { MarcRecord } from '@signatura/records';
import { pathInWords, recordName } from '@signatura/records/internal';
import { writeChanged } from '../files/changed-records.ts';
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

function logLines({ record, changes }: SummaryResult, format: OutputFormat, job: Job): string {
  const name = recordName(record);
  if (format === 'json') return jsonLine({ record: name, changes });
  const lines = changes.map(({ path, before, after }) => {
    const [old, next] = [before.join(' | '), after.join(' | ')];
    if (format === 'tsv') return tsvLine(name, path, old, next);
    const change = old ? `${old} → ${next || '∅'}` : next;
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
    const [before, after]: [MarcRecord[], MarcRecord[]] = [[], []];
    const log: string[] = [];
    let hasCopies = false;
    for await (const record of job.records(files)) {
      const result = summarizeWith(summarizer, record);
      before.push(record);
      after.push(result.record);
      hasCopies ||= record.dataFields('996', '997').length > 0;
      for (const finding of result.findings) job.report(finding);
      if (result.record !== record) log.push(logLines(result, format, job));
    }
    if (!hasCopies) job.sayNoHoldings('996, 997');
    if (!(await writeChanged(job, before, after, dryRun))) return;
    if (dryRun || output !== '-') await job.print(log.join(''));
    job.say((dryRun ? job.words.wouldSummarize : job.words.summarized)(log.length, before.length));
  },
};

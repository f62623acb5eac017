import type { CodedValue } from '@signatura/catalogue';
import { RECORD_KINDS } from '@signatura/catalogue/internal';
import {
  type DescribeOptions,
  describeRecord,
  type RecordDescription,
} from '@signatura/collection';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { Option } from 'commander';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat } from '../flags/flags.ts';
import { MESSAGES } from '../messages/index.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import { recordHeading } from '../printing/record-heading.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags, Pick<DescribeOptions, 'kind'> {
  readonly format: OutputFormat;
}

type Printer = (description: RecordDescription, record: MarcRecord, job: Job) => string;

function rows(values: readonly CodedValue[], indent: string): string {
  return values
    .map(
      ({ path, name, value, meaning }) =>
        `${indent}${plain(`${path.padEnd(6)}  ${name}: ${value}${meaning ? ` (${meaning})` : ''}`)}\n`,
    )
    .join('');
}

/** Each of a repeated field stands under its own heading, so that two people do not run together. */
function codedRows(values: readonly CodedValue[]): string {
  const headingOf = (value?: CodedValue): string =>
    value?.occurrence ? `  ${value.path.slice(0, 3)} (${value.occurrence})\n` : '';
  return values
    .map((value, at) => {
      const heading = headingOf(value);
      return (
        (heading === headingOf(values[at - 1]) ? '' : heading) +
        rows([value], heading ? '    ' : '  ')
      );
    })
    .join('');
}

const PRINTERS: Readonly<Record<OutputFormat, Printer>> = {
  json: (description, record) => jsonLine({ record: recordName(record), ...description }),
  tsv: ({ codedData, holdings }, record) =>
    [codedData, ...holdings.map(({ values }) => values)]
      .flatMap((values, holding) =>
        values.map(({ path, name, value, meaning }) =>
          tsvLine(recordName(record), holding || '', path, name, value, meaning),
        ),
      )
      .join(''),
  text({ codedData, holdings }, record, job) {
    const copies = holdings.map(
      ({ tag, display, values }) =>
        `  ${`${tag}  ${plain(display)}`.trim()}\n${rows(values, '    ')}`,
    );
    const body =
      codedRows(codedData) + copies.join('') || `  ${MESSAGES[job.locale].nothingToDescribe}\n`;
    return `${recordHeading(record, job)}\n${body}\n`;
  },
};

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'records in any format')
      .addOption(
        new Option('--kind <kind>', 'the kind of record, when it should not be detected').choices(
          RECORD_KINDS,
        ),
      );
    addFlags(command, 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  examples: ['describe record.txt', 'describe authorities.xml --kind authority --locale bg'],
  async run(job, files, { format, kind }) {
    const options = { ...job.profile, kind };
    await job.output(async (output) => {
      for await (const batch of job.batches(files)) {
        for (const record of batch)
          output.add(PRINTERS[format](describeRecord(record, options), record, job));
        await output.drain();
      }
    });
  },
};

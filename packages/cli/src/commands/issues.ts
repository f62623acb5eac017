import { listIssues, type VolumeIssues } from '@signatura/collection';
import { ISSUES_MESSAGES } from '@signatura/collection/internal';
import type { Issue } from '@signatura/holdings';
import { inRuns, stateName, yearsInRuns } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat } from '../flags/flags.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import { recordHeading } from '../printing/record-heading.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags {
  readonly format: OutputFormat;
  readonly missing?: boolean;
}

type Printer = (volumes: readonly VolumeIssues[], record: MarcRecord, job: Job) => string;

function names(issues: readonly Issue[]): string[] {
  return issues.map(({ name }) => name);
}

function lacksSomething({
  missing,
  claimed,
  endsInGap,
  missingYearsBefore,
}: VolumeIssues): boolean {
  return endsInGap || missing.length + claimed.length + missingYearsBefore.length > 0;
}

function inWords(volume: VolumeIssues, { locale }: Job): string[] {
  const words = ISSUES_MESSAGES[locale];
  const { year, state, missingYearsBefore: years } = volume;
  const heading = [
    year || words.noYear,
    volume.volume,
    volume.inventoryNumber,
    volume.copyId && words.copy(volume.copyId),
    volume.isBound && words.bound,
    state !== 'available' && stateName(state, locale),
  ];
  const lists = {
    held: volume.isHeld ? inRuns(volume.held) || words.noneListed : '',
    missing: [inRuns(volume.missing), volume.endsInGap && words.later].filter(Boolean).join(', '),
    elsewhere: inRuns(volume.elsewhere),
    claimed: inRuns(volume.claimed),
    unpublished: inRuns(volume.unpublished),
    unread: volume.hasUnreadText ? volume.numbering : '',
  };
  return [
    years.length > 0 ? `  ${yearsInRuns(years)}  ${words.notHeld}` : '',
    `  ${heading.filter(Boolean).join('  ')}`,
    ...Object.entries(lists).map(
      ([key, list]) => list && `    ${words[key as keyof typeof lists]}: ${list}`,
    ),
    volume.isHeld && volume.expectsMore ? `    ${words.more}` : '',
  ].filter(Boolean);
}

function asJson(volume: VolumeIssues, record: MarcRecord): string {
  const { index, ...rest } = volume;
  return jsonLine({
    record: recordName(record),
    ...rest,
    held: names(volume.held),
    missing: names(volume.missing),
    elsewhere: names(volume.elsewhere),
    claimed: names(volume.claimed),
    unpublished: names(volume.unpublished),
  });
}

function asTsv(volume: VolumeIssues, record: MarcRecord): string {
  const { inventoryNumber, year, held, missing, elsewhere, missingYearsBefore } = volume;
  const lists = [held, missing, elsewhere].map(inRuns);
  return tsvLine(
    recordName(record),
    inventoryNumber,
    year,
    ...lists,
    yearsInRuns(missingYearsBefore),
  );
}

const PRINTERS: Readonly<Record<OutputFormat, Printer>> = {
  json: (volumes, record) => volumes.map((volume) => asJson(volume, record)).join(''),
  tsv: (volumes, record) => volumes.map((volume) => asTsv(volume, record)).join(''),
  text(volumes, record, job) {
    const lines = volumes.flatMap((volume) => inWords(volume, job)).map(plain);
    return `${recordHeading(record, job)}\n${lines.join('\n')}\n\n`;
  },
};

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'the records, with their holdings')
      .option('--missing', 'only the volumes that lack something, or follow a missing year');
    addFlags(command, 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  examples: ['issues records.mrc', 'issues records.mrc --missing --format json'],
  async run(job, files, { format, missing }) {
    let found = 0;
    await job.output(async (output) => {
      for await (const batch of job.batches(files)) {
        for (const record of batch) {
          const volumes = listIssues(record, job.profile);
          found += volumes.length;
          const shown = missing ? volumes.filter(lacksSomething) : volumes;
          if (shown.length > 0) output.add(PRINTERS[format](shown, record, job));
        }
        await output.drain();
      }
    });
    if (found === 0) job.sayNoHoldings('997');
  },
};

import { applyEvents, applyToMany, type EventsOutcome } from '@signatura/collection/internal';
import { EVENT_TYPES } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { Option } from 'commander';
import { writeRevised } from '../files/changed-records.ts';
import { rereading } from '../files/rereading.ts';
import { readText } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import {
  addEventFlags,
  type EventFlags,
  eventOfFlags,
  OF_ONE_EVENT,
} from '../flags/event-flags.ts';
import { addFlags, type CommonFlags, type OutputFormat, oneFileFlag } from '../flags/flags.ts';
import { addScanFlags, type ScanFlags, scanOptionsOf } from '../flags/scan-flags.ts';
import { selectionOf, watchSelection } from '../flags/selection-flags.ts';
import { appliedLines } from '../printing/applied-events.ts';
import { offerToSummarize } from '../printing/stale-summaries.ts';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags, ScanFlags, EventFlags {
  readonly format: OutputFormat;
  readonly events?: string;
  readonly dryRun?: boolean;
  readonly listEncoding?: string;
}

type Passes = () => AsyncIterable<readonly MarcRecord[]>;

async function outcomeOf(job: Job, passes: Passes, flags: Flags): Promise<EventsOutcome> {
  const { events, list, listEncoding } = flags;
  const options = { ...job.profile, ...scanOptionsOf(flags, job) };
  if (events !== undefined) {
    const outcome = await applyEvents(passes, await readText(job, events, listEncoding), options);
    if (outcome.applied.length + outcome.unchanged.length + outcome.refusals.length > 0)
      return outcome;
    throw new Failure(job.words.noEvents(events));
  }
  if (flags.event === undefined) throw new Failure(job.words.apply.chooseEvent);
  const event = eventOfFlags(flags, job);
  const choice = {
    ...selectionOf(flags),
    list: list === undefined ? undefined : await readText(job, list, listEncoding),
    numbers: flags.number,
    lacking: flags.lacking,
    states: flags.state,
  };
  let count = 0;
  const watched: Passes = () => (count++ === 0 ? watchSelection(passes(), flags, job) : passes());
  return applyToMany(watched, event, choice, options);
}

async function* revised(passes: Passes, { revise }: EventsOutcome): AsyncGenerator<MarcRecord[]> {
  let index = 0;
  for await (const batch of passes()) yield batch.map((record) => revise(record, index++));
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument(
        '[file]',
        'the records; they are written in the same format, unless the ending of -o names another',
      )
      .addOption(
        new Option('--events <file>', 'CSV or JSON lines: inventory number, event, date, values')
          .argParser(oneFileFlag)
          .conflicts([...OF_ONE_EVENT]),
      );
    addEventFlags(command);
    command
      .option('--dry-run', 'show each subfield before and after, and write no records')
      .option(
        '--list-encoding <name>',
        'the encoding of the events or the list, when it should not be detected',
      );
    addScanFlags(command);
    addFlags(command, 'output', 'format', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `Events:
${`${[...EVENT_TYPES, 'share-price', 'open-year'].join(', ')}.`.replace(/(.{1,86})(?: |$)/g, '  $1\n')}
A redirection takes --set to=LOCATION.

An event file gives each copy its own event:
  inventory number,event,date,values
  000012,write-off,2026-03-31,r=Act 4/2026
  000013,redirect,2026-03-31,to=Č

If any event is refused, nothing is written. With -o or --dry-run, standard output lists
the changes in --format; JSON has their patches.`,
  examples: [
    'apply records.mrc --event edit --lacking o --set o=2005-01-01 --dry-run',
    'apply records.mrc --event redirect --location Č --set to=D -o records.mrc',
    'apply records.mrc --event write-off --list missing.tsv --act 4 --reason missing -o records.mrc',
    'apply records.mrc --events write-off.csv -o records.mrc',
  ],
  async run(job, files, flags) {
    const { events, dryRun = false, format, output: file = '-' } = flags;
    job.inPlace = true;
    const passes = rereading(job, files);
    const outcome = await outcomeOf(job, passes, flags);
    const { applied, unchanged, refusals, warnings, changed } = outcome;
    for (const finding of [...warnings, ...refusals]) job.report(finding, events ?? flags.list);
    if (!(await writeRevised(job, () => revised(passes, outcome), [...changed.values()], dryRun)))
      return;
    // The TSV of an event file keeps its five columns.
    const inFull = format === 'tsv' ? events === undefined : dryRun;
    if (dryRun || file !== '-')
      await job.print(applied.map((item) => appliedLines(item, format, inFull, job)).join(''));
    if (events === undefined && unchanged.length > 0)
      job.say(job.words.apply.unchanged(unchanged.length));
    job.say((dryRun ? job.words.wouldApply : job.words.applied)(applied.length));
    if (!dryRun)
      offerToSummarize(
        job,
        [...changed.values()].map(([, after]) => after),
      );
  },
};

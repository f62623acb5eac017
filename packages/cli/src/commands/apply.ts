import { type AppliedEvent, applyEvents } from '@signatura/collection/internal';
import { eventName, stateName } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { createRecordWriter, isDataField } from '@signatura/records/internal';
import { formatToWrite } from '../files/record-format.ts';
import { readText } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat, oneFileFlag } from '../flags/flags.ts';
import { addScanFlags, type ScanFlags, scanOptionsOf } from '../flags/scan-flags.ts';
import { MESSAGES } from '../messages/index.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags, ScanFlags {
  readonly format: OutputFormat;
  readonly events: string;
  readonly dryRun?: boolean;
  readonly listEncoding?: string;
}

function logLine(applied: AppliedEvent, format: OutputFormat, job: Job): string {
  const { record, inventoryNumber, event, from, to } = applied;
  if (format !== 'text')
    return format === 'json'
      ? jsonLine(applied)
      : tsvLine(record, inventoryNumber, event, from, to);
  const copy = inventoryNumber ?? `${MESSAGES[job.locale].record} ${record}`;
  const name = MESSAGES[job.locale].event(event, eventName(event, job.locale));
  return `${plain(copy)}  ${name}  ${stateName(from, job.locale)} → ${stateName(to, job.locale)}\n`;
}

/** All of it is made before any is written, since a record may have outgrown its format. */
function serialize(records: readonly MarcRecord[], job: Job): Uint8Array[] {
  const writer = createRecordWriter(formatToWrite(job), {
    keepBytes: true,
    locale: job.locale,
    onFinding: job.report,
  });
  return [writer.start(), ...records.flatMap((record) => writer.write(record) ?? []), writer.end()];
}

function valuesOf(record: MarcRecord | undefined): string[] {
  const fields = record?.fields.filter(isDataField) ?? [];
  return fields.flatMap(({ subfields }) => subfields.map(({ value }) => value));
}

/** ASCII has the same bytes in every encoding, so writing it does not depend on a guess. */
function addsOnlyAscii(before: readonly MarcRecord[], after: readonly MarcRecord[]): boolean {
  return after.every((record, index) => {
    if (record === before[index]) return true;
    const old = new Set(valuesOf(before[index]));
    return valuesOf(record).every((value) => old.has(value) || /^[ -~]*$/.test(value));
  });
}

const RECORDS_A_WRITE = 500;

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument(
        '[file]',
        'the records; they are written in the same format, unless the ending of -o names another',
      )
      .requiredOption(
        '--events <file>',
        'CSV or JSON lines: inventory number, event, date, values',
        oneFileFlag,
      )
      .option('--dry-run', 'show what would happen, and write no records')
      .option(
        '--list-encoding <name>',
        'the encoding of the events, when it should not be detected',
      );
    addScanFlags(command);
    addFlags(command, 'output', 'format', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `An event file:
  inventory number,event,date,values
  000012,write-off,2026-03-31,r=Act 4/2026
  000013,redirect,2026-03-31,to=Č

Events: order, cancel-order, accession, release, send-to-bindery, start-revision,
mark-unavailable, offer-for-exchange, write-off, reinstate, redirect, end-redirection, edit.
If any event is refused, nothing is written. With -o or --dry-run, standard output lists
the changes in --format; JSON has their patches.`,
  examples: [
    'apply records.mrc --events write-off.csv --dry-run',
    'apply records.mrc --events write-off.csv -o records.mrc',
  ],
  async run(job, files, flags) {
    const { events, dryRun, format, output: file = '-', listEncoding } = flags;
    job.inPlace = true;
    const words = MESSAGES[job.locale];
    const text = await readText(job, events, listEncoding);
    const stored: MarcRecord[] = [];
    for await (const batch of job.batches(files)) for (const record of batch) stored.push(record);
    const { applied, unchanged, refusals, warnings, records } = applyEvents(stored, text, {
      ...job.profile,
      ...scanOptionsOf(flags, job),
    });
    if (applied.length + unchanged + refusals.length === 0)
      throw new Failure(words.noEvents(events));
    for (const finding of [...warnings, ...refusals]) job.report(finding, events);
    // A skipped record would be missing from the output, so it stops the run as a refusal does.
    const pieces = job.exitCode === 0 ? serialize(records, job) : [];
    if (job.exitCode !== 0) return job.say(words.nothingWritten);
    job.doubts.keepsBytes = addsOnlyAscii(stored, records);
    if (!dryRun) {
      await job.output(async (output) => {
        for (let at = 0; at < pieces.length; at += RECORDS_A_WRITE) {
          await output.write(Buffer.concat(pieces.slice(at, at + RECORDS_A_WRITE)));
        }
      });
    }
    if (dryRun || file !== '-')
      await job.print(applied.map((item) => logLine(item, format, job)).join(''));
    job.say((dryRun ? words.wouldApply : words.applied)(applied.length));
  },
};

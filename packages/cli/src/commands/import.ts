import { statSync } from 'node:fs';
import {
  type Collection,
  type HoldingsTable,
  type ImportSettings,
  importHoldings,
  itemsTable,
  openCollection,
  readHoldingsTable,
} from '@signatura/collection';
import type { MarcRecord } from '@signatura/records';
import { InvalidArgumentError, Option } from 'commander';
import { writeChanged } from '../files/changed-records.ts';
import { ENCODING_FLAGS } from '../files/decoding-doubts.ts';
import { Rereadable } from '../files/rereadable.ts';
import type { Definition } from '../flags/definition.ts';
import {
  addFlags,
  type CommonFlags,
  dateFlag,
  type OutputFormat,
  oneFileFlag,
} from '../flags/flags.ts';
import { importSummary } from '../printing/import-summary.ts';
import { offerToSummarize } from '../printing/stale-summaries.ts';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';

type Pairs = Readonly<Record<string, string>>;

interface Flags extends CommonFlags, Omit<ImportSettings, 'columns'> {
  readonly format: OutputFormat;
  readonly into?: string;
  readonly items?: string;
  readonly column?: Pairs;
  readonly set?: Pairs;
  readonly sheet?: readonly string[];
  readonly assign?: boolean;
  readonly date?: string;
  readonly skipBadRows?: boolean;
  readonly dryRun?: boolean;
  readonly listEncoding?: string;
}

/** A heading may hold `=` itself, and so may a value that is set. */
function pairFlag(cut: 'indexOf' | 'lastIndexOf'): (typed: string, earlier?: Pairs) => Pairs {
  return (typed, earlier = {}) => {
    const at = typed[cut]('=');
    const name = typed.slice(0, at).trim();
    if (at < 1) throw new InvalidArgumentError('Type a name, an equals sign and a value.');
    if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`"${name}" is given twice.`);
    return { ...earlier, [name]: typed.slice(at + 1).trim() };
  };
}

function digitsFlag(typed: string): number {
  if (/^(?:[1-9]|1\d|20)$/.test(typed)) return Number(typed);
  throw new InvalidArgumentError('Type a number from 1 to 20.');
}

function hasContent(file: string): boolean {
  const found = file === '-' ? undefined : statSync(file, { throwIfNoEntry: false });
  return !!found?.isFile() && found.size > 0;
}

async function allRecords(job: Job, file: string): Promise<MarcRecord[]> {
  const records: MarcRecord[] = [];
  for await (const batch of job.batches([file])) for (const record of batch) records.push(record);
  return records;
}

async function readSource(job: Job, file: string, flags: Flags): Promise<HoldingsTable> {
  if (flags.items) return itemsTable(await allRecords(job, file), flags.items);
  const encoding = flags.listEncoding ?? (flags.into ? undefined : flags.encoding);
  const bytes = await new Rereadable(job.bytes(file, 'side')).whole();
  const table = await readHoldingsTable(bytes, {
    encoding,
    locale: job.locale,
    flag: ENCODING_FLAGS[flags.into ? 'side' : 'main'],
  });
  for (const finding of table.findings) job.doubts.note(finding, job.nameOf(file), 'side');
  return table;
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[table]', 'a CSV or XLSX with a row for each copy; with --items, a record file')
      .option(
        '--into <file>',
        'the records that the rows join; -o may name the same file',
        oneFileFlag,
      )
      .option(
        '--items <tag>',
        "take the copies from another system's item fields, such as 995 or 952",
      )
      .option(
        '--column <heading=value>',
        'what a column holds, by its heading or letter; may be repeated',
        pairFlag('lastIndexOf'),
      )
      .option(
        '--set <path=value>',
        'what every row gets unless it has its own; may be repeated',
        pairFlag('indexOf'),
      )
      .option('--assign', 'give each copy the numbers that it lacks, and accession the new ones')
      .option(
        '--date <date>',
        'the accession date of rows that have none; for new copies, by default today',
        dateFlag,
      )
      .option(
        '--sheet <name>',
        'take only this sheet; may be repeated',
        (name, earlier: string[] = []) => [...earlier, name],
      )
      .addOption(
        new Option('--date-order <order>', 'how to read 03/04/2024').choices(['dmy', 'mdy']),
      )
      .option(
        '--number-digits <count>',
        'pad inventory numbers with zeros to this many digits',
        digitsFlag,
      )
      .option('--skip-bad-rows', 'write the other rows, though some cannot be taken')
      .option('--dry-run', 'show the mapping and the findings, and write no records')

      .option('--list-encoding <name>', "the table's encoding, where --encoding is that of --into");
    addFlags(command, 'digits', 'output', 'format', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `A value is a column name of the inventory book (inventoryNumber, accessionDate, author,
title, year, price, callNumber, location, note…) or a subfield (f, 1\\m, 200a). "keep" makes
a column a note, and "blank" leaves it out.
If any row cannot be taken, nothing is written. With -o or --dry-run, standard output has
the mapping in --format.`,
  examples: [
    'import books.xlsx --dry-run',
    'import books.xlsx --column Shelf=location -o library.mrc',
    "import delivery.csv --into library.mrc --assign --set v=purchase --set '1\\m=4127' -o library.mrc",
    'import koha.mrc --items 995 --column l=inventoryNumber -o library.mrc',
  ],
  async run(job, [file = '-'], flags) {
    const { items, assign, date, dateOrder, numberDigits, digits, dryRun, output = '-' } = flags;
    const words = job.words.importing;
    // A delivery that is numbered from 1 would take the place of the whole library.
    if (assign && !flags.into && !dryRun && hasContent(output))
      throw new Failure(words.wouldReplace(output));
    const table = await readSource(job, file, flags);
    job.inPlace = true;
    const into: Collection | undefined = flags.into
      ? await openCollection(await allRecords(job, flags.into), job.profile)
      : undefined;
    // A skipped record would be missing from the output, so it stops the run whatever else is accepted.
    const lostRecords = job.exitCode !== 0;
    const own = {
      into,
      assign,
      date,
      dateOrder,
      numberDigits,
      digits,
      columns: flags.column,
      set: flags.set,
      sheets: flags.sheet,
    };
    const result = await importHoldings(table, { ...job.profile, ...own });
    const summary = importSummary(result, flags.format, job, items !== undefined);
    if (dryRun || output !== '-') await job.print(summary);
    else for (const line of summary.split('\n').slice(0, -1)) job.say(line);
    for (const finding of result.findings) job.report(finding, job.nameOf(file));
    const { added, alreadyThere, refused, findings, change } = result;
    if (findings.some(({ severity, row }) => severity === 'error' && !row)) throw new Failure('');
    if (lostRecords) return job.say(job.words.nothingWritten);
    if (findings.some(({ rule }) => rule === 'required-for-inventory-book'))
      job.say(words.setShared);
    if (refused > 0 && !flags.skipBadRows) return job.say(words.rowsRefused(refused));
    job.exitCode = 0;
    const before = into?.records ?? [];
    for (const finding of into?.apply(change).findings ?? [])
      if (finding.severity === 'error') job.report(finding);
    if (!(await writeChanged(job, before, into?.records ?? result.records, dryRun))) return;
    job.say(words.done(added, alreadyThere, refused) + (dryRun ? ` ${words.dryRun}` : ''));
    const joined = before.flatMap((record, at) => {
      const now = into?.records[at];
      return now && now !== record ? now : [];
    });
    if (!dryRun) offerToSummarize(job, joined);
    if (refused > 0) job.exitCode = 1;
  },
};

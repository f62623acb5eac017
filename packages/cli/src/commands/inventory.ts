import { extname } from 'node:path';
import {
  buildInventoryBook,
  formatInventorySummary,
  type InventoryOptions,
  type InventoryWriteOptions,
  writeInventoryBook,
} from '@signatura/inventory';
import { InvalidArgumentError, Option } from 'commander';
import { writeAtomically } from '../files/atomic-file.ts';
import { checkSummaryFile } from '../files/summary-file.ts';
import { writeAll } from '../files/write-all.ts';
import { addCurrencyFlag } from '../flags/currency-flag.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags } from '../flags/flags.ts';
import {
  addSelectionFlags,
  type SelectionFlags,
  selectionOf,
  watchSelection,
} from '../flags/selection-flags.ts';
import { MESSAGES } from '../messages/index.ts';
import { jsonLine } from '../printing/lines.ts';
import { Failure } from '../run/failure.ts';
import { readNotingErrors } from '../run/noted-errors.ts';

type Format = InventoryWriteOptions['format'];
type Separator = InventoryOptions['csvSeparator'];

interface Flags
  extends CommonFlags,
    SelectionFlags,
    Pick<InventoryOptions, 'layout' | 'only' | 'in' | 'fillStockBookEntry'> {
  readonly separator?: Separator;
  readonly summary?: string;
}

const FORMATS: readonly Format[] = ['csv', 'xlsx', 'pdf'];

// biome-ignore format: one table
const SEPARATORS: ReadonlyMap<string, Separator> = new Map([
  ['comma', ','], [',', ','], ['semicolon', ';'], [';', ';'], ['tab', '\t'], ['\t', '\t'], ['\\t', '\t'],
]);

function separatorFlag(typed: string): Separator {
  const separator = SEPARATORS.get(typed);
  if (!separator) throw new InvalidArgumentError('Use comma, semicolon or tab.');
  return separator;
}

function formatOf(file = '-'): Format {
  const ending = file === '-' ? 'csv' : extname(file).slice(1).toLowerCase();
  const format = FORMATS.find((name) => name === ending);
  if (format) return format;
  throw new Failure(`Cannot tell which format ${file} is to have. End it in .csv, .xlsx or .pdf.`);
}

export const definition: Definition<Flags> = {
  configure(command) {
    const layouts =
      "bg and rs are the national forms, custom is the profile's; the default is full";
    command
      .argument('[file...]', 'records in any format')
      .addOption(new Option('--layout <layout>', layouts).choices(['bg', 'rs', 'full', 'custom']))
      .addOption(
        new Option('--only <kind>', 'only fields 996, or only 997').choices([
          'monographs',
          'serials',
        ]),
      );
    addSelectionFlags(command);
    addCurrencyFlag(command);
    command
      .option(
        '--fill-stock-book-entry',
        'fill empty КДБФ cells with the entries that movement gives',
      )
      .option('--separator <name>', 'for CSV: comma (the default), semicolon or tab', separatorFlag)
      .option('--summary <file>', 'also write the totals, gaps and problems here, as JSON');
    addFlags(command, 'output', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `The ending of the -o file picks the format: .csv, .xlsx or .pdf. With no -o, CSV goes to
standard output. Totals, gaps and problems go to standard error, and into XLSX and PDF.`,
  examples: [
    'inventory export.mrc --layout bg -o book.pdf',
    'inventory export.mrc --since 2026-01-01 --until 2026-12-31 -o 2026.xlsx',
    'inventory export.mrc --layout rs --separator semicolon -o book.csv --summary totals.json',
  ],
  async run(job, files, flags) {
    const format = formatOf(flags.output);
    if (flags.summary) checkSummaryFile(job, flags.summary, files);
    const { profile } = job;
    const { count, copies } = MESSAGES[job.locale];
    const { records, readFindings } = readNotingErrors(job, files);
    let summary = '';
    // Opened first, so that a folder that does not exist is found before a long read.
    await job.output(async (output) => {
      const book = await buildInventoryBook(watchSelection(records, flags, job), {
        ...profile,
        ...selectionOf(flags),
        layout: flags.layout,
        csvSeparator: flags.separator,
        only: flags.only,
        in: flags.in,
        fillStockBookEntry: flags.fillStockBookEntry,
        readFindings,
      });
      const { listed, notSelected } = book.totals;
      if (listed.copies + notSelected === 0) job.sayNoHoldings('996, 997');
      const pieces = writeInventoryBook(book, {
        format,
        onProgress: (done) => job.progress(`${count(done)} / ${copies(listed.copies)}`),
        onFinding: job.report,
      });
      await writeAll(pieces, output);
      for (const finding of book.findings.slice(readFindings.length)) job.report(finding);
      if (flags.summary) await writeAtomically(flags.summary, (sink) => sink(jsonLine(book)));
      summary = formatInventorySummary(book);
    });
    for (const line of summary.split('\n')) job.say(line);
  },
};

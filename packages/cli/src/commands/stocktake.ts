import { type Discrepancy, type StocktakeResult, stocktake } from '@signatura/collection';
import { STOCKTAKE_MESSAGES } from '@signatura/collection/internal';
import type { ShelfRange } from '@signatura/shelfmark/internal';
import { readText } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import {
  addFlags,
  type CommonFlags,
  dateFlag,
  listFlag,
  type OutputFormat,
  oneFileFlag,
} from '../flags/flags.ts';
import { addPaperFlags, type PaperFlags, paperFormatOf } from '../flags/paper-flags.ts';
import { addScanFlags, type ScanFlags, scanOptionsOf } from '../flags/scan-flags.ts';
import { MESSAGES } from '../messages/index.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags, ShelfRange, ScanFlags, PaperFlags {
  readonly date?: string;
  readonly format: OutputFormat;
  readonly scanned: string;
  readonly onLoan?: string;
  readonly location?: readonly string[];
  readonly listEncoding?: string;
}

function summaryOf({ found, expected }: StocktakeResult, { locale }: Job): string {
  const { count } = MESSAGES[locale];
  return STOCKTAKE_MESSAGES[locale].summary(count(found), count(expected));
}

function* report(result: StocktakeResult, job: Job): Generator<string> {
  const { discrepancies } = result;
  const words = STOCKTAKE_MESSAGES[job.locale];
  const { count } = MESSAGES[job.locale];
  for (const kind of new Set(discrepancies.map((item) => item.kind))) {
    const ofKind = discrepancies.filter((item) => item.kind === kind);
    yield `${words.kinds[kind]}: ${count(ofKind.length)}\n`;
    for (const { inventoryNumber, display, title, message } of ofKind) {
      let line = '';
      for (const text of [inventoryNumber, display, title]) if (text) line += `  ${text}`;
      yield `${plain(line) || '  '}\n    ${plain(message)}\n`;
    }
    yield '\n';
  }
  yield `${summaryOf(result, job)}\n`;
}

function asTsv(item: Discrepancy): string {
  const { kind, inventoryNumber, display, title, line, message, loanNumber } = item;
  const loose = loanNumber === undefined ? [] : [loanNumber];
  return tsvLine(kind, inventoryNumber, display, title, line, message, ...loose);
}

function* linesOf(result: StocktakeResult, line: (item: Discrepancy) => string): Generator<string> {
  for (const item of result.discrepancies) yield line(item);
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'the records, with their holdings')
      .requiredOption(
        '--scanned <file>',
        'inventory or loan numbers, in the order met',
        oneFileFlag,
      )
      .option('--on-loan <file>', 'numbers of the copies that are out', oneFileFlag)
      .option('--location <code,…>', 'only these sublocations were scanned', listFlag)
      .option('--from <call number>', 'the scanned stretch starts here')
      .option('--to <call number>', 'the scanned stretch ends here')
      .option(
        '--list-encoding <name>',
        'the encoding of the two lists, when it should not be detected',
      );
    addScanFlags(command);
    command.option('--date <date>', 'the day of the protocol', dateFlag);
    addPaperFlags(command);
    addFlags(command, 'digits', 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `The exit status is 1 when anything is missing or misplaced. If the -o file ends in .pdf or .xlsx,
it gets the protocol, to which --date, --layout and --in apply.`,
  examples: [
    'stocktake records.mrc --scanned scanner.txt',
    'stocktake records.mrc --scanned room.csv --location Č --on-loan loans.csv --format json',
    'stocktake records.mrc --scanned scanner.txt --date 2026-12-18 --in EUR -o protocol.pdf',
  ],
  async run(job, files, flags) {
    const { format, from, to, listEncoding, date, layout } = flags;
    const paper = paperFormatOf(flags.output);
    if (!paper && (date ?? layout ?? flags.in)) {
      throw new Failure(
        '--date, --layout and --in are for the protocol. Add -o FILE.pdf or FILE.xlsx.',
      );
    }
    const options = {
      ...job.profile,
      scanned: await readText(job, flags.scanned, listEncoding),
      onLoan: flags.onLoan && (await readText(job, flags.onLoan, listEncoding)),
      locations: flags.location,
      from,
      to,
      digits: flags.digits,
      ...scanOptionsOf(flags, job),
    };
    const result = paper
      ? await (await import('../printing/protocol.ts')).printProtocol(
          job,
          files,
          { ...options, date, layout, in: flags.in },
          paper,
        )
      : await stocktake(job.batches(files), options);
    const { discrepancies } = result;
    for (const finding of result.findings) job.report(finding);
    if (result.scanned === 0)
      job.say(`${flags.scanned}: ${STOCKTAKE_MESSAGES[job.locale].noScans}`);
    if (result.copies === 0) job.sayNoHoldings('996, 997');
    else if (result.expected === 0 && (from ?? to) !== undefined)
      job.say(MESSAGES[job.locale].emptyRange);
    const lines =
      format === 'text'
        ? report(result, job)
        : linesOf(result, format === 'tsv' ? asTsv : jsonLine);
    if (paper) job.say(summaryOf(result, job));
    else await job.output((output) => output.writeAll(lines));
    if (discrepancies.length > 0) job.exitCode = 1;
  },
};

import {
  buildMovement,
  formatMovementSummary,
  type InventorySum,
  type Movement,
  type MovementBalance,
  type MovementOptions,
  writeMovement,
} from '@signatura/inventory';
import { InvalidArgumentError, Option } from 'commander';
import { formatNamedBy } from '../files/output-ending.ts';
import { writeAll } from '../files/write-all.ts';
import { addCurrencyFlag } from '../flags/currency-flag.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, dateFlag, type OutputFormat } from '../flags/flags.ts';
import { jsonLine, tsvLine } from '../printing/lines.ts';
import { Failure } from '../run/failure.ts';
import { readNotingErrors } from '../run/noted-errors.ts';

interface Flags
  extends CommonFlags,
    Pick<MovementOptions, 'year' | 'since' | 'until' | 'layout' | 'in'> {
  readonly format: OutputFormat;
}

const DOCUMENTS = ['csv', 'xlsx', 'pdf'] as const;

function yearFlag(typed: string): string {
  if (/^[1-9]\d{3}$/.test(typed.trim())) return typed.trim();
  throw new InvalidArgumentError('Type it in four digits, like 2026.');
}

/** A line for the copies, and one for each currency, so that every column of figures adds up. */
function tsvLines(breakdown: string, name: string, balance: MovementBalance): string[] {
  const sums = [balance.opening, balance.added, balance.writtenOff, balance.closing];
  const codes = new Set(sums.flatMap(({ values }) => values.map(({ currency }) => currency ?? '')));
  const amountOf = ({ values }: InventorySum, code: string): string =>
    values.find(({ currency = '' }) => currency === code)?.amount ?? '0.00';
  return [
    tsvLine(breakdown, name, 'copies', ...sums.map(({ copies }) => copies)),
    ...[...codes]
      .sort()
      .map((code) => tsvLine(breakdown, name, code, ...sums.map((sum) => amountOf(sum, code)))),
  ];
}

function asTsv(movement: Movement): string {
  return [
    ...tsvLines('total', '', movement),
    ...movement.byLocation.flatMap((line) => tsvLines('location', line.location, line)),
    ...movement.byMethod.flatMap((line) => tsvLines('method', line.method, line)),
    ...movement.byFunder.flatMap((line) => tsvLines('funder', line.funders.join(' + '), line)),
    ...movement.byClass.flatMap((line) => tsvLines('class', line.class, line)),
  ].join('');
}

const PRINTERS: Readonly<Record<OutputFormat, (movement: Movement) => string>> = {
  text: (movement) => `${formatMovementSummary(movement, { breakdowns: true })}\n`,
  tsv: asTsv,
  json: jsonLine,
};

export const definition: Definition<Flags> = {
  configure(command) {
    const year = new Option('--year <year>', 'the calendar year').argParser(yearFlag);
    const layouts = 'bg is the three parts of the КДБФ; the default is general';
    command
      .argument('[file...]', 'records in any format')
      .addOption(year.conflicts(['since', 'until']))
      .option('--since <date>', 'the first day of any other period', dateFlag)
      .option('--until <date>', 'its last day', dateFlag)
      .addOption(new Option('--layout <layout>', layouts).choices(['general', 'bg']));
    addCurrencyFlag(command);
    addFlags(command, 'format', 'output', 'profile', 'locale', 'encoding');
  },
  notes: 'An -o file that ends in .pdf, .xlsx or .csv gets the movement book in its layout.',
  examples: [
    'movement export.mrc --year 2026',
    'movement export.mrc --year 2026 --layout bg --in EUR -o kdbf.pdf',
    'movement export.mrc --since 2026-01-01 --until 2026-06-30 --format json',
  ],
  async run(job, files, flags) {
    const { year, since, until, layout } = flags;
    if (!year && !(since && until)) throw new Failure('Give --year, or both --since and --until.');
    const promised = flags.format === 'text' ? formatNamedBy(flags.output ?? '-') : undefined;
    const format = DOCUMENTS.find((name) => name === promised);
    const { records, readFindings } = readNotingErrors(job, files);
    let summary: string[] = [];
    // Opened first, so that a folder that does not exist is found before a long read.
    await job.output(async (output) => {
      const options = { ...job.profile, year, since, until, layout, in: flags.in, readFindings };
      const movement = await buildMovement(records, options);
      if (format) {
        await writeAll(writeMovement(movement, { format, onFinding: job.report }), output);
        summary = formatMovementSummary(movement).split('\n');
      } else await output.write(PRINTERS[flags.format](movement));
      for (const finding of movement.findings.slice(readFindings.length)) job.report(finding);
    });
    for (const line of summary) job.say(line);
  },
};

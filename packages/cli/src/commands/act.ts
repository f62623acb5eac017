import type { WriteOffReason } from '@signatura/holdings';
import { readActNumber, WRITE_OFF_REASONS } from '@signatura/holdings/internal';
import { buildAct, formatAct, type WriteOffAct, writeAct } from '@signatura/inventory';
import { InvalidArgumentError, Option } from 'commander';
import { writeAll } from '../files/write-all.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat } from '../flags/flags.ts';
import { addPaperFlags, type PaperFlags, paperFormatOf } from '../flags/paper-flags.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import { readNotingErrors } from '../run/noted-errors.ts';

interface Flags extends CommonFlags, PaperFlags {
  readonly act: string;
  readonly year: string;
  readonly reason?: WriteOffReason;
  readonly ground?: string;
  readonly format: OutputFormat;
}

function actFlag(typed: string): string {
  if (readActNumber(typed) !== undefined) return typed;
  throw new InvalidArgumentError('Give the number alone, such as 3, and its year with --year.');
}

function yearFlag(typed: string): string {
  if (/^\d{4}$/.test(typed)) return typed;
  throw new InvalidArgumentError('Give four digits, such as 2026.');
}

function linesOf(act: WriteOffAct, format: OutputFormat): string[] {
  if (format === 'json') return [jsonLine(act)];
  if (format === 'text')
    return formatAct(act)
      .split('\n')
      .map((line) => `${plain(line)}\n`);
  return act.copies.map(({ inventoryNumber, author, title, volume, year, udc, value }) =>
    tsvLine(inventoryNumber, author, title, volume, year, udc, value?.amount, value?.currency),
  );
}

export const definition: Definition<Flags> = {
  configure(command) {
    const reason = new Option('--reason <code>', 'for an act whose notes state none');
    command
      .argument('[file...]', 'records in any format')
      .requiredOption('--act <number>', 'the number of the act', actFlag)
      .requiredOption('--year <year>', 'the year in which it has that number', yearFlag)
      .addOption(reason.choices(WRITE_OFF_REASONS))
      .option('--ground <text>', 'the order or the protocol on which the act rests');
    addPaperFlags(command);
    addFlags(command, 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  notes: `An act is recorded by "apply --event write-off --act N --reason CODE". If the -o file ends in
.pdf or .xlsx, it gets the act with lines to sign on.`,
  examples: [
    'act records.mrc --act 3 --year 2026',
    'act records.mrc --act 3 --year 2026 --in EUR --profile library.json -o act-3.pdf',
  ],
  async run(job, files, flags) {
    const { act: number, year, reason, ground, layout } = flags;
    const format = paperFormatOf(flags.output);
    const { records, readFindings } = readNotingErrors(job, files);
    await job.output(async (output) => {
      const chosen = { act: number, year, reason, ground, layout, in: flags.in };
      const act = await buildAct(records, { ...job.profile, ...chosen, readFindings });
      for (const finding of act.findings.slice(readFindings.length)) job.report(finding);
      if (format) await writeAll(writeAct(act, { format, onFinding: job.report }), output);
      else for (const line of linesOf(act, flags.format)) await output.write(line);
    });
  },
};

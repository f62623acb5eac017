import { extname } from 'node:path';
import {
  buildCalibrationPage,
  buildLabels,
  type LabelOptions,
  type LabelSettings,
  type LabelStock,
  writeLabels,
} from '@signatura/labels';
import {
  chosenStock,
  LABEL_CHOICES,
  labelsInWords,
  readPair,
  SHEETS,
} from '@signatura/labels/internal';
import { InvalidArgumentError, Option } from 'commander';
import { readText } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, listFlag, oneFileFlag } from '../flags/flags.ts';
import { withFlagNames } from '../flags/label-flag-error.ts';
import { addScanFlags, type ScanFlags, scanOptionsOf } from '../flags/scan-flags.ts';
import {
  addSelectionFlags,
  type SelectionFlags,
  selectionOf,
  watchSelection,
} from '../flags/selection-flags.ts';
import { MESSAGES } from '../messages/index.ts';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';

type Format = NonNullable<LabelOptions['format']>;
type Pair = readonly [number, number];

interface Flags
  extends CommonFlags,
    SelectionFlags,
    ScanFlags,
    LabelSettings,
    Pick<LabelStock, 'columns' | 'rows' | 'padding'> {
  readonly type?: Format;
  readonly number?: readonly string[];
  readonly list?: string;
  readonly listEncoding?: string;
  readonly gap?: Pair;
  readonly margin?: Pair;
  readonly start?: number;
  readonly calibrate?: boolean;
}

/** The flags that have the name of a key of the profile's `labels`, and go before it. */
// biome-ignore format: one list
const SETTINGS: readonly (keyof LabelSettings)[] = [
  'kind', 'stock', 'symbology', 'barcode', 'order', 'heading', 'title', 'align', 'fontSize',
  'minFontSize', 'writtenOff', 'offsetX', 'offsetY', 'dpi',
];

function numberFlag(typed: string): number {
  if (/^[+-]?\d+(?:[.,]\d+)?$/.test(typed)) return Number(typed.replace(',', '.'));
  throw new InvalidArgumentError('Give a number, without its unit.');
}

function pairFlag(typed: string): Pair {
  const pair = readPair(typed);
  if (pair) return pair;
  throw new InvalidArgumentError('Give two measures in mm, across and down, like 2.5x0.');
}

function choice(flag: string, description: string, choices: readonly string[]): Option {
  return new Option(flag, description).choices(choices);
}

function formatOf({ type, output = '-' }: Flags, job: Job): Format {
  const ending = extname(output).slice(1).toLowerCase();
  const named = LABEL_CHOICES.format.find((name) => name === ending);
  if (type && named && type !== named) throw new Failure(`${output} cannot hold --type ${type}.`);
  const format = type ?? named;
  const { stdout } = job.terminal;
  const onScreen = output === '-' && 'isTTY' in stdout && stdout.isTTY;
  if (!format || (format === 'pdf' && onScreen)) {
    throw new Failure(
      'Name a file that ends in .pdf, .zpl or .svg, like -o labels.pdf. For a pipe or a printer, give --type.',
    );
  }
  return format;
}

function given<T extends object>(values: T): Partial<T> {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Partial<T>;
}

function optionsOf(job: Job, flags: Flags): LabelOptions {
  const { columns, rows, padding, gap: [gapX, gapY] = [], margin: [left, top] = [] } = flags;
  const options: LabelOptions = {
    ...job.profile,
    ...job.profile.labels,
    ...selectionOf(flags),
    ...given(Object.fromEntries(SETTINGS.map((name) => [name, flags[name]]))),
    ...scanOptionsOf(flags, job),
    start: flags.start,
    format: formatOf(flags, job),
  };
  const measures = given({ columns, rows, padding, gapX, gapY, left, top });
  return { ...options, stock: { ...chosenStock(options), ...measures } };
}

async function print(job: Job, files: readonly string[], flags: Flags): Promise<void> {
  const options = optionsOf(job, flags);
  const { list, listEncoding } = flags;
  const numbers = list === undefined ? flags.number : await readText(job, list, listEncoding);
  const set = flags.calibrate
    ? await buildCalibrationPage(options)
    : await buildLabels(watchSelection(job.batches(files), flags, job), { ...options, numbers });
  for (const finding of set.findings) job.report(finding);
  const total = set.labels.length;
  if (total === 0) {
    job.exitCode = 1;
    const narrowed = Object.keys(given(selectionOf(flags))).length > 0;
    if (!narrowed && set.findings.length === 0) job.sayNoHoldings('996, 997');
  } else {
    const { count } = MESSAGES[job.locale];
    const onProgress = (done: number): void => job.progress(`${count(done)} / ${count(total)}`);
    const pieces = writeLabels(set, { ...options, onProgress });
    await job.output(async (output) => {
      for await (const piece of pieces) await output.write(piece);
    });
  }
  job.say(labelsInWords(set, options));
}

const SHEET_LINES: readonly string[] = Object.entries(SHEETS).map(
  ([name, { columns, rows, like }]) =>
    `  ${name.padEnd(14)}${`${columns} × ${rows}`.padEnd(8)}like ${like}`,
);

export const definition: Definition<Flags> = {
  configure(command) {
    const { format, kind, symbology, barcode, order, align } = LABEL_CHOICES;
    command.argument('[file...]', 'the records, with their holdings');
    addFlags(command, 'output', 'profile', 'language', 'locale', 'encoding');
    command
      .addOption(choice('--type <type>', 'the format, where -o has no ending to tell it', format))
      .optionsGroup('Which copies:')
      .option('--number <number,…>', 'only these inventory or loan numbers', listFlag)
      .addOption(
        new Option('--list <file>', "the same, from a scanner's or a CSV file")
          .argParser(oneFileFlag)
          .conflicts('number'),
      )
      .option('--list-encoding <name>', "the list's encoding, when it should not be detected");
    addScanFlags(command);
    addSelectionFlags(command);
    command
      .option('--written-off', 'written-off copies too; a listed one is always printed')
      .addOption(
        choice('--order <order>', 'the default is as listed, else by inventory number', order),
      )
      .optionsGroup('What a label has:')
      .addOption(choice('--kind <kind>', 'the default has the call number and the barcode', kind))
      .addOption(choice('--symbology <name>', 'the default is code128', symbology))
      .addOption(choice('--barcode <number>', 'what the bars hold; loan is subfield 9', barcode))
      .option('--heading <text>', "a line at the top, such as the library's name")
      .option('--title', 'a line with the title and author')
      .option('--no-title', 'none, whatever the profile says')
      .addOption(choice('--align <side>', 'how the lines of a call number stand', align))
      .option('--font-size <pt>', 'the size of a call number that fits (default: 12)', numberFlag)
      .option('--min-font-size <pt>', 'no text shrinks below this (default: 6)', numberFlag)
      .optionsGroup('Paper and printer:')
      .option('--stock <name|size>', 'a sheet from the list below, or a roll in mm, like 50x30')
      .option('--columns <count>', 'labels side by side', numberFlag)
      .option('--rows <count>', 'rows of an A4 sheet of your own', numberFlag)
      .option('--gap <XxY>', 'mm between columns and between rows', pairFlag)
      .option(
        '--margin <XxY>',
        'mm to the first label, from left and top (default: centred)',
        pairFlag,
      )
      .option('--padding <mm>', 'kept free inside the edges of a label', numberFlag)
      .option(
        '--start <position>',
        'the first free label of a part-used sheet, along the rows',
        numberFlag,
      )
      .option('--offset-x <mm>', 'moves the print right; less than 0, left', numberFlag)
      .option('--offset-y <mm>', 'moves the print down; less than 0, up', numberFlag)
      .option('--dpi <dpi>', 'of a ZPL printer: 203 (the default) or 300', numberFlag)
      .addOption(
        new Option(
          '--calibrate',
          'write a test page with outlines and rulers; reads no records',
        ).conflicts('start'),
      );
  },
  notes: `The ending of the -o file picks the format: .pdf, .zpl or .svg. A copy that cannot be printed
is named, the rest are written, and the exit status is 1.

A4 sheets:
${SHEET_LINES.join('\n')}`,
  examples: [
    'labels export.mrc -o labels.pdf',
    'labels export.mrc --since 2026-12-01 --stock a4-70x37 --start 8 -o new.pdf',
    'labels export.mrc --list scanner.txt --kind spine --stock 30x40 --dpi 300 -o spines.zpl',
    'labels --calibrate --stock a4-70x37 --offset-y -0.5 -o test.pdf',
  ],
  run: (job, files, flags) =>
    print(job, files, flags).catch((error: unknown) => {
      throw withFlagNames(error, flags);
    }),
};

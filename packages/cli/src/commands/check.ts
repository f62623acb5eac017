import { RECORD_KINDS } from '@signatura/catalogue/internal';
import type { CheckOptions } from '@signatura/collection';
import { Check, type LazyFinding, READINESS_MESSAGES } from '@signatura/collection/internal';
import type { LibraryFunction } from '@signatura/holdings';
import { FUNCTIONS } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import { Option } from 'commander';
import { FileNames } from '../files/file-names.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, listFlag, type OutputFormat } from '../flags/flags.ts';
import { MESSAGES } from '../messages/index.ts';
import { FindingGroups } from '../printing/finding-groups.ts';
import { jsonLine, tsvLine } from '../printing/lines.ts';

interface Flags extends CommonFlags, Pick<CheckOptions, 'strict' | 'only' | 'kind'> {
  readonly format: OutputFormat;
  readonly for?: readonly string[];
  readonly sharedLevel?: boolean;
}

function asTsv({ record, inventoryNumber, path, rule, severity, message }: Finding): string {
  return tsvLine(record, path, rule, severity, message, inventoryNumber);
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'records in any format')
      .option(
        '--for <function,…>',
        `the functions that are on: ${FUNCTIONS.join(', ')}, or all`,
        listFlag,
      )
      .option('--strict', 'ask for all that the manual marks mandatory')
      .option('--shared-level', 'check 998 as the union catalogue takes it')
      .addOption(
        new Option('--only <rules>', 'run one family of rules').choices(['holdings', 'catalogue']),
      )
      .addOption(
        new Option('--kind <kind>', 'the kind of record, when it should not be detected').choices(
          RECORD_KINDS,
        ),
      );
    addFlags(command, 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  notes: 'Text shows counts and examples; TSV and JSON list every finding.',
  examples: [
    'check records.mrc',
    'check records.mrc --for circulation,inventory-book --locale bg',
    'check records.mrc --for all --strict --only holdings --format json',
  ],
  async run(job, files, flags) {
    const { format, only, kind } = flags;
    const named = flags.for?.flatMap((name) =>
      name === 'all' ? FUNCTIONS : (name as LibraryFunction),
    );
    const functions = named ?? job.profile.functions;
    const strict = flags.strict ?? job.profile.strict;
    const level = flags.sharedLevel ? 'shared' : 'local';
    const words = MESSAGES[job.locale];
    await job.output(async (output) => {
      const groups = new FindingGroups();
      const fileNames = files.length > 1 ? new FileNames() : undefined;
      const report = (found: Omit<LazyFinding, 'position'>): void => {
        const finding = fileNames
          ? { ...found, whole: () => fileNames.attribute(found.whole(), job.file) }
          : found;
        if (finding.severity === 'error') job.exitCode = 1;
        if (format === 'text') groups.add(finding);
        else output.add((format === 'tsv' ? asTsv : jsonLine)(finding.whole()));
      };
      const check = new Check({ ...job.profile, functions, strict, level, only, kind }, report);
      for await (const batch of job.batches(files, (finding) =>
        report({ ...finding, whole: () => finding }),
      )) {
        for (const record of batch) check.add(fileNames?.mark(record, job.file) ?? record);
        await output.drain();
      }
      const { names, ready } = READINESS_MESSAGES[job.locale];
      const lines = check
        .finish()
        .filter(({ total }) => total > 0 || (check.holdings > 0 && functions?.length))
        .map(
          (item) =>
            `${names[item.function]}: ${ready[item.unit](words.count(item.ready), words.count(item.total))}`,
        );
      if (check.holdings === 0 && (functions?.length || only === 'holdings')) job.sayNoHoldings();
      if (format !== 'text') {
        for (const line of lines) job.say(line);
        return;
      }
      if (lines.length > 0 && !functions?.length) lines.push(words.askForFunction);
      output.add(groups.text(job.locale) + lines.map((line) => `${line}\n`).join(''));
    });
  },
};

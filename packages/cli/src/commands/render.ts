import { Option } from 'commander';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat } from '../flags/flags.ts';
import { type CopyFlags, renderCopies } from '../printing/render-copies.ts';
import { renderRecords } from '../printing/render-records.ts';
import { Failure } from '../run/failure.ts';

interface Flags extends CommonFlags, CopyFlags {
  readonly format: OutputFormat;
  readonly copies?: boolean;
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'records in ISO 2709, MARCXML, line text or MARC-in-JSON')
      .option('--copies', 'one line for each 996 and 997, with its inventory number')
      .addOption(new Option('--sort <order>', 'with --copies: the shelf list').choices(['shelf']))
      .option('--from <call number>', 'with --copies: leave out what files before this')
      .option('--to <call number>', 'with --copies: leave out what files after this');
    addFlags(command, 'digits', 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  examples: [
    'render records.mrc',
    'render records.xml --format tsv --profile as-printed',
    'render records.mrc --copies --sort shelf --from "Č dl II 100" --to "Č dl II 199"',
  ],
  async run(job, files, flags) {
    if (!flags.copies && (flags.sort ?? flags.from ?? flags.to) !== undefined) {
      throw new Failure('--sort, --from and --to work on copies. Add --copies.');
    }
    await job.output((output) =>
      (flags.copies ? renderCopies : renderRecords)(job, files, flags, output),
    );
  },
};

import { toSharedLevel } from '@signatura/holdings';
import type { RecordFormat } from '@signatura/records';
import { createRecordWriter, RECORD_FORMATS } from '@signatura/records/internal';
import { Option } from 'commander';
import type { Definition } from '../definition.ts';
import { Failure } from '../failure.ts';
import { addFlags, type CommonFlags } from '../flags.ts';

interface Flags extends CommonFlags {
  readonly to?: RecordFormat;
  readonly sharedLevel?: boolean;
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'records in any format')
      .addOption(
        new Option('--to <format>', 'the format to write, always in UTF-8').choices(RECORD_FORMATS),
      )
      .option(
        '--shared-level',
        "keep of the holdings only what 998(H) allows; without --to, in the input's format",
      );
    addFlags(command, 'output', 'profile', 'locale', 'encoding');
  },
  examples: [
    'convert export.mrc --to text',
    'convert export.mrc --encoding windows-1251 --to marcxml -o export.xml',
    'convert export.xml --shared-level -o union.xml',
  ],
  async run(job, files, { to, sharedLevel }) {
    if (!to && !sharedLevel)
      throw new Failure(`Say which format to write: --to ${RECORD_FORMATS.join('|')}.`);
    // The shared level leaves out the copies, so it must not replace the file that has them.
    job.inPlace = !sharedLevel;
    await job.output(async (output) => {
      let writer: ReturnType<typeof createRecordWriter> | undefined;
      for await (const batch of job.batches(files)) {
        const pieces: Uint8Array[] = [];
        if (!writer) {
          const format = to ?? job.stream?.format ?? 'text';
          writer = createRecordWriter(format, { locale: job.locale, onFinding: job.report });
          pieces.push(writer.start());
        }
        for (const record of batch) {
          const bytes = writer.write(sharedLevel ? toSharedLevel(record) : record);
          if (bytes) pieces.push(bytes);
        }
        await output.write(Buffer.concat(pieces));
      }
      if (writer) await output.write(writer.end());
    });
  },
};

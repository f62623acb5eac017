import { toSharedLevel } from '@signatura/holdings';
import type { RecordFormat } from '@signatura/records';
import { createRecordWriter, RECORD_FORMATS } from '@signatura/records/internal';
import { Option } from 'commander';
import { formatToWrite } from '../files/record-format.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags } from '../flags/flags.ts';
import { Failure } from '../run/failure.ts';

interface Flags extends CommonFlags {
  readonly to?: RecordFormat;
  readonly array?: boolean;
  readonly sharedLevel?: boolean;
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'records in any format')
      .addOption(
        new Option(
          '--to <format>',
          "the format to write, always in UTF-8; with -o, by default that of its ending, else the input's",
        ).choices(RECORD_FORMATS),
      )
      .option('--array', 'write JSON as one array, which pymarc reads')
      .option('--shared-level', 'keep of the holdings only what 998(H) allows');
    addFlags(command, 'output', 'profile', 'locale', 'encoding');
  },
  examples: [
    'convert export.mrc --to text',
    'convert export.mrc --encoding windows-1251 -o export.xml',
    'convert export.mrc --to json --array',
    'convert export.xml --shared-level -o union.xml',
  ],
  async run(job, files, { to, array, sharedLevel }) {
    if (!to && !sharedLevel && (job.flags.output ?? '-') === '-') {
      const formats = array ? 'json' : RECORD_FORMATS.join('|');
      throw new Failure(`Say which format to write: --to ${formats}.`);
    }
    // The shared level leaves out the copies, so it must not replace the file that has them.
    job.inPlace = !sharedLevel;
    await job.output(async (output) => {
      let writer: ReturnType<typeof createRecordWriter> | undefined;
      for await (const batch of job.batches(files)) {
        const pieces: Uint8Array[] = [];
        if (!writer) {
          const format = formatToWrite(job, to);
          if (array && format !== 'json') throw new Failure('--array is for JSON. Add --to json.');
          writer = createRecordWriter(format, { array, locale: job.locale, onFinding: job.report });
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

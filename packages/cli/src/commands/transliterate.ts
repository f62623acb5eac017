import { type Script, transliterate } from '@signatura/scripts';
import { libraryLanguage } from '@signatura/shelfmark/internal';
import { Option } from 'commander';
import { textPieces } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags } from '../flags/flags.ts';

interface Flags extends CommonFlags {
  readonly to: Script;
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file...]', 'plain text')
      .addOption(
        new Option('--to <script>', 'the script to write')
          .choices(['cyrillic', 'latin'])
          .makeOptionMandatory(),
      );
    addFlags(command, 'language', 'output', 'profile', 'locale', 'encoding');
  },
  examples: [
    'transliterate --to cyrillic titles.txt',
    'transliterate --to latin --language bg < titles.txt',
  ],
  async run(job, files, { to, encoding }) {
    job.inPlace = true;
    const options = { to, language: libraryLanguage(job.profile), words: job.profile.words };
    await job.output(async (output) => {
      for (const file of files.length > 0 ? files : ['-']) {
        for await (const piece of textPieces(job, file, encoding)) {
          // Line by line, since a word's neighbours decide whether it is a numeral.
          await output.write(piece.replace(/[^\r\n]+/g, (line) => transliterate(line, options)));
        }
      }
    });
  },
};

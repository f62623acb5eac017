import { buildBibliography, formatBibliography } from '@signatura/catalogue';
import type { BibliographyFormat, BibliographyLocale } from '@signatura/catalogue/internal';
import { LOCALES } from '@signatura/records/internal';
import { InvalidArgumentError, Option } from 'commander';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, localeOption, oneFileFlag } from '../flags/flags.ts';
import { Failure } from '../run/failure.ts';

interface Flags extends CommonFlags {
  readonly catalogue: string;
  readonly researcher?: string;
  readonly name?: string;
  readonly from?: number;
  readonly to?: number;
  readonly database?: string;
  readonly format: BibliographyFormat;
  readonly locale?: BibliographyLocale;
}

function yearFlag(typed: string): number {
  if (/^\d{4}$/.test(typed.trim())) return Number(typed);
  throw new InvalidArgumentError('Type a year of four digits, such as 1950.');
}

export const definition: Definition<Flags> = {
  configure(command) {
    // biome-ignore format: a flag a line
    command
      .argument('[cores-file...]', 'CORES records: who worked on which serial, and when')
      .requiredOption('--catalogue <file>', "the serials' catalogue records", oneFileFlag)
      .addOption(new Option('--researcher <code>', "the person's code in 702, subfield 7").conflicts('name'))
      .option('--name <name>', 'a full name in either order, or a surname')
      .option('--from <year>', 'leave out periods that end before this year', yearFlag)
      .option('--to <year>', 'leave out periods that begin after this year', yearFlag)
      .option('--database <name>', 'whose record IDs these are, such as COBISS.BG; by default it follows 100h')
      .addOption(new Option('--format <format>', 'text is for people').choices(['text', 'html', 'json']).default('text'))
      .addOption(localeOption('roles and headings', [...LOCALES, 'sl']));
    addFlags(command, 'output', 'profile', 'language', 'encoding');
  },
  examples: [
    'bibliography cores.txt --catalogue serials.mrc --researcher 02596 --locale sl',
    'bibliography cores.txt --catalogue serials.mrc --name "Janez Koželj" --from 1998 --to 2005',
    'bibliography cores.txt --catalogue serials.mrc --researcher 09810 --format html -o list.html',
  ],
  async run(job, files, { catalogue, researcher, name, from, to, database, format, locale }) {
    if (name?.trim() && !/\p{L}/u.test(name)) {
      throw new Failure(`--name takes a name. For a researcher's code, use --researcher ${name}.`);
    }
    if (!researcher?.trim() && !name?.trim()) {
      throw new Failure('Say whose bibliography it is: add --researcher CODE or --name NAME.');
    }
    if (from !== undefined && to !== undefined && from > to) {
      throw new Failure(`--from ${from} comes after --to ${to}. Swap them.`);
    }
    const { titleScript, language, words } = job.profile;
    const display = { titleScript, language, words, database, locale: locale ?? job.locale };
    const bibliography = await buildBibliography(job.records(files), job.records([catalogue]), {
      ...display,
      researcher,
      name,
      from,
      to,
    });
    for (const finding of bibliography.findings) job.report(finding);
    if (!bibliography.name) return;
    await job.output((output) => output.write(formatBibliography(bibliography, format)));
  },
};

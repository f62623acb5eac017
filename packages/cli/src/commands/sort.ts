import type { ParseOptions } from '@signatura/shelfmark';
import { ShelfList } from '@signatura/shelfmark/internal';
import { textPieces } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags, type OutputFormat } from '../flags/flags.ts';
import { jsonLine, plain, tsvLine } from '../printing/lines.ts';
import { SortedLines } from '../printing/sorted-lines.ts';

interface Flags extends CommonFlags, Pick<ParseOptions, 'digits'> {
  readonly format: OutputFormat;
}

export const definition: Definition<Flags> = {
  configure(command) {
    command.argument('[file...]', 'displayed call numbers, one a line, in either script');
    addFlags(command, 'digits', 'format', 'output', 'profile', 'language', 'locale', 'encoding');
  },
  notes: 'TSV adds the sort key. JSON adds the elements, and what was ambiguous.',
  examples: ['sort list.txt', 'sort --language bg --digits running-number list.txt'],
  async run(job, files, { format, digits, encoding }) {
    // TSV and JSON are a report on the list, and not the list.
    job.inPlace = format === 'text';
    const list = new ShelfList({ ...job.profile, digits, locale: job.locale });
    const sorted = new SortedLines();
    for (const file of files.length > 0 ? files : ['-']) {
      for await (const piece of textPieces(job, file, encoding)) {
        for (const display of piece
          .split(/[\r\n]+/)
          .map((line) => line.trim())
          .filter(Boolean)) {
          const listed = list.place(display);
          const { sortKey } = listed;
          const line = sorted.start(sortKey);
          if (format === 'json') line.add(jsonLine(listed));
          else line.add(format === 'tsv' ? tsvLine(display, sortKey) : `${plain(display)}\n`);
          const doubt = format !== 'json' && list.doubtAbout(listed);
          if (doubt) job.report(doubt);
        }
      }
    }
    await job.output(async (output) => {
      for (const piece of sorted.pieces()) await output.write(piece);
    });
  },
};

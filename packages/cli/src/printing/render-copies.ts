import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { CopyScanner, Renderer, ShelfOrder, type ShelfRange } from '@signatura/shelfmark/internal';
import type { Output } from '../files/output.ts';
import type { OutputFormat } from '../flags/flags.ts';
import { MESSAGES } from '../messages/index.ts';
import type { Job } from '../run/job.ts';
import { jsonLine, plain } from './lines.ts';
import { titleAndAuthor } from './record-heading.ts';
import { SortedLines } from './sorted-lines.ts';

export interface CopyFlags extends ShelfRange {
  readonly format: OutputFormat;
  readonly sort?: 'shelf';
}

/** One line for each copy, as stored or in shelf order. */
export async function renderCopies(
  job: Job,
  files: readonly string[],
  flags: CopyFlags,
  output: Output,
): Promise<void> {
  const { format, sort, from, to } = flags;
  const renderer = new Renderer(job.profile);
  const ranged = (from ?? to) !== undefined;
  const order = sort || ranged || format === 'json' ? new ShelfOrder(job.profile) : undefined;
  const inRange = ranged ? order?.within(flags) : undefined;
  const sorted = sort && new SortedLines();
  const scanner = new CopyScanner();
  let copies = 0;
  let inside = 0;

  function addCopies(record: MarcRecord): void {
    const scanned = scanner.copiesOf(record);
    if (scanned.length === 0) return;
    copies += scanned.length;
    const language = renderer.languageOf(record);
    const heading = format === 'text' ? titleAndAuthor(record, job) : '';
    for (const { tag, indicator2, inventoryNumber: number, stored, faulty } of scanned) {
      if (faulty) for (const finding of renderer.findings(faulty, record)) job.report(finding);
      const sortKey = order?.ofStored(stored, indicator2) ?? '';
      if (inRange && !inRange(sortKey)) continue;
      inside++;
      const style = renderer.style(indicator2, language);
      const line = sorted ? sorted.start(sortKey) : output;
      if (format === 'tsv') {
        // Both values are tidy already, so they hold no tab and no line end.
        line.add(number);
        line.add('\t');
        style.write(stored, line);
        line.add('\n');
      } else if (format === 'text') {
        const shown = plain(style.display(stored)) || MESSAGES[job.locale].noCallNumber;
        line.add(`${`${plain(number).padEnd(11)}  ${shown.padEnd(36)}  ${heading}`.trimEnd()}\n`);
      } else {
        const copy = {
          record: recordName(record),
          tag,
          inventoryNumber: number || undefined,
        };
        line.add(
          jsonLine({
            ...copy,
            display: style.display(stored),
            sortKey: order?.written(sortKey),
            parts: style.parts(stored),
          }),
        );
      }
    }
  }

  for await (const batch of job.batches(files)) {
    for (const record of batch) addCopies(record);
    await output.drain();
  }
  if (sorted) for (const piece of sorted.pieces()) await output.write(piece);
  if (copies === 0) job.sayNoHoldings('996, 997');
  else if (inside === 0) job.say(MESSAGES[job.locale].emptyRange);
}

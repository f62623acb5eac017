import { summarizerOf } from '@signatura/catalogue/internal';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import type { RecordCallNumber } from '@signatura/shelfmark';
import { CopyScanner, Renderer } from '@signatura/shelfmark/internal';
import type { Output } from '../files/output.ts';
import type { OutputFormat } from '../flags/flags.ts';
import { MESSAGES } from '../messages/index.ts';
import type { Job } from '../run/job.ts';
import { jsonLine, plain, tsvLine } from './lines.ts';
import { recordHeading } from './record-heading.ts';

type Printer = (record: MarcRecord, lines: readonly RecordCallNumber[], job: Job) => string;

const titleOf = /* @__PURE__ */ summarizerOf('title');

const PRINTERS: Readonly<Record<OutputFormat, Printer>> = {
  tsv: (record, lines) =>
    lines
      .map(({ tag, display }) => (display ? tsvLine(recordName(record), tag, display) : ''))
      .join(''),
  json(record, lines, job) {
    const { title } = titleOf(record, job.profile);
    return lines
      .map(({ tag, display, copies, inventoryNumbers, parts }) =>
        jsonLine({
          record: recordName(record),
          tag,
          display,
          title,
          copies,
          inventoryNumbers,
          parts,
        }),
      )
      .join('');
  },
  text(record, lines, job) {
    const words = MESSAGES[job.locale];
    const shown = lines.map(({ display }) => plain(display) || words.noCallNumber);
    const width = shown.reduce((widest, display) => Math.max(widest, display.length), 0);
    let text = `${recordHeading(record, job)}\n`;
    lines.forEach(({ tag, copies }, at) => {
      text += `  ${shown[at]?.padEnd(width)}  ${tag === '998' ? '(998)' : words.copies(copies)}\n`;
    });
    return `${text}\n`;
  },
};

/** Call numbers as a catalogue shows them. */
export async function renderRecords(
  job: Job,
  files: readonly string[],
  { format }: { readonly format: OutputFormat },
  output: Output,
): Promise<void> {
  const renderer = new Renderer(job.profile);
  const scanner = new CopyScanner();
  const print = PRINTERS[format];
  let copies = 0;
  let hasHoldings = false;
  for await (const batch of job.batches(files)) {
    for (const record of batch) {
      const holdings = scanner.holdingsOf(record);
      const lines = renderer.record(record, holdings);
      hasHoldings ||= holdings.length > 0;
      for (const line of lines) {
        copies += line.copies;
        for (const finding of line.findings) job.report(finding);
      }
      if (lines.length > 0) output.add(print(record, lines, job));
    }
    await output.drain();
  }
  const words = MESSAGES[job.locale];
  if (!hasHoldings) job.sayNoHoldings();
  else if (format === 'text')
    output.add(`${words.records(job.recordsRead)}, ${words.copies(copies)}\n`);
}

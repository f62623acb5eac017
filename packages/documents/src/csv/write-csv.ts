import { isTable, type Report, type ReportOptions } from '../table/model.ts';
import { expectSeparator } from './csv-cell.ts';
import { CsvLines } from './csv-lines.ts';

const BYTE_ORDER_MARK = '\ufeff';
const PIECE = 1 << 19;

/**
 * A report of one table is its header and its rows. Of several, each has its caption above it and
 * an empty line below. Paragraphs and signatures are for paper, and are left out.
 */
export function* writeCsv(report: Report, options: ReportOptions): Generator<Uint8Array> {
  expectSeparator(options.csvSeparator);
  const lines = new CsvLines(options.csvSeparator ?? ',');
  const tables = report.sections.flatMap(({ title, blocks }) =>
    blocks.filter(isTable).map((table) => ({ caption: title, ...table })),
  );
  lines.buffer.text(BYTE_ORDER_MARK);
  let done = 0;
  for (const [at, { caption, columns, rows }] of tables.entries()) {
    lines.expect([]);
    if (at > 0) lines.endLine();
    if (tables.length > 1) lines.line([caption]);
    lines.line(columns.map(({ group, heading }) => (group ? `${group}: ${heading}` : heading)));
    lines.expect(columns);
    for (let index = 0; index < rows.length; index++) {
      if (rows.feed) rows.feed(index, lines);
      else for (const cell of rows.at(index)?.cells ?? []) lines.text(cell);
      lines.endLine();
      if (++done % 10_000 === 0) options.onProgress?.(done);
      if (lines.buffer.length >= PIECE) yield lines.buffer.take();
    }
  }
  options.onProgress?.(done);
  yield lines.buffer.take();
}

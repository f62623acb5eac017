import { warn } from '../table/losses.ts';
import { isTable, type Report, type ReportOptions, type Section } from '../table/model.ts';
import { createPdf } from './create-pdf.ts';
import { Pages } from './pages.ts';
import { drawParagraph, drawSignatures } from './prose.ts';
import { drawTable } from './table.ts';
import { alignedWidths } from './widths.ts';

const MOST_NAMED = 20;

function* drawSection(section: Section, pages: Pages, onRow: () => void): Generator<Uint8Array> {
  const { title, blocks, runsOn, aligned } = section;
  pages.title = title;
  if (!runsOn) yield pages.turn();
  const widths = aligned ? alignedWidths(blocks.filter(isTable), pages) : undefined;
  for (const block of blocks) {
    if (isTable(block)) yield* drawTable(block, pages, onRow, widths);
    else if ('text' in block) yield* drawParagraph(block, pages);
    else yield* drawSignatures(block, pages);
  }
}

export async function* writePdf(
  report: Report,
  options: ReportOptions,
): AsyncGenerator<Uint8Array> {
  const { title, language } = report;
  const pages = new Pages(await createPdf({ title, language, fonts: options.fonts }), report);
  let done = 0;
  for (const section of report.sections) {
    for (const piece of drawSection(section, pages, () => done++)) {
      options.onProgress?.(done);
      yield piece;
    }
  }
  options.onProgress?.(done);
  yield pages.end();
  if (pages.isHeadCut) warn(options, 'header-too-long');
  const missing = [...new Set(Object.values(pages.pen.faces).flatMap((face) => [...face.missing]))];
  if (missing.length === 0) return;
  const named = missing.slice(0, MOST_NAMED).join(' ') + (missing.length > MOST_NAMED ? ' …' : '');
  warn(options, 'missing-glyph', named);
}

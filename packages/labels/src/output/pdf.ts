import type { Fonts } from '@signatura/documents/internal';
import { createPdf, POINTS_PER_MM } from '@signatura/documents/internal';
import { barBoxes } from '../layout/barcode.ts';
import { plainSetting } from '../layout/typeface.ts';
import type { Stock } from '../stock/measures.ts';
import { rounded } from '../stock/stock.ts';
import type { Placed } from './pages.ts';

/** On a roll every label is a page, and one write for each would be slow. */
const LABELS_AT_A_TIME = 50;

function points(mm: number): number {
  return rounded(mm * POINTS_PER_MM, 3);
}

function draw(document: PDFKit.PDFDocument, { drawing, x, y }: Placed): void {
  const boxes = [...(drawing.rules ?? []), ...(drawing.bars ? barBoxes(drawing.bars) : [])];
  const path = boxes.map(
    (box) =>
      `${points(x + box.x)} ${points(y + box.y)} ${points(box.width)} ${points(box.height)} re`,
  );
  if (path.length > 0) document.addContent(`${path.join('\n')}\nf`);
  for (const run of drawing.texts) {
    document.font(run.weight).fontSize(points(run.size));
    document.text(run.text, points(x + run.x), points(y + run.baseline), {
      lineBreak: false,
      baseline: 'alphabetic',
      // pdfkit hands this to fontkit, which can also switch features off. Its types lack that form.
      features: plainSetting() as unknown as [],
    });
  }
}

export async function* writePdf(
  pages: Iterable<readonly Placed[]>,
  stock: Stock,
  fonts: Fonts,
): AsyncGenerator<Uint8Array> {
  const pdf = await createPdf({ title: 'Labels', fonts, actualSize: true });
  const size = [points(stock.pageWidth), points(stock.pageHeight)];
  let waiting = 0;
  for (const page of pages) {
    pdf.document.addPage({ size, margin: 0 });
    if (waiting >= LABELS_AT_A_TIME) {
      waiting = 0;
      yield pdf.take();
    }
    for (const placed of page) draw(pdf.document, placed);
    waiting += page.length;
  }
  yield pdf.end();
}

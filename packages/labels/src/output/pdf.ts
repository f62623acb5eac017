import type { Fonts } from '@signatura/documents/internal';
import { createPdf, Pen, POINTS_PER_MM } from '@signatura/documents/internal';
import { barBoxes } from '../layout/barcode.ts';
import { isUnshaped, plainSetting } from '../layout/typeface.ts';
import type { Stock } from '../stock/measures.ts';
import { rounded } from '../stock/stock.ts';
import type { Placed } from './pages.ts';

/** On a roll every label is a page, and one write for each would be slow. */
const LABELS_AT_A_TIME = 50;

function points(mm: number): number {
  return rounded(mm * POINTS_PER_MM, 3);
}

function boxesOf({ drawing: { rules = [], bars }, x, y }: Placed): string {
  let path = '';
  for (const box of bars ? [...rules, ...barBoxes(bars)] : rules) {
    path += `${points(x + box.x)} ${points(y + box.y)} ${points(box.width)} ${points(box.height)} re\n`;
  }
  return path && `${path}f\n`;
}

function drawPage(document: PDFKit.PDFDocument, pen: Pen, page: readonly Placed[]): void {
  for (const { drawing, x, y } of page) {
    for (const { text, weight, ...run } of drawing.texts) {
      const [left, baseline] = [points(x + run.x), points(y + run.baseline)];
      const size = points(run.size);
      // Shaping is most of the time that a label takes, and few texts need it.
      if (isUnshaped(text)) pen.text(text, left, baseline, { face: weight, size, grey: 0 });
      else {
        document.font(weight).fontSize(size);
        document.text(text, left, baseline, {
          lineBreak: false,
          baseline: 'alphabetic',
          // pdfkit hands this to fontkit, which can also switch features off. Its types lack that form.
          features: plainSetting() as unknown as [],
        });
      }
    }
  }
  Object.assign(document.page.fonts, pen.fonts());
  // The pen rounds to a tenth of a point, which is too coarse for bars.
  document.addContent(new TextEncoder().encode(page.map(boxesOf).join('')) as unknown as string);
  document.addContent(pen.take() as unknown as string);
}

export async function* writePdf(
  pages: Iterable<readonly Placed[]>,
  stock: Stock,
  fonts: Fonts,
): AsyncGenerator<Uint8Array> {
  const pdf = await createPdf({ title: 'Labels', fonts, actualSize: true });
  const size = [points(stock.pageWidth), points(stock.pageHeight)];
  const pen = new Pen(pdf.document);
  let waiting = 0;
  for (const page of pages) {
    pdf.document.addPage({ size, margin: 0 });
    if (waiting >= LABELS_AT_A_TIME) {
      waiting = 0;
      yield pdf.take();
    }
    drawPage(pdf.document, pen, page);
    waiting += page.length;
  }
  yield pdf.end();
}

import { loadFonts } from '@signatura/documents/internal';
import type { Box, Label, LabelSet, TextRun } from '../label.ts';
import { openTypefaces } from '../layout/typeface.ts';
import { checkOptions, type LabelOptions, withSection } from '../options.ts';
import type { Stock } from './measures.ts';
import { chosenStock, onRoll, settleStock } from './stock.ts';

const LINE = 0.15;
/** Each ruler runs this many mm inwards, where the label has the room. */
const RULER = 10;

function outline({ width, height }: Stock): Box[] {
  return [
    { x: 0, y: 0, width, height: LINE },
    { x: 0, y: height - LINE, width, height: LINE },
    { x: 0, y: 0, width: LINE, height },
    { x: width - LINE, y: 0, width: LINE, height },
  ];
}

/** Millimetre marks from the middle of each edge: the marks that miss the label are the offset. */
function rulers({ width, height }: Stock): Box[] {
  const marks: Box[] = [];
  for (let mm = 1; mm <= RULER; mm++) {
    const length = mm % 5 === 0 ? 3 : 1.5;
    for (const x of mm <= width / 5 ? [mm, width - mm] : []) {
      marks.push({ x: x - LINE / 2, y: (height - length) / 2, width: LINE, height: length });
    }
    for (const y of mm <= height / 5 ? [mm, height - mm] : []) {
      marks.push({ x: (width - length) / 2, y: y - LINE / 2, width: length, height: LINE });
    }
  }
  return marks;
}

/**
 * Returns a test page for `writeLabels`, with each label's outline and position number. Printed on
 * plain paper, it shows how far the printer is off.
 *
 * @example
 * const { labels } = await buildCalibrationPage({ stock: 'a4-70x37' });
 * labels.length; // => 24
 */
export async function buildCalibrationPage(given: LabelOptions = {}): Promise<LabelSet> {
  const options = withSection(given);
  checkOptions(options);
  const stock = settleStock(chosenStock(options), options.locale);
  const fonts = await loadFonts(options.fonts);
  const typefaces = await openTypefaces(fonts);
  const { width, height } = stock;
  const rules = [...outline(stock), ...rulers(stock)];
  const size = Math.min(5, height / 5, width / 6);
  function centred(text: string, weight: TextRun['weight'], em: number, baseline: number): TextRun {
    const x = (width - typefaces[weight].width(text) * em) / 2;
    return { text, x, baseline, size: em, weight };
  }
  const measures = `${width} × ${height} mm`;
  const caption = centred(measures, 'regular', size * 0.55, height / 2 + size * 0.95);
  const { columns, rows } = options.format === 'zpl' ? onRoll(stock) : stock;
  const labels = Array.from({ length: columns * rows }, (_, at): Label => {
    const number = centred(String(at + 1), 'bold', size, height / 2 + size * 0.1);
    return { record: '', callNumber: number.text, drawing: { texts: [number, caption], rules } };
  });
  return { labels, findings: [], stock, fonts };
}

import type { Box, Drawing, Label, TextRun } from '../label.ts';
import { barBoxes } from '../layout/barcode.ts';
import type { Typefaces } from '../layout/typeface.ts';
import type { Stock } from '../stock/measures.ts';
import { rounded } from '../stock/stock.ts';

/** Between the labels of one picture, in mm. */
const GAP = 2;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
/** Markup, and the characters that XML cannot hold. */
const UNSAFE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;

function escaped(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? ' ');
}

function mm(value: number): number {
  return rounded(value, 4);
}

function boxPath({ x, y, width, height }: Box): string {
  return `M${mm(x)} ${mm(y)}h${mm(width)}v${mm(height)}h${mm(-width)}z`;
}

/** As outlines, so that the label is the same where the font is not installed. */
function textPath(run: TextRun, typefaces: Typefaces): string {
  const typeface = typefaces[run.weight];
  const em = typeface.font.unitsPerEm;
  const outlines = typeface
    .set(run.text)
    .map(({ glyph, x, y }) => glyph.path.translate(x * em, y * em).toSVG());
  const scale = rounded(run.size / em, 8);
  const transform = `matrix(${scale} 0 0 ${-scale} ${mm(run.x)} ${mm(run.baseline)})`;
  return `<path data-text="${escaped(run.text)}" transform="${transform}" d="${outlines.join('')}"/>\n`;
}

function shapes({ texts, bars, rules = [] }: Drawing, typefaces: Typefaces): string {
  const boxes = [...rules, ...(bars ? barBoxes(bars) : [])].map(boxPath).join('');
  return (
    texts.map((run) => textPath(run, typefaces)).join('') + (boxes && `<path d="${boxes}"/>\n`)
  );
}

function titleOf({ callNumber, barcode }: Label): string {
  return `<title>${escaped([callNumber, barcode].filter(Boolean).join(', '))}</title>\n`;
}

/** One label at its true size. Several stand in the stock's columns, each with a thin outline. */
export function* svgPieces(
  labels: readonly Label[],
  stock: Stock,
  typefaces: Typefaces,
  onProgress?: (written: number) => void,
): Generator<string> {
  const [only] = labels.length === 1 ? labels : [];
  const columns = Math.min(stock.columns, labels.length);
  const margin = only ? 0 : GAP;
  const [across, down] = [stock.width + margin, stock.height + margin];
  const width = mm(columns * across + margin);
  const height = mm(Math.ceil(labels.length / columns) * down + margin);
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"${only ? ' role="img"' : ''}>\n`;
  if (only) yield titleOf(only);
  yield `<rect width="${width}" height="${height}" fill="#fff"/>\n`;
  const outline = `<rect width="${stock.width}" height="${stock.height}" rx="1.5" fill="none" stroke="#bbb" stroke-width="0.15"/>\n`;
  for (const [at, label] of labels.entries()) {
    const [x, y] = [margin + (at % columns) * across, margin + Math.floor(at / columns) * down];
    const opening = only
      ? '<g fill="#000">\n'
      : `<g fill="#000" role="img" transform="translate(${mm(x)} ${mm(y)})">\n${titleOf(label)}${outline}`;
    yield `${opening}${shapes(label.drawing, typefaces)}</g>\n`;
    onProgress?.(at + 1);
  }
  yield '</svg>\n';
}

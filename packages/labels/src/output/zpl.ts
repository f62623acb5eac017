import type { Bars, Box } from '../label.ts';
import { barBoxes, modulesIn } from '../layout/barcode.ts';
import type { Typefaces } from '../layout/typeface.ts';
import type { Stock } from '../stock/measures.ts';
import type { Placed } from './pages.ts';
import { type Bitmap, Rasterizer } from './raster.ts';

/** The print head that is sold as 203 dpi has 8 dots to the millimetre. */
const DOTS_PER_MM = { 203: 8, 300: 300 / 25.4 } as const;
/** The most that one ^GF takes. */
const FIELD_BYTES = 99_999;

function hexRow(row: Uint8Array): string {
  const inked = row.findLastIndex((byte) => byte !== 0) + 1;
  let hex = '';
  for (let at = 0; at < inked; at++) {
    const byte = row[at] ?? 0;
    hex += '0123456789ABCDEF'.charAt(byte >> 4) + '0123456789ABCDEF'.charAt(byte & 15);
  }
  // A comma fills the rest of the row with white.
  return inked < row.length ? `${hex},` : hex;
}

function graphic({ left, top, bytesPerRow, bytes }: Bitmap, x: number, y: number): string {
  const rows: string[] = [];
  for (let at = 0; at < bytes.length; at += bytesPerRow) {
    rows.push(hexRow(bytes.subarray(at, at + bytesPerRow)));
  }
  const rowsInField = Math.floor(FIELD_BYTES / bytesPerRow);
  let fields = '';
  for (let row = 0; row < rows.length; row += rowsInField) {
    const band = rows.slice(row, row + rowsInField);
    const count = band.length * bytesPerRow;
    const origin = `^FO${Math.max(0, x + left)},${Math.max(0, y + top) + row}`;
    fields += `${origin}^GFA,${count},${count},${bytesPerRow},${band.join('')}^FS\n`;
  }
  return fields;
}

/** A filled box, in whole dots. What lies left of the page or above it is cut off. */
function filled(box: Box): string {
  const [x, y] = [Math.max(0, box.x), Math.max(0, box.y)];
  const [width, height] = [box.x + box.width - x, box.y + box.height - y];
  if (width < 1 || height < 1) return '';
  return `^FO${x},${y}^GB${width},${height},${Math.min(width, height)}^FS\n`;
}

/** Narrows the module to whole dots about the same centre: a bar a dot too wide misreads. */
function snapped(bars: Bars, inDots: (box: Box) => Box, dotsPerMm: number): Bars {
  const modules = modulesIn(bars.pattern);
  // Three dots at 300 dpi are exactly the narrowest module, but for the error of rounding.
  const width = Math.floor((bars.width / modules) * dotsPerMm + 1e-6) * modules;
  const box = inDots(bars);
  return { ...box, x: box.x + Math.floor((box.width - width) / 2), width, pattern: bars.pattern };
}

/** Text goes as pictures, so no printer font is needed and no character can act as a command. */
export function* zplPieces(
  pages: Iterable<readonly Placed[]>,
  stock: Stock,
  typefaces: Typefaces,
  dpi: keyof typeof DOTS_PER_MM,
): Generator<string> {
  const dotsPerMm = DOTS_PER_MM[dpi];
  const dots = (mm: number): number => Math.round(mm * dotsPerMm);
  const rasterizers = {
    regular: new Rasterizer(typefaces.regular),
    bold: new Rasterizer(typefaces.bold),
  };
  function fields({ drawing: { texts, bars, rules = [] }, x, y }: Placed): string {
    const inDots = (box: Box): Box => ({
      x: dots(x + box.x),
      y: dots(y + box.y),
      width: Math.max(1, dots(box.width)),
      height: Math.max(1, dots(box.height)),
    });
    const pictures = texts.map((run) => {
      const bitmap = rasterizers[run.weight].bitmap(run.text, run.size * dotsPerMm);
      return bitmap ? graphic(bitmap, dots(x + run.x), dots(y + run.baseline)) : '';
    });
    const boxes = [
      ...rules.map(inDots),
      ...(bars ? barBoxes(snapped(bars, inDots, dotsPerMm)) : []),
    ];
    return pictures.join('') + boxes.map(filled).join('');
  }
  const opening = `^XA\n^PW${dots(stock.pageWidth)}^LL${dots(stock.pageHeight)}^LH0,0\n`;
  for (const page of pages) yield `${opening}${page.map(fields).join('')}^XZ\n`;
}

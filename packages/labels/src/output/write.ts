import type { LabelSet } from '../label.ts';
import { openTypefaces } from '../layout/typeface.ts';
import { checkOptions, type WriteLabelsOptions, withSection } from '../options.ts';
import type { Stock } from '../stock/measures.ts';
import { onRoll } from '../stock/stock.ts';
import { checkPlacing, pagesOf } from './pages.ts';
import { writePdf } from './pdf.ts';
import { svgPieces } from './svg.ts';
import { zplPieces } from './zpl.ts';

const LARGE_PIECE = 1 << 16;

function* encoded(pieces: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < LARGE_PIECE) continue;
    yield encoder.encode(text);
    text = '';
  }
  if (text !== '') yield encoder.encode(text);
}

async function* bytesOf(
  { labels, fonts }: LabelSet,
  stock: Stock,
  options: WriteLabelsOptions,
): AsyncGenerator<Uint8Array> {
  const { format = 'pdf', dpi = 203 } = options;
  const pages = pagesOf(labels, stock, options);
  if (format === 'pdf') return yield* writePdf(pages, stock, fonts);
  const typefaces = await openTypefaces(fonts);
  if (format === 'zpl') yield* encoded(zplPieces(pages, stock, typefaces, dpi));
  else yield* encoded(svgPieces(labels, stock, typefaces, options.onProgress));
}

/**
 * Returns the bytes of a PDF, ZPL or SVG file, made as they are asked for. A set with no labels
 * throws a `RangeError`.
 *
 * @example
 * const set = await buildLabels(readRecords('996 #1 $d f2\\n5 $f 101'), { stock: '50x30' });
 * const zpl = await new Response(ReadableStream.from(writeLabels(set, { format: 'zpl' }))).text();
 * zpl.startsWith('^XA'); // => true
 */
export function writeLabels(
  set: LabelSet,
  given: WriteLabelsOptions = {},
): AsyncIterable<Uint8Array> {
  const options = withSection(given);
  checkOptions(options);
  if (set.labels.length === 0) {
    throw new RangeError('There are no labels to write. The findings say which copies have none.');
  }
  const stock = options.format === 'zpl' ? onRoll(set.stock) : set.stock;
  if (options.format !== 'svg') checkPlacing(stock, options);
  return bytesOf(set, stock, options);
}

/** The SVG of a few labels as one string, for a page to show. */
export async function labelsToSvg({ labels, stock, fonts }: LabelSet): Promise<string> {
  return labels.length > 0
    ? [...svgPieces(labels, stock, await openTypefaces(fonts))].join('')
    : '';
}

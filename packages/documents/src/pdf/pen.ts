import { ByteBuffer, joinBytes } from '../byte-buffer.ts';
import { Typeface } from './typeface.ts';

export interface TextStyle {
  readonly face: 'regular' | 'bold';
  readonly size: number;
  /** From 0, black, to 1, white. */
  readonly grey: number;
}

export const BODY: TextStyle = { face: 'regular', size: 7.5, grey: 0 };
export const STRONG: TextStyle = { face: 'bold', size: 7.5, grey: 0 };
export const HEADING: TextStyle = { face: 'bold', size: 7, grey: 0 };
export const SMALL: TextStyle = { face: 'regular', size: 6.5, grey: 0 };
export const SMALL_LABEL: TextStyle = { face: 'regular', size: 6.5, grey: 0.4 };
export const PROSE: TextStyle = { face: 'regular', size: 9.5, grey: 0 };
export const MARGINAL: TextStyle = { face: 'regular', size: 8, grey: 0.2 };
export const TITLE: TextStyle = { face: 'bold', size: 12, grey: 0 };
export const SUBTITLE: TextStyle = { face: 'bold', size: 9.5, grey: 0 };

/** Writes a whole number of tenths as a decimal, and a space after it. */
function writeTenths(tenths: number, buffer: ByteBuffer): void {
  const bytes = buffer.reserve(16);
  let at = buffer.length;
  if (tenths < 0) bytes[at++] = 0x2d;
  const size = Math.abs(tenths);
  const whole = (size / 10) | 0;
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) at++;
  for (let rest = whole, to = at++; rest > 0 || to === at - 1; rest = (rest / 10) | 0) {
    bytes[to--] = 0x30 + (rest % 10);
  }
  if (size % 10 > 0) {
    bytes[at++] = 0x2e;
    bytes[at++] = 0x30 + (size % 10);
  }
  bytes[at++] = 0x20;
  buffer.length = at;
}

function tenths(points: number): number {
  return Math.round(points * 10) | 0;
}

function writePlace(x: number, y: number, buffer: ByteBuffer): void {
  writeTenths(tenths(x), buffer);
  writeTenths(tenths(y), buffer);
}

/** Pages run from the top down, so text is mirrored to stand upright. */
const TEXT_AT_ORIGIN = '1 0 0 -1 0 0 Tm ';

/**
 * Gathers the drawing operators of one page. Places are in points from the top left. Fills lie
 * under rules and rules under text, so that each layer states its colour and font only on a change.
 */
export class Pen {
  readonly faces: Readonly<Record<TextStyle['face'], Typeface>>;
  readonly #fills = new ByteBuffer();
  /** One path for each shade of grey. */
  readonly #rules = new Map<number, ByteBuffer>();
  readonly #text = new ByteBuffer();
  #style: TextStyle | undefined;
  /** Where the last text started, in tenths. The next is placed from there. */
  #x = 0;
  #y = 0;

  constructor(document: PDFKit.PDFDocument) {
    this.faces = {
      regular: new Typeface(document, 'regular'),
      bold: new Typeface(document, 'bold'),
    };
  }

  width(text: string, style: TextStyle): number {
    return this.#face(style).width(text) * style.size;
  }

  wrap(text: string, room: number, style: TextStyle): string[] {
    return this.#face(style).wrap(text, room / style.size);
  }

  /** `y` is the baseline. */
  text(text: string, x: number, y: number, style: TextStyle): void {
    this.#use(style);
    const [left, down] = [tenths(x), tenths(y)];
    writeTenths(left - this.#x, this.#text);
    writeTenths(this.#y - down, this.#text);
    this.#x = left;
    this.#y = down;
    this.#show('Td(', text, style);
  }

  /** Text that reads from the bottom up. `x` is the baseline, and `y` where the text starts. */
  uprightText(text: string, x: number, y: number, style: TextStyle): void {
    this.#use(style);
    this.#text.text('0 -1 -1 0 ');
    writePlace(x, y, this.#text);
    this.#show('Tm(', text, style);
    this.#text.text(TEXT_AT_ORIGIN);
    this.#x = this.#y = 0;
  }

  rule(x1: number, y1: number, x2: number, y2: number, grey = 0.45): void {
    let path = this.#rules.get(grey);
    if (!path) {
      path = new ByteBuffer();
      this.#rules.set(grey, path);
    }
    if (path.length === 0) path.text(`0.4 w ${grey} G `);
    writePlace(x1, y1, path);
    path.text('m ');
    writePlace(x2, y2, path);
    path.text('l ');
  }

  fill(x: number, y: number, width: number, height: number, grey: number): void {
    this.#fills.text(`${grey} g `);
    writePlace(x, y, this.#fills);
    writePlace(width, height, this.#fills);
    this.#fills.text('re f ');
  }

  /** Moves all that the page draws after these operators. */
  move(x: number, y: number): void {
    this.#fills.text('1 0 0 1 ');
    writePlace(x, y, this.#fills);
    this.#fills.text('cm ');
  }

  /** Places a form that the page's resources name. */
  form(name: string, x: number, y: number): void {
    this.#text.text(this.#style ? 'ET q 1 0 0 1 ' : 'q 1 0 0 1 ');
    writePlace(x, y, this.#text);
    this.#text.text(`cm /${name} Do Q `);
    this.#style = undefined;
  }

  /** The fonts, as a page or a form lists them. */
  fonts(): Record<string, PDFKit.PDFKitReference> {
    return Object.fromEntries(Object.values(this.faces).map(({ font }) => [font.id, font.ref()]));
  }

  /** What was drawn since the last call. */
  take(): Uint8Array {
    const paths = [...this.#rules.values()].filter(({ length }) => length > 0);
    for (const path of paths) path.text('S ');
    if (this.#style) this.#text.text('ET ');
    this.#style = undefined;
    return joinBytes([this.#fills, ...paths, this.#text].map((layer) => layer.take()));
  }

  #face({ face }: TextStyle): Typeface {
    return face === 'bold' ? this.faces.bold : this.faces.regular;
  }

  #use(style: TextStyle): void {
    const before = this.#style;
    if (style === before) return;
    if (!before) {
      this.#text.text(`BT ${TEXT_AT_ORIGIN}`);
      this.#x = this.#y = 0;
    }
    if (style.grey !== before?.grey) {
      writeTenths(tenths(style.grey), this.#text);
      this.#text.text('g ');
    }
    if (style.face !== before?.face || style.size !== before.size) {
      this.#text.text(`/${this.#face(style).font.id} ${style.size} Tf `);
    }
    this.#style = style;
  }

  #show(placing: string, text: string, style: TextStyle): void {
    this.#text.text(placing);
    this.#face(style).write(text, this.#text);
    this.#text.text(')Tj ');
  }
}

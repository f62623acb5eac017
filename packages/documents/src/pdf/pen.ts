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
export const MARGINAL: TextStyle = { face: 'regular', size: 8, grey: 0.2 };
export const TITLE: TextStyle = { face: 'bold', size: 12, grey: 0 };
export const SUBTITLE: TextStyle = { face: 'bold', size: 9.5, grey: 0 };

function rounded(...numbers: number[]): string {
  return numbers.map((number) => Math.round(number * 100) / 100).join(' ');
}

/** Gathers the drawing operators of one page. Places are in points from the top left. */
export class Pen {
  readonly faces: Readonly<Record<TextStyle['face'], Typeface>>;
  #operators = '';

  constructor(document: PDFKit.PDFDocument) {
    this.faces = {
      regular: new Typeface(document, 'regular'),
      bold: new Typeface(document, 'bold'),
    };
  }

  width(text: string, { face, size }: TextStyle): number {
    return this.faces[face].width(text) * size;
  }

  wrap(text: string, room: number, { face, size }: TextStyle): string[] {
    return this.faces[face].wrap(text, room / size);
  }

  /** `y` is the baseline. */
  text(text: string, x: number, y: number, { face, size, grey }: TextStyle): void {
    const typeface = this.faces[face];
    const font = `${grey} g /${typeface.font.id} ${size} Tf`;
    this.#operators += `BT ${font} 1 0 0 -1 ${rounded(x, y)} Tm <${typeface.codes(text)}> Tj ET\n`;
  }

  rule(x1: number, y1: number, x2: number, y2: number, grey = 0.45): void {
    this.#operators += `${grey} G ${rounded(x1, y1)} m ${rounded(x2, y2)} l S\n`;
  }

  fill(x: number, y: number, width: number, height: number, grey: number): void {
    this.#operators += `${grey} g ${rounded(x, y, width, height)} re f\n`;
  }

  /** Moves all that is drawn after this. */
  move(x: number, y: number): void {
    this.#operators += `1 0 0 1 ${rounded(x, y)} cm\n`;
  }

  /** Places a form that the page's resources name. */
  form(name: string, x: number, y: number): void {
    this.#operators += `q 1 0 0 1 ${rounded(x, y)} cm /${name} Do Q\n`;
  }

  /** The fonts, as a page or a form lists them. */
  fonts(): Record<string, PDFKit.PDFKitReference> {
    return Object.fromEntries(Object.values(this.faces).map(({ font }) => [font.id, font.ref()]));
  }

  /** What was drawn since the last call. */
  take(): Uint8Array {
    const operators = `0.4 w\n${this.#operators}`;
    this.#operators = '';
    return new TextEncoder().encode(operators);
  }
}

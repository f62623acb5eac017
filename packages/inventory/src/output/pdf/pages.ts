import { MARGINAL, type Pdf, Pen, POINTS_PER_MM, TITLE } from '@signatura/documents/internal';

/** A4 landscape. The top margin is the wider one: that is the edge that gets bound. */
export const LEFT: number = 12 * POINTS_PER_MM;
export const WIDTH: number = 273 * POINTS_PER_MM;
export const BOTTOM: number = 194 * POINTS_PER_MM;
const TOP = 18 * POINTS_PER_MM;
export const FOOTER: number = 200 * POINTS_PER_MM;
const PAGE_COUNT = 'PageCount';
const MOST_HEADER_LINES = 12;

export interface Masthead {
  readonly library: string;
  readonly selection: string;
  readonly pageOf: (page: number) => string;
}

/** The run of pages, with what stands at the head and the foot of each. */
export class Pages {
  readonly pen: Pen;
  /** Where the next thing goes. */
  y = 0;
  isHeadCut = false;
  #count = 0;
  /** Every page shows this one form, which is filled in when the last page is known. */
  readonly #pageCount: PDFKit.PDFKitReference;
  /** Every page runs this before its foot: a move to the left by the width of that count. */
  readonly #shift: PDFKit.PDFKitReference;

  constructor(
    readonly pdf: Pdf,
    readonly masthead: Masthead,
  ) {
    this.pen = new Pen(pdf.document);
    this.#shift = pdf.document.ref({});
    this.#pageCount = pdf.document.ref({
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [0, -12, 60, 4],
      Resources: { Font: this.pen.fonts() },
    });
  }

  /** Starts a page, and gives the bytes of those before it. */
  turn(title: string): Uint8Array {
    const { document } = this.pdf;
    if (this.#count > 0) document.addContent(this.pen.take() as unknown as string);
    document.addPage({ size: 'A4', layout: 'landscape', margin: 0 });
    Object.assign(document.page.fonts, this.pen.fonts());
    document.page.xobjects[PAGE_COUNT] = this.#pageCount;
    this.#count++;
    this.#foot();
    this.#head(title);
    return this.pdf.take();
  }

  end(): Uint8Array {
    this.pdf.document.addContent(this.pen.take() as unknown as string);
    this.pen.text(String(this.#count), 0, 0, MARGINAL);
    this.#pageCount.end(this.pen.take());
    this.pen.move(-this.pen.width(String(this.#count), MARGINAL), 0);
    this.#shift.end(this.pen.take());
    return this.pdf.end();
  }

  #head(title: string): void {
    const { pen } = this;
    const { library, selection } = this.masthead;
    pen.text(title, LEFT, TOP, TITLE);
    const room = WIDTH - pen.width(title, TITLE) - 24;
    const lines = [library, selection].flatMap((text) => pen.wrap(text, room, MARGINAL));
    if (lines.length > MOST_HEADER_LINES) {
      lines.splice(MOST_HEADER_LINES, lines.length, '…');
      this.isHeadCut = true;
    }
    this.y = TOP - (lines.length > 1 ? 20 : 10);
    for (const line of lines) {
      this.y += 10;
      pen.text(line, LEFT + WIDTH - pen.width(line, MARGINAL), this.y, MARGINAL);
    }
    this.y = Math.max(this.y, TOP) + 8;
  }

  #foot(): void {
    const text = this.masthead.pageOf(this.#count);
    const right = LEFT + WIDTH;
    this.pen.text(text, right - this.pen.width(text, MARGINAL), FOOTER, MARGINAL);
    this.pen.form(PAGE_COUNT, right, FOOTER);
    const { document } = this.pdf;
    const foot = document.ref({});
    foot.end(this.pen.take());
    Object.assign(document.page.dictionary.data, {
      Contents: [document.page.content, this.#shift, foot],
    });
  }
}

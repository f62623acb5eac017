import { MESSAGES } from '../messages/index.ts';
import type { Report } from '../table/model.ts';
import { type Pdf, POINTS_PER_MM } from './create-pdf.ts';
import { deflate } from './deflate.ts';
import { MARGINAL, Pen, TITLE } from './pen.ts';

/** The wider margin is at the edge that gets bound: the top in landscape, the left in portrait. */
const LANDSCAPE = { left: 12, width: 273, bottom: 194, footer: 200 } as const;
const PORTRAIT = { left: 20, width: 178, bottom: 281, footer: 287 } as const;
const TOP = 18 * POINTS_PER_MM;
const PAGE_COUNT = 'PageCount';
const MOST_HEADER_LINES = 12;
const TITLE_LINE = 14;

/** The run of pages, with what stands at the head and the foot of each. */
export class Pages {
  readonly pen: Pen;
  /** The area to draw in, in points. */
  readonly left: number;
  readonly width: number;
  readonly bottom: number;
  readonly footer: number;
  /** Stands at the head of the pages to come. */
  title = '';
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
    readonly report: Report,
  ) {
    const paper = report.portrait ? PORTRAIT : LANDSCAPE;
    this.left = paper.left * POINTS_PER_MM;
    this.width = paper.width * POINTS_PER_MM;
    this.bottom = paper.bottom * POINTS_PER_MM;
    this.footer = paper.footer * POINTS_PER_MM;
    this.pen = new Pen(pdf.document);
    // Until the fonts are written, the only stream that is worth compressing is a page's body.
    pdf.document.compress = false;
    this.#shift = pdf.document.ref({});
    this.#pageCount = pdf.document.ref({
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [0, -12, 60, 4],
      Resources: { Font: this.pen.fonts() },
    });
  }

  /** Starts a page, and gives the bytes of those before it. */
  turn(): Uint8Array {
    const { document } = this.pdf;
    if (this.#count > 0) this.#closePage();
    document.addPage({
      size: 'A4',
      layout: this.report.portrait ? 'portrait' : 'landscape',
      margin: 0,
    });
    Object.assign(document.page.fonts, this.pen.fonts());
    document.page.xobjects[PAGE_COUNT] = this.#pageCount;
    this.#count++;
    this.#head();
    return this.pdf.take();
  }

  /** Turns the page unless this much room is left on it. */
  *need(height: number): Generator<Uint8Array> {
    if (this.y + height > this.bottom) yield this.turn();
  }

  end(): Uint8Array {
    this.#closePage();
    this.pen.text(String(this.#count), 0, 0, MARGINAL);
    this.#pageCount.end(this.pen.take());
    this.pen.move(-this.pen.width(String(this.#count), MARGINAL), 0);
    this.#shift.end(this.pen.take());
    this.pdf.document.compress = true;
    return this.pdf.end();
  }

  #head(): void {
    const { pen, left, width } = this;
    const titles = pen.wrap(this.title, 0.7 * width, TITLE);
    for (const [at, title] of titles.entries()) pen.text(title, left, TOP + at * TITLE_LINE, TITLE);
    const room = width - Math.max(0, ...titles.map((title) => pen.width(title, TITLE))) - 24;
    const lines = this.report.masthead.flatMap((text) => pen.wrap(text, room, MARGINAL));
    if (lines.length > MOST_HEADER_LINES) {
      lines.splice(MOST_HEADER_LINES, lines.length, '…');
      this.isHeadCut = true;
    }
    this.y = TOP - (lines.length > 1 ? 20 : 10);
    for (const line of lines) {
      this.y += 10;
      pen.text(line, left + width - pen.width(line, MARGINAL), this.y, MARGINAL);
    }
    this.y = Math.max(this.y, TOP + Math.max(0, titles.length - 1) * TITLE_LINE) + 8;
  }

  #closePage(): void {
    const { document } = this.pdf;
    const body = document.ref({ Filter: 'FlateDecode' });
    body.end(deflate(this.pen.take()));
    const text = MESSAGES[this.report.language].pageOf(this.#count);
    const right = this.left + this.width;
    this.pen.text(text, right - this.pen.width(text, MARGINAL), this.footer, MARGINAL);
    this.pen.form(PAGE_COUNT, right, this.footer);
    const foot = document.ref({});
    foot.end(this.pen.take());
    Object.assign(document.page.dictionary.data, {
      Contents: [document.page.content, body, this.#shift, foot],
    });
  }
}

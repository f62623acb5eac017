/** What pdfkit keeps for an embedded font. `encode` also adds the glyphs to the file's subset. */
interface EmbeddedFont {
  readonly id: string;
  ref(): PDFKit.PDFKitReference;
  encode(text: string, features?: string[]): [codes: string[], places: { advanceWidth: number }[]];
}

interface Glyph {
  readonly code: string;
  /** For a size of one point. */
  readonly width: number;
}

const NO_GLYPH = '0000';
/** Hebrew and Arabic, which have to be shaped a phrase at a time. */
const RIGHT_TO_LEFT = /([\u0590-\u06ff]+(?: [\u0590-\u06ff]+)*)/;

/**
 * One font, looked up a character at a time. pdfkit's own text calls shape every new word and
 * remember it for good, and a book of inventory numbers is mostly new words.
 */
export class Typeface {
  readonly font: EmbeddedFont;
  readonly missing = new Set<string>();
  readonly #glyphs = new Map<string, Glyph>();

  constructor(document: PDFKit.PDFDocument, name: 'regular' | 'bold') {
    this.font = (document.font(name) as unknown as { _font: EmbeddedFont })._font;
  }

  width(text: string): number {
    let width = 0;
    for (const character of text) width += this.#glyph(character).width;
    return width;
  }

  /** The text as the hexadecimal string that a page shows. */
  codes(text: string): string {
    let codes = '';
    for (const [at, run] of text.split(RIGHT_TO_LEFT).entries()) {
      if (at % 2 === 1) codes += this.font.encode(run, [])[0].join('');
      else for (const character of run) codes += this.#glyph(character).code;
    }
    return codes;
  }

  /** Breaks at spaces, and inside a word only when it is wider than a line. Loses nothing. */
  wrap(text: string, room: number): string[] {
    const lines: string[] = [];
    let [start, at, width, space, afterSpace] = [0, 0, 0, -1, 0];
    for (const character of text) {
      const advance = this.#glyph(character).width;
      if (character === ' ') [space, afterSpace] = [at, width + advance];
      while (character !== ' ' && width + advance > room && at > start) {
        const atSpace = space >= start;
        lines.push(text.slice(start, atSpace ? space : at));
        start = atSpace ? space + 1 : at;
        width = atSpace ? width - afterSpace : 0;
      }
      width += advance;
      at += character.length;
    }
    if (start < at) lines.push(text.slice(start));
    return lines;
  }

  #glyph(character: string): Glyph {
    let glyph = this.#glyphs.get(character);
    if (!glyph) {
      const [codes, places] = this.font.encode(character);
      const width = places.reduce((sum, { advanceWidth }) => sum + advanceWidth, 0) / 1000;
      if (codes.includes(NO_GLYPH)) this.missing.add(character);
      glyph = { code: codes.join(''), width };
      this.#glyphs.set(character, glyph);
    }
    return glyph;
  }
}

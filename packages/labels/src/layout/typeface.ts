import type { Fonts } from '@signatura/documents/internal';
import type { Font, Glyph } from 'fontkit';

/** Without kerning and ligatures a line is as wide as its letters, in every format. */
export function plainSetting(): Record<string, boolean> {
  // A new object each time: fontkit writes to it.
  return { kern: false, liga: false };
}

/** Latin and Cyrillic letters, and usual signs. No combining mark, and no soft hyphen. */
const UNSHAPED =
  /^[ -~\u00a0-\u00ac\u00ae-\u024f\u02b9-\u02bc\u0400-\u0481\u048a-\u04ff–—‘’‚“”„…№]*$/;

/** Whether, in the plain setting, each character is one glyph that follows the one before it. */
export function isUnshaped(text: string): boolean {
  return UNSHAPED.test(text);
}

/** A glyph and its place, in ems from the start of the baseline, with y upwards. */
export interface SetGlyph {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
}

export class Typeface {
  readonly #advances = new Map<string, number | undefined>();

  constructor(readonly font: Font) {}

  /** In ems. */
  width(text: string): number {
    let width = 0;
    for (const character of text) width += this.#advance(character) ?? 0;
    return width;
  }

  /** The first character that the font cannot print. */
  lacking(text: string): string | undefined {
    for (const character of text) if (this.#advance(character) === undefined) return character;
    return undefined;
  }

  set(text: string): SetGlyph[] {
    const { glyphs, positions } = this.font.layout(text, plainSetting());
    const em = this.font.unitsPerEm;
    let pen = 0;
    return glyphs.map((glyph, at) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[at] ?? {};
      pen += xAdvance;
      return { glyph, x: (pen - xAdvance + xOffset) / em, y: yOffset / em };
    });
  }

  #advance(character: string): number | undefined {
    if (this.#advances.has(character)) return this.#advances.get(character);
    const point = character.codePointAt(0) ?? 0;
    // U+FFFD has a glyph, but stands for a letter that a wrong encoding has lost.
    const printable = point >= 0x20 && point !== 0xfffd && this.font.hasGlyphForCodePoint(point);
    const { font } = this;
    const advance = printable
      ? font.glyphForCodePoint(point).advanceWidth / font.unitsPerEm
      : undefined;
    this.#advances.set(character, advance);
    return advance;
  }
}

export type Typefaces = Readonly<Record<keyof Fonts, Typeface>>;

const opened = new WeakMap<Uint8Array, Typeface>();

export async function openTypefaces(fonts: Fonts): Promise<Typefaces> {
  const { create } = await import('fontkit');
  function open(weight: keyof Fonts): Typeface {
    const bytes = fonts[weight];
    let typeface = opened.get(bytes);
    if (typeface) return typeface;
    const font = bytes instanceof Uint8Array ? create(bytes) : undefined;
    if (!font || !('layout' in font)) {
      throw new TypeError(`Give "fonts.${weight}" as a Uint8Array that holds one font.`);
    }
    typeface = new Typeface(font);
    opened.set(bytes, typeface);
    return typeface;
  }
  return { regular: open('regular'), bold: open('bold') };
}

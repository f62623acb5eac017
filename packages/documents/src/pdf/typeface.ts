import type { ByteBuffer } from '../byte-buffer.ts';
import { printable } from '../table/cells.ts';

/** What pdfkit keeps for an embedded font. `encode` also adds the glyphs to the file's subset. */
interface EmbeddedFont {
  readonly id: string;
  ref(): PDFKit.PDFKitReference;
  encode(text: string, features?: string[]): [codes: string[], places: { advanceWidth: number }[]];
}

interface Glyph {
  /** Its codes, as they stand between the brackets of a PDF string. */
  readonly bytes: readonly number[];
  /** For a size of one point. */
  readonly width: number;
}

const NO_GLYPH = '0000';
const SPACE = 0x20;
const BACKSLASH = 0x5c;
/** Brackets and the backslash stand for themselves after a backslash. A bare CR would become LF. */
const ESCAPED: Readonly<Record<number, number>> = { 40: 40, 41: 41, 92: 92, 13: 0x72 };
/** Latin, Greek and Cyrillic lie below this, where Hebrew starts. */
const COMMON = 0x590;
/** Hebrew and Arabic, which have to be shaped a phrase at a time. */
const RIGHT_TO_LEFT = /([\u0590-\u06ff]+(?: [\u0590-\u06ff]+)*)/;
/** Two bytes, each escaped. */
const LONGEST_CODE = 4;
const { charCodeAt, codePointAt } = String.prototype;

function stringBytes(codes: readonly string[]): number[] {
  return codes
    .map((code) => Number.parseInt(code, 16))
    .flatMap((code) => [code >> 8, code & 0xff])
    .flatMap((byte) => (byte in ESCAPED ? [BACKSLASH, ESCAPED[byte] ?? byte] : byte));
}

function append(bytes: readonly number[], buffer: ByteBuffer): void {
  const target = buffer.reserve(bytes.length);
  const start = buffer.length;
  for (let at = 0; at < bytes.length; at++) target[start + at] = bytes[at] ?? 0;
  buffer.length = start + bytes.length;
}

/**
 * One font, looked up a character at a time. pdfkit's own text calls shape every new word and
 * remember it for good, and a book of inventory numbers is mostly new words.
 */
export class Typeface {
  readonly font: EmbeddedFont;
  readonly missing: Set<string> = new Set();
  readonly #common: (Glyph | undefined)[] = Array.from({ length: COMMON });
  readonly #others = new Map<number, Glyph>();

  constructor(document: PDFKit.PDFDocument, name: 'regular' | 'bold') {
    this.font = (document.font(name) as unknown as { _font: EmbeddedFont })._font;
  }

  width(text: string): number {
    const { length } = text;
    let width = 0;
    for (let at = 0; at < length; ) {
      const point = codePointAt.call(text, at) ?? SPACE;
      width += this.#glyph(point).width;
      at += point > 0xffff ? 2 : 1;
    }
    return width;
  }

  /** Writes the text as the inside of a PDF string. */
  write(text: string, buffer: ByteBuffer): void {
    const { length } = text;
    const target = buffer.reserve(LONGEST_CODE * length);
    let end = buffer.length;
    let at = 0;
    for (; at < length; at++) {
      const bytes = this.#common[charCodeAt.call(text, at)]?.bytes;
      if (!bytes || bytes.length > LONGEST_CODE) break;
      for (let index = 0; index < bytes.length; index++) target[end++] = bytes[index] ?? 0;
    }
    buffer.length = end;
    if (at < length) this.#writeRuns(text.slice(at), buffer);
  }

  /** Breaks at spaces, and inside a word only when it is wider than a line. Loses nothing. */
  wrap(text: string, room: number): string[] {
    const lines: string[] = [];
    const { length } = text;
    let start = 0;
    let width = 0;
    let space = -1;
    let afterSpace = 0;
    for (let at = 0; at < length; ) {
      const point = codePointAt.call(text, at) ?? SPACE;
      const advance = this.#glyph(point).width;
      if (point === SPACE) {
        space = at;
        afterSpace = width + advance;
      }
      while (point !== SPACE && width + advance > room && at > start) {
        const atSpace = space >= start;
        lines.push(text.slice(start, atSpace ? space : at));
        start = atSpace ? space + 1 : at;
        width = atSpace ? width - afterSpace : 0;
      }
      width += advance;
      at += point > 0xffff ? 2 : 1;
    }
    if (start < length) lines.push(start === 0 ? text : text.slice(start));
    return lines;
  }

  #writeRuns(text: string, buffer: ByteBuffer): void {
    for (const [at, run] of text.split(RIGHT_TO_LEFT).entries()) {
      if (at % 2 === 1) append(stringBytes(this.font.encode(run, [])[0]), buffer);
      else for (const one of run) append(this.#glyph(one.codePointAt(0) ?? SPACE).bytes, buffer);
    }
  }

  #glyph(point: number): Glyph {
    return (point < COMMON ? this.#common[point] : this.#others.get(point)) ?? this.#load(point);
  }

  #load(point: number): Glyph {
    const character = printable(String.fromCodePoint(point));
    const [codes, places] = this.font.encode(character);
    const width = places.reduce((sum, { advanceWidth }) => sum + advanceWidth, 0) / 1000;
    if (codes.includes(NO_GLYPH)) this.missing.add(character);
    const glyph = { bytes: stringBytes(codes), width };
    if (point < COMMON) this.#common[point] = glyph;
    else this.#others.set(point, glyph);
    return glyph;
  }
}

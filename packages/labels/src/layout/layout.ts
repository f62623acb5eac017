import { POINTS_PER_MM } from '@signatura/documents/internal';
import type { LabelPiece } from '@signatura/shelfmark/internal';
import type { Drawing, TextRun } from '../label.ts';
import type { LabelSettings } from '../options.ts';
import type { Problem } from '../problem.ts';
import type { Stock } from '../stock/measures.ts';
import {
  type Encoder,
  MOST_CHARACTERS,
  moduleFor,
  modulesIn,
  NARROWEST_MODULE,
  QUIET_ZONE,
  SYMBOLOGIES,
} from './barcode.ts';
import { fitLines, LINE_HEIGHT } from './fit-lines.ts';
import type { Typefaces } from './typeface.ts';
import { divide, type TypeSizes, typeSizes, type Zone, type Zones } from './zones.ts';

/** From the top of a line to its baseline, in ems. */
const ASCENT = 0.94;
/** A quiet zone is blank, so it may reach into the padding: to this many mm from the edge. */
const QUIET_EDGE = 1;

/** What one label says. */
export interface Content {
  readonly callNumber: string;
  readonly pieces: readonly LabelPiece[];
  readonly barcode: string | undefined;
  readonly title: string;
  /** The year and number of a loose issue. They follow the call number, or else the barcode's digits. */
  readonly issue?: string | undefined;
}

/** Lays out labels of one kind and size. */
export class LabelLayout {
  readonly #sizes: TypeSizes;
  readonly #divisions: readonly [Zones, ...Zones[]];
  readonly #width: number;
  readonly #heading: readonly TextRun[];

  constructor(
    readonly stock: Stock,
    readonly settings: LabelSettings,
    readonly typefaces: Typefaces,
    readonly encode: Encoder | undefined,
  ) {
    this.#sizes = typeSizes(stock, settings);
    this.#divisions = divide(stock, settings);
    this.#width = stock.width - 2 * stock.padding;
    this.#heading = this.#headingRuns(settings.heading?.normalize().replace(/\s+/g, ' ').trim());
  }

  draw(content: Content): Drawing | Problem {
    const { issue = '' } = content;
    const hasCallNumber = content.pieces.length > 0;
    const words = hasCallNumber ? `${content.callNumber} ${issue}`.trimEnd() : issue;
    const character = this.typefaces.bold.lacking(words);
    if (character) return { rule: 'label-missing-glyph', value: words, character };
    const pieces: readonly LabelPiece[] =
      hasCallNumber && issue
        ? [...content.pieces, { text: issue, gap: ' · ', before: 'group' }]
        : content.pieces;
    for (const zones of this.#divisions) {
      const lines = this.#callNumber(pieces, zones.callNumber);
      if (!lines) continue;
      const texts = [...this.#heading, ...lines, ...this.#title(content.title, zones.title)];
      return content.barcode === undefined
        ? { texts }
        : this.#barred(texts, content.barcode, hasCallNumber ? '' : issue, zones);
    }
    return { rule: 'label-too-long', value: words, measure: this.#sizes.smallest };
  }

  /** One centred line, shrunk as far as it must and may be. */
  #line(text: string, zone: Zone, points: number): TextRun | undefined {
    const ems = this.typefaces.regular.width(text);
    const size = Math.min(points / POINTS_PER_MM, this.#width / ems);
    if (size < this.#sizes.smallest / POINTS_PER_MM) return undefined;
    const x = (this.stock.width - ems * size) / 2;
    return { text, x, baseline: zone.top + ASCENT * size, size, weight: 'regular' };
  }

  #headingRuns(heading: string | undefined): TextRun[] {
    if (!heading) return [];
    const character = this.typefaces.regular.lacking(heading);
    if (character) throw new RangeError(`The font has no "${character}". Change the heading.`);
    const run = this.#line(heading, this.#divisions[0].heading, this.#sizes.small);
    if (run) return [run];
    throw new RangeError(
      `The heading is wider than the label even at ${this.#sizes.smallest} pt. Shorten it, or use wider labels.`,
    );
  }

  #callNumber(pieces: readonly LabelPiece[], zone: Zone): TextRun[] | undefined {
    if (pieces.length === 0) return [];
    const { bold } = this.typefaces;
    const fitted = fitLines(pieces, bold, {
      width: this.#width,
      height: zone.height,
      largest: this.#sizes.callNumber,
      smallest: this.#sizes.smallest,
      flow: this.settings.kind === 'spine' ? 'stacked' : 'running',
    });
    if (!fitted) return undefined;
    const { lines, size } = fitted;
    const top = zone.top + (zone.height - lines.length * LINE_HEIGHT * size) / 2;
    return lines.map((text, at) => {
      const centred = (this.stock.width - bold.width(text) * size) / 2;
      const x = this.settings.align === 'left' ? this.stock.padding : centred;
      return { text, x, baseline: top + (at * LINE_HEIGHT + ASCENT) * size, size, weight: 'bold' };
    });
  }

  /** The title only helps to match a label to its book, so it alone may be shortened. */
  #title(title: string, zone: Zone): TextRun[] {
    if (!title) return [];
    const { regular } = this.typefaces;
    const room = (this.#width * POINTS_PER_MM) / this.#sizes.small;
    let text = title;
    if (regular.width(title) > room) {
      let left = room - regular.width('…');
      text = '';
      for (const character of title) {
        left -= regular.width(character);
        if (left <= 0) break;
        text += character;
      }
      text = `${text.replace(/[\s.,:;]+$/, '')}…`;
    }
    const run = this.#line(text, zone, this.#sizes.small);
    return run ? [run] : [];
  }

  #barred(
    texts: readonly TextRun[],
    value: string,
    after: string,
    zones: Zones,
  ): Drawing | Problem {
    const { name, foreign } = SYMBOLOGIES[this.settings.symbology ?? 'code128'];
    const character = foreign.exec(value)?.[0];
    if (character) return { rule: 'label-unencodable', value, character, symbology: name };
    const pattern = this.encode?.(value.slice(0, MOST_CHARACTERS)) ?? '';
    const modules = modulesIn(pattern);
    const { width: labelWidth, padding } = this.stock;
    const edge = Math.max(QUIET_EDGE, padding - QUIET_ZONE * NARROWEST_MODULE);
    const module = moduleFor(modules, labelWidth - 2 * edge);
    if (!module) {
      const measure = Math.ceil((modules + 2 * QUIET_ZONE) * NARROWEST_MODULE + 2 * edge);
      return { rule: 'label-barcode-too-wide', value, measure, symbology: name };
    }
    const number = this.#line(
      after ? `${value} · ${after}` : value,
      zones.number,
      this.#sizes.number,
    );
    if (!number) return { rule: 'label-too-long', value, measure: this.#sizes.smallest };
    const width = modules * module;
    const { top: y, height } = zones.bars;
    const bars = { x: (labelWidth - width) / 2, y, width, height, pattern };
    return { texts: [...texts, number], bars };
  }
}

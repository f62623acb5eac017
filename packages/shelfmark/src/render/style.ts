import { displayFormat } from '@signatura/holdings/internal';
import type { Language, Script } from '@signatura/scripts';
import {
  indicatorScripts,
  type Transliterator,
  transliteratorFor,
} from '@signatura/scripts/internal';
import {
  type CallNumberElement,
  type CallNumberPart,
  DISPLAY_ORDER,
  DUPLICATE,
  joinParts,
} from '../element.ts';
import type { ShelfmarkOptions } from '../options.ts';
import { ENTRIES, type StoredCallNumber } from './stored.ts';

/** How letters are read in each element: in a code nothing is a Roman numeral. */
const READING: Readonly<Record<CallNumberElement, keyof Transliterator>> = {
  sublocation: 'code',
  internalMark: 'code',
  format: 'code',
  runningNumber: 'numbering',
  numbering: 'numbering',
  volume: 'numbering',
  udc: 'text',
  author: 'name',
  title: 'text',
  duplicate: 'code',
};

const LEADING_DIGITS = /^\d+/;

interface ElementStyle {
  readonly element: CallNumberElement;
  readonly script: Script | undefined;
  readonly separator: string;
  readonly show: (stored: string) => string;
  lastStored: string;
  lastShown: string;
}

/** The copies of a title follow one another and repeat most elements, so the last one is kept. */
function shown(style: ElementStyle, text: string): string {
  if (text !== style.lastStored) {
    style.lastShown = style.show(text);
    style.lastStored = text;
  }
  return style.lastShown;
}

function addPart(
  parts: CallNumberPart[],
  element: CallNumberPart['element'],
  text: string,
  script: Script | undefined,
  before: string,
): void {
  const separator = parts.length > 0 ? before : '';
  parts.push(script ? { element, text, script, separator } : { element, text, separator });
}

function shaper(
  element: CallNumberElement,
  options: ShelfmarkOptions,
): ((text: string) => string) | undefined {
  if (element === 'format') return displayFormat;
  const width = options.runningNumberDigits;
  if (element !== 'runningNumber' || !width) return undefined;
  return (text) => text.replace(LEADING_DIGITS, (digits) => digits.padStart(width, '0'));
}

/** How call numbers look under one indicator and one letter table. Compiled once. */
export class Style {
  readonly scripts: Transliterator;
  readonly #elements: readonly ElementStyle[];

  constructor(indicator: string, language: Language, options: ShelfmarkOptions) {
    this.scripts = transliteratorFor(language, options.words);
    const byIndicator = indicatorScripts(indicator);
    this.#elements = DISPLAY_ORDER.map((element, at) => {
      const column = ENTRIES[at]?.display;
      const byTable = column === 'part1' || column === 'part2' ? byIndicator?.[column] : 'latin';
      const chosen = options.scripts?.[element] ?? byTable;
      const script = chosen === 'as-stored' ? undefined : chosen;
      const convert = this.scripts[READING[element]];
      const write = script ? (text: string): string => convert(text, script) : String;
      const shape = shaper(element, options);
      return {
        element,
        script,
        separator: options.separators?.[element] ?? (element === 'numbering' ? '\\' : ' '),
        show: shape ? (text: string): string => write(shape(text)) : write,
        lastStored: '',
        lastShown: '',
      };
    });
  }

  /** The numbering is tied to a running number. Without one it stands apart. */
  #separator(style: ElementStyle, stored: StoredCallNumber, at: number): string {
    const alone = style.element === 'numbering' && stored.texts[at - 1] === undefined;
    return alone ? ' ' : style.separator;
  }

  /** The display in pieces, with no parts made: the path that a whole file takes. */
  write(stored: StoredCallNumber, to: { add(text: string): void }): void {
    if (stored.strays) {
      to.add(joinParts(this.parts(stored)));
      return;
    }
    let first = true;
    for (let at = 0; at < this.#elements.length; at++) {
      const text = stored.texts[at];
      const style = this.#elements[at];
      if (text === undefined || !style) continue;
      if (!first) to.add(this.#separator(style, stored, at));
      to.add(shown(style, text));
      first = false;
    }
  }

  /** How one element shows. `at` is its place in the display order. */
  element(at: number, text: string): string {
    const style = this.#elements[at];
    return style ? shown(style, text) : text;
  }

  display(stored: StoredCallNumber): string {
    const pieces: string[] = [];
    this.write(stored, { add: (text) => pieces.push(text) });
    // Joined at once, a display that is kept takes a quarter of the memory that `+=` would need.
    return pieces.join('');
  }

  /** The display of a duplicate, given that of the same call number with no mark. */
  withMark(unmarked: string, mark: string): string {
    const separator = unmarked && (this.#elements[DUPLICATE]?.separator ?? '');
    return unmarked + (separator + this.element(DUPLICATE, mark));
  }

  parts(stored: StoredCallNumber): CallNumberPart[] {
    const parts: CallNumberPart[] = [];
    // Text with no codes at all may hold any element, so no script can be chosen for it.
    if (stored.strays)
      this.#addStrays(
        parts,
        stored,
        -1,
        stored.texts.some(Boolean) ? this.#elements[0]?.script : undefined,
      );
    for (let at = 0; at < this.#elements.length; at++) {
      const text = stored.texts[at];
      const style = this.#elements[at];
      if (text === undefined || !style) continue;
      const { element, script } = style;
      addPart(parts, element, shown(style, text), script, this.#separator(style, stored, at));
      if (stored.strays) this.#addStrays(parts, stored, at, script);
    }
    return parts;
  }

  #addStrays(
    parts: CallNumberPart[],
    { strays = [] }: StoredCallNumber,
    after: number,
    script: Script | undefined,
  ): void {
    for (const { text } of strays.filter((stray) => stray.after === after)) {
      addPart(parts, 'text', script ? this.scripts.text(text, script) : text, script, ' ');
    }
  }
}

import { DuplicateMarks } from '@signatura/holdings/internal';
import type { DataField, MarcRecord } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import { indicatorScripts, transliteratorFor } from '@signatura/scripts/internal';
import { DISPLAY_ORDER, DUPLICATE, joinParts } from '../element.ts';
import { collapseMarks } from '../render/duplicates.ts';
import { type Renderer, storedIn } from '../render/renderer.ts';
import type { StoredCallNumber } from '../render/stored.ts';
import type { Style } from '../render/style.ts';
import { summaryParts } from '../render/summary-text.ts';
import { withScriptMarks } from './mark-scripts.ts';

const NUMBERING = DISPLAY_ORDER.indexOf('numbering');
const VOLUME = DISPLAY_ORDER.indexOf('volume');
/** More marks than an alphabet has are given as runs, or a class set would not fit the field. */
const MOST_LISTED = 26;
const BETWEEN_PLACES = ' ; ';
const CYRILLIC = /\p{Script=Cyrillic}/u;

/** The copies of a title at one place on the shelves. */
interface Shelf {
  readonly stored: StoredCallNumber;
  readonly style: Style;
  readonly marks: Set<string>;
}

/** People space a call number as they like. */
function squeezed(text: string): string {
  return text.replace(/\s/g, '');
}

/** The call number of a whole title, as 998d gives it, made from the title's copies. */
export class SummaryCallNumber {
  readonly #language: Language;
  /** The display of each place: with its marks listed, and with them in runs. */
  readonly #places: readonly (readonly [listed: string, inRuns: string])[];

  constructor(
    readonly renderer: Renderer,
    readonly record: MarcRecord,
    readonly copies: readonly DataField[],
  ) {
    this.#language = renderer.languageOf(record);
    const sequence = new DuplicateMarks(renderer.options);
    this.#places = this.#shelves().map(({ stored, style, marks }) => {
      const display = (inRuns: boolean): string => {
        const text = collapseMarks([...marks], sequence, this.#language, inRuns);
        return style.display({ ...stored, texts: stored.texts.with(DUPLICATE, text || undefined) });
      };
      return [display(marks.size > MOST_LISTED), display(true)];
    });
  }

  /** Empty when no copy has a call number. */
  get display(): string {
    return this.#places.map(([listed]) => listed).join(BETWEEN_PLACES);
  }

  /** Whether a 998 shows these places, in any order and with any spaces. */
  isShownBy(summary: DataField): boolean {
    const shown = squeezed(this.renderer.field(summary, this.record).display);
    if (shown === squeezed(this.display)) return true;
    const places = new Set(shown.split(';'));
    const isThere = (forms: readonly string[]): boolean =>
      forms.some((form) => places.has(squeezed(form)));
    return places.size === this.#places.length && this.#places.every(isThere);
  }

  /** Subfield d and indicator 2. Undefined when the profile's script marks cannot give the display. */
  stored(): { readonly text: string; readonly indicator: string } | undefined {
    const { display } = this;
    const { options } = this.renderer;
    const own = this.copies.map(({ indicator2 }) => indicatorScripts(indicator2)).find(Boolean);
    const script = own?.part1 ?? (CYRILLIC.test(display) ? 'cyrillic' : 'latin');
    const bySubject = own ? own.arrangement === 'subject' : this.#hasClass();
    const indicator = String((script === 'latin' ? 1 : 7) + Number(bySubject));

    const letters = transliteratorFor(this.#language, options.words);
    const inLatin = !this.copies.some((copy) => CYRILLIC.test(subfieldValue(copy, 'd') ?? ''));
    const forms = withScriptMarks(display, script, options).flatMap((text) =>
      inLatin ? [letters.text(text, 'latin'), text] : [text],
    );
    const shown = forms.map((text) => joinParts(summaryParts(text, indicator, letters, options)));
    const text =
      forms[shown.indexOf(display)] ?? forms[shown.map(squeezed).indexOf(squeezed(display))];
    return text === undefined ? undefined : { text, indicator };
  }

  #hasClass(): boolean {
    return this.copies.some((copy) => storedIn(copy).texts[DISPLAY_ORDER.indexOf('udc')]);
  }

  #shelves(): Shelf[] {
    const shelves = new Map<string, Shelf>();
    for (const copy of this.copies) {
      const stored = storedIn(copy);
      const style = this.renderer.style(copy.indicator2, this.#language);
      const { texts } = stored;
      const [mark] = texts.splice(DUPLICATE, 1, undefined);
      // A serial's numbering is its year, which 998k gives.
      if (copy.tag === '997') texts[NUMBERING] = undefined;
      const place = texts.with(NUMBERING, undefined).with(VOLUME, undefined);
      const key = style.display({ ...stored, texts: place });
      if (key === '') continue;
      const shelf = shelves.get(key) ?? { stored, style, marks: new Set<string>() };
      shelves.set(key, shelf);
      if (mark) shelf.marks.add(mark);
      // A volume is named only where all the copies are that one.
      for (const at of [NUMBERING, VOLUME])
        if (shelf.stored.texts[at] !== texts[at]) shelf.stored.texts[at] = undefined;
    }
    return [...shelves.values()];
  }
}

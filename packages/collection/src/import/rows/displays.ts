import type { CallNumber } from '@signatura/holdings';
import { formatValue, splitCallNumber } from '@signatura/holdings/internal';
import type { Language } from '@signatura/scripts';
import {
  type Ambiguity,
  type ParsedCallNumber,
  type ParseOptions,
  parseCallNumber,
} from '@signatura/shelfmark';
import { ENTRIES, type Renderer, storedAs } from '@signatura/shelfmark/internal';
import { remembering } from './cells.ts';

export type Elements = { -readonly [Key in keyof CallNumber]: string };

export const CYRILLIC = /\p{Script=Cyrillic}/u;
const LATIN = /\p{Script=Latin}/u;
const PUNCTUATION = /[^\p{L}\d]/gu;
export const CODES = ENTRIES.map(({ code }) => code).join('');
const SAMPLED = 500;
/** Bulgarian libraries class fiction by letters: `Б`, `ДБ`, `Б-3`. */
const LETTERS = String.raw`\p{Script=Cyrillic}{1,3}(?:-\d+)?`;
const LETTER_CLASS = new RegExp(`^${LETTERS}$`, 'u');
/** Such a class stands over an author mark, perhaps after a location: `Б/В 14`. */
const OVER_MARK = new RegExp(
  String.raw`^((?:\p{L}+\.? )?)(${LETTERS}) ?[/\\] ?(?=(?:[А-Я]|Дж)[ -]?\d\d(?!\d))`,
  'u',
);
/** UDC has a point after every third digit, so a longer run of digits is a running number. */
const TOO_LONG_FOR_UDC = /^\d{4,}(?:\/\d+)?$/;
/** No UDC, but a class of another scheme or a running number with its thousands marked. */
const THOUSANDS = /^\d\d?\.[1-9]\d\d$/;

export function keyOf({ key }: { readonly key: string }): keyof CallNumber {
  return key as keyof CallNumber;
}

/** `lČ\f2\n100`, typed as it is stored. */
export function asStored(text: string): CallNumber | undefined {
  const pieces = /\\[a-z]/.test(text) ? splitCallNumber(text) : [];
  if (pieces.length === 0 || pieces.some(({ code }) => !code || !CODES.includes(code)))
    return undefined;
  if (new Set(pieces.map(({ code }) => code)).size < pieces.length) return undefined;
  return Object.fromEntries(
    pieces.map(({ code, value }) => [ENTRIES[CODES.indexOf(code)]?.key, value]),
  );
}

function isDigitsDoubt({ ambiguities }: ParsedCallNumber): boolean {
  return ambiguities.some(({ readAs, couldBe }) => readAs === 'udc' && couldBe === 'runningNumber');
}

/** A last letter is a duplicate mark, and digits after a running number are a volume. They show the same either way. */
function isHarmless({ text, readAs, couldBe }: Ambiguity): boolean {
  return readAs === 'duplicate'
    ? text.length === 1
    : readAs === 'volume' && couldBe === 'udc' && /^\d+$/.test(text);
}

/** Turns call numbers that were typed as they are shown into sub-elements and an indicator. */
export class DisplayReader {
  readonly #parsing: Readonly<Record<'plain' | 'udc' | 'running-number', ParseOptions>>;
  /** The elements that the column's clear call numbers have. They settle the doubtful ones. */
  readonly #usual: (unused: string) => ReadonlySet<string>;

  constructor(
    options: ParseOptions,
    readonly renderer: Renderer,
    readonly language: Language,
    column: () => readonly string[],
  ) {
    this.#parsing = {
      plain: options,
      udc: { ...options, digits: 'udc' },
      'running-number': { ...options, digits: 'running-number' },
    };
    this.#usual = remembering(() => {
      const parsed = [...new Set(column())].slice(0, SAMPLED).map((text) => this.#parse(text));
      const clear = parsed.filter(({ ambiguities }) => ambiguities.length === 0);
      return new Set(clear.flatMap(({ callNumber }) => Object.keys(callNumber)));
    });
  }

  #parse(text: string): ParsedCallNumber {
    const { plain } = this.#parsing;
    const [start, location, letters] =
      (plain.digits !== 'running-number' && OVER_MARK.exec(text)) || [];
    if (start) {
      // The rest is read as it would be under any other class.
      const parsed = parseCallNumber(`${location}8/${text.slice(start.length)}`, this.#parsing.udc);
      return { ...parsed, callNumber: { ...parsed.callNumber, udc: letters } };
    }
    const parsed = parseCallNumber(text, plain);
    const { udc = '', author } = parsed.callNumber;
    if (plain.digits || author) return parsed;
    if (TOO_LONG_FOR_UDC.test(udc)) return parseCallNumber(text, this.#parsing['running-number']);
    if (!THOUSANDS.test(udc)) return parsed;
    const doubt = { text: udc, readAs: 'udc', couldBe: 'runningNumber' } as const;
    return { ...parsed, ambiguities: [...parsed.ambiguities, doubt] };
  }

  /** Whether to say what bare digits are would settle the text. */
  hasDigitsDoubt(text: string): boolean {
    return isDigitsDoubt(this.#parse(text));
  }

  /** Undefined unless the text has one reading. `hasMark` says that an author mark stands beside it. */
  split(text: string, hasMark: boolean): CallNumber | undefined {
    if (hasMark && LETTER_CLASS.test(text)) return { udc: text };
    let parsed = this.#parse(text);
    if (isDigitsDoubt(parsed)) {
      const usual = this.#usual('');
      const isClass = usual.has('udc') && !usual.has('runningNumber') && /^[\d.]+$/.test(text);
      const isRunning = usual.has('runningNumber') && !usual.has('udc');
      if (hasMark || isClass || isRunning)
        parsed = parseCallNumber(
          text,
          this.#parsing[hasMark || isClass ? 'udc' : 'running-number'],
        );
    }
    const { callNumber, copies, ambiguities } = parsed;
    const isClear = ambiguities.every(
      (doubt) => isHarmless(doubt) || (doubt.readAs === 'format' && this.#usual('').has('format')),
    );
    const hasBackslash = Object.values(callNumber).some((element) => element.includes('\\'));
    if (!isClear || hasBackslash || copies.length > 1) return undefined;
    // Nothing may be lost or change places.
    const letters = (shown: string): string => shown.replace(PUNCTUATION, '').toUpperCase();
    const format = callNumber.format === 'FOL' ? /ФОЛ/i : /[ІХ]/g;
    const inOrder = ENTRIES.map((entry) => callNumber[keyOf(entry)] ?? '').join('');
    const [ours, typed] = [inOrder, text].map(letters);
    const isSame = ours === typed || (ours?.length === typed?.length && format.test(text));
    if (!isSame) return undefined;
    const value = callNumber.format && formatValue(callNumber.format);
    return value ? { ...callNumber, format: String(value) } : callNumber;
  }

  /** The indicator under which every element shows as it was typed. Blank if there is none. */
  indicator(elements: Elements, isCyrillicBook: boolean): string | undefined {
    const { sublocation = '', internalMark = '', format: _, ...rest } = elements;
    const [first, second] = [sublocation + internalMark, Object.values(rest).join('')];
    const bySubject = elements.udc !== undefined || elements.runningNumber === undefined;
    const indicator = (one: boolean, two: boolean): string =>
      String(1 + Number(bySubject) + 2 * Number(two) + 4 * Number(one));
    const [one, two] = [first, second].map(
      (part) => CYRILLIC.test(part) || (LATIN.test(part) ? false : undefined),
    );
    const usual = indicator(one ?? two ?? isCyrillicBook, two ?? one ?? isCyrillicBook);
    if (!((one && LATIN.test(first)) || (two && LATIN.test(second)))) return usual;
    const others = [false, true].flatMap((a) => [false, true].map((b) => indicator(a, b)));
    return [usual, ...others].find((candidate) =>
      this.renderer
        .style(candidate, this.language)
        .parts(storedAs(elements))
        .every(
          ({ element, text }) =>
            /^(?:format|runningNumber)$/.test(element) ||
            text === elements[element as keyof CallNumber],
        ),
    );
  }

  display(elements: CallNumber, indicator: string, language: Language = this.language): string {
    return this.renderer.style(indicator, language).display(storedAs(elements));
  }
}

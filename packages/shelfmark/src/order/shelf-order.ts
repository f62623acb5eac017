import { DuplicateMarks, displayFormat, formatValue } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { createFiler, type FilingAlphabet, indicatorScripts } from '@signatura/scripts/internal';
import { DISPLAY_ORDER, DUPLICATE } from '../element.ts';
import { libraryLanguage, type ShelfmarkOptions } from '../options.ts';
import { type ParseOptions, parseCallNumber } from '../parse/parse.ts';
import { storedIn } from '../render/renderer.ts';
import { differOnlyInMark, type StoredCallNumber, toStored } from '../render/stored.ts';
import { portableKey } from './portable-key.ts';
import { END, numberKey, TextKeys } from './text-key.ts';
import { udcKey } from './udc-key.ts';

/** Opens every key. It changes whenever a call number that files rightly would get another key. */
const VERSION = '1';
const ALPHABETS: Readonly<Record<FilingAlphabet, string>> = {
  latin: 'L',
  sr: 'S',
  mk: 'M',
  bg: 'B',
};
const BY_RUNNING_NUMBER = 'N';
const BY_SUBJECT = 'U';
/** Opens a format or a duplicate mark that has no number, to file it after those that have. */
const UNNUMBERED = '3';
const MOST_REMEMBERED = 50_000;

interface Stem {
  readonly indicator: string;
  readonly stored: StoredCallNumber;
  readonly stem: string;
}

/** A stretch of shelf. */
export interface ShelfRange extends Pick<ParseOptions, 'digits'> {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

/** Makes sort keys with one library's options. A key depends on no record, so 100h plays no part. */
export class ShelfOrder {
  readonly #alphabet: FilingAlphabet;
  readonly #prefix: string;
  readonly #words: TextKeys;
  readonly #numberings: TextKeys;
  readonly #marks: DuplicateMarks;
  readonly #udcKeys = new Map<string, string>();
  /** Duplicates follow one another, and their keys differ only in the last segment. */
  #last: Stem | undefined;

  constructor(readonly options: ShelfmarkOptions = {}) {
    const language = libraryLanguage(options);
    const alphabet = options.filingAlphabet ?? (language === 'sr' ? 'latin' : language);
    if (!Object.hasOwn(ALPHABETS, alphabet)) {
      throw new RangeError(`Unknown filing alphabet "${alphabet}". Use latin, sr, mk or bg.`);
    }
    const file = createFiler({ alphabet, language, words: options.words });
    this.#alphabet = alphabet;
    this.#prefix = VERSION + ALPHABETS[alphabet];
    this.#words = new TextKeys(file);
    this.#numberings = new TextKeys(file, true);
    this.#marks = new DuplicateMarks(options);
  }

  ofField(field: DataField): string {
    return this.ofStored(storedIn(field), field.indicator2);
  }

  ofStored(stored: StoredCallNumber, indicator: string): string {
    const [stem, ending] = this.inParts(stored, indicator);
    return stem + ending;
  }

  /** A key in two parts: the stem that duplicates share, and the ending that tells them apart. */
  inParts(stored: StoredCallNumber, indicator: string): [stem: string, ending: string] {
    let last = this.#last;
    if (last?.indicator !== indicator || !differOnlyInMark(last.stored, stored)) {
      const segments = this.#segments(stored, indicator);
      const ending = segments.pop() ?? '';
      last = { indicator, stored, stem: segments.join('') };
      this.#last = last;
      return [last.stem, ending];
    }
    return [last.stem, this.#duplicate(stored.texts[DUPLICATE])];
  }

  /** A key in the form that the options ask for, to hand out. All else here works on plain keys. */
  written(key: string): string {
    return this.options.portable ? portableKey(key) : key;
  }

  /** Tells whether a key lies between two displays. `to` takes in all that only adds elements to it. */
  within({ from, to, digits }: ShelfRange): (key: string) => boolean {
    if (from === undefined && to === undefined) return () => true;
    const [start, end] = [this.#opening(from, digits), this.#opening(to, digits)];
    if (start > end && !start.startsWith(end)) {
      const hint = digits ? '' : ' Bare digits are UDC, unless "digits" is "running-number".';
      throw new RangeError(`The range is empty: "${from}" files after "${to}".${hint}`);
    }
    return (key) => key >= start && (key <= end || key.startsWith(end));
  }

  #opening(display: string | undefined, digits: ShelfRange['digits']): string {
    if (display === undefined) return '';
    const { callNumber } = parseCallNumber(display, { ...this.options, digits });
    const segments = this.#segments(toStored(callNumber), ' ');
    const key = segments
      .slice(0, segments.findLastIndex((segment) => segment !== END) + 1)
      .join('');
    // A closing name stands for all that begin so: `821 M` takes in MANN.
    const { author, title, runningNumber, format, numbering, volume, duplicate } = callNumber;
    const endsInName =
      (author ?? title) && !(runningNumber ?? format ?? numbering ?? volume ?? duplicate);
    return endsInName ? key.slice(0, -END.length) : key;
  }

  #segments(stored: StoredCallNumber, indicator: string): string[] {
    // A call number that lost its codes files as it reads.
    const { texts } = stored.strays ? this.#asRead(stored) : stored;
    const [location, mark, format, number, numbering, volume, udc, author, title, duplicate] =
      texts;
    const [words, numberings] = [this.#words, this.#numberings];
    const hasSubject = (udc ?? author ?? title) !== undefined;
    const bySubject =
      hasSubject &&
      (number === undefined || indicatorScripts(indicator)?.arrangement === 'subject');
    const hasNumber = (format ?? number ?? numbering ?? volume) !== undefined;
    const running = [
      this.#format(format),
      words.ofRunningNumber(number),
      numberings.of(numbering),
      numberings.of(volume),
    ];
    const subject = [this.#udc(udc), words.ofAuthor(author), words.of(title)];
    // The elements that the indicator does not shelve by only break ties.
    const middle = bySubject
      ? [BY_SUBJECT, ...subject, ...running]
      : [hasNumber ? BY_RUNNING_NUMBER : END, ...running, ...subject];
    return [
      this.#prefix,
      words.of(location),
      words.of(mark),
      ...middle,
      this.#duplicate(duplicate),
    ];
  }

  #asRead(stored: StoredCallNumber): StoredCallNumber {
    const straysAfter = (at: number): string[] =>
      (stored.strays ?? []).filter(({ after }) => after === at).map(({ text }) => text);
    const pieces = stored.texts.flatMap((text, at) =>
      text ? [DISPLAY_ORDER[at] === 'format' ? displayFormat(text) : text, ...straysAfter(at)] : [],
    );
    return toStored(
      parseCallNumber([...straysAfter(-1), ...pieces].join(' '), this.options).callNumber,
    );
  }

  #numbered(text: string | undefined, value: number | undefined): string {
    if (text === undefined) return END;
    return value ? numberKey(String(value)) : UNNUMBERED + this.#words.of(text);
  }

  #format(format: string | undefined): string {
    return this.#numbered(format, format === undefined ? undefined : formatValue(format));
  }

  #duplicate(mark: string | undefined): string {
    if (mark === undefined) return END;
    const [place, step] = this.#marks.filingPlace(mark, this.#alphabet) ?? [];
    return this.#numbered(mark, place) + (step || '');
  }

  #udc(udc: string | undefined): string {
    if (udc === undefined) return END;
    let key = this.#udcKeys.get(udc);
    if (key === undefined) {
      if (this.#udcKeys.size >= MOST_REMEMBERED) this.#udcKeys.clear();
      // The opening sign keeps a number that starts with `+` apart from no number at all.
      key = `1${udcKey(udc, this.#words)}`;
      this.#udcKeys.set(udc, key);
    }
    return key;
  }
}

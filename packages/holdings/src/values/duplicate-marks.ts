import type { MarcRecord } from '@signatura/records';
import { type Language, transliterate } from '@signatura/scripts';
import { type FilingAlphabet, languageOfCode } from '@signatura/scripts/internal';
import { foldCode } from './fold.ts';

const LATIN: readonly string[] = [...'abcdefghijklmnopqrstuvwxyz'];
const CYRILLIC: Readonly<Record<Language, readonly string[]>> = {
  sr: [...'абвгдђежзијклљмнњопрстћуфхцчџш'],
  mk: [...'абвгдѓежзѕијклљмнњопрстќуфхцчџш'],
  bg: [...'абвгдежзийклмнопрстуфхцчшщъьюя'],
};
const CYRILLIC_LETTER = /[\u0400-\u04ff]/;
/** Both alphabets start so, and most titles have no more copies. */
const NO_SIGN_OF_CYRILLIC = /^[a-f]$/;
/** What a mark outside a sequence counts against it: more than any of its letters. */
const OUTSIDE = 32;

/**
 * A Bulgarian shelf takes both а б в г д and а б ц д е ф. Each of these letters files after the
 * Latin place given, at the step given, and no other mark has to move.
 */
// biome-ignore format: a table
const BULGARIAN_PLACES: Readonly<Record<string, FilingPlace>> = {
  в: [3, 1], г: [3, 2], ж: [5, 1], з: [5, 2],
};

/** A place in the sequence, and a step after it. */
export type FilingPlace = readonly [place: number, step: number];

export interface DuplicateOptions {
  /** The duplicate marks in their order. Without it, the marks in use choose the alphabet. */
  readonly duplicateSequence?: readonly string[];
}

/** What decides the order of lettered copies and volumes. */
export interface LetteringOptions extends DuplicateOptions {
  /** The letter table, whatever a record's 100h says. */
  readonly language?: Language;
  /** The letter table where 100h names none of ours. */
  readonly defaultLanguage?: Language;
  /** The alphabet of shelf order. */
  readonly filingAlphabet?: FilingAlphabet;
}

/** The letter table of a record's call numbers, if the options or the record name one. */
export function letterTableOf(
  record: MarcRecord | undefined,
  options: LetteringOptions,
): Language | undefined {
  return (
    options.language ??
    languageOfCode(record?.value('100', 'h')) ??
    options.defaultLanguage ??
    languageOfCode(record?.value('101', 'a'))
  );
}

function isCyrillic(mark: string): boolean {
  return CYRILLIC_LETTER.test(mark);
}

const cyrillicMarks: Partial<Record<Language, DuplicateMarks>> = {};

/** Duplicate marks as counting: the unmarked copy is 0, `a` is 1, and `aa` follows `z`. */
export class DuplicateMarks {
  /** Whether the sequence was given, so that nothing has to be told from the marks. */
  readonly stated: boolean;
  readonly #written: readonly string[];
  readonly #sequence: readonly string[];

  constructor({ duplicateSequence }: DuplicateOptions = {}) {
    if (duplicateSequence?.length === 0) throw new RangeError('duplicateSequence is empty.');
    this.stated = duplicateSequence !== undefined;
    this.#written = duplicateSequence ?? LATIN;
    this.#sequence = duplicateSequence?.map((mark) => foldCode(mark)) ?? LATIN;
  }

  /** A mark in either script and case. One outside the sequence has no place. */
  placeOf(mark: string): number | undefined {
    const folded = foldCode(mark);
    const single = this.#sequence.indexOf(folded);
    if (single >= 0) return single + 1;
    const places = [...folded].map((letter) => this.#sequence.indexOf(letter) + 1);
    if (places.length > 2 || places.includes(0)) return undefined;
    return places.reduce((sum, place) => sum * this.#sequence.length + place, 0);
  }

  /** Where shelf order puts a mark, which it sees without the other marks of its title. */
  filingPlace(mark: string, alphabet: FilingAlphabet): FilingPlace | undefined {
    const own = alphabet === 'bg' && !this.stated && mark.length === 1;
    const place = this.placeOf(mark);
    return (own && BULGARIAN_PLACES[mark.toLowerCase()]) || (place ? [place, 0] : undefined);
  }

  /** The mark at a place from 1, as the sequence writes it. */
  markAt(place: number): string {
    const { length } = this.#sequence;
    const before = place > length ? this.markAt(Math.floor((place - 1) / length)) : '';
    return before + this.#written[(place - 1) % length];
  }

  /** The mark at a place, in the script of another. */
  markLike(place: number, other: string, language: Language): string {
    const mark = this.markAt(place);
    if (isCyrillic(mark) === isCyrillic(other)) return mark;
    return transliterate(mark, { to: isCyrillic(other) ? 'cyrillic' : 'latin', language });
  }

  /**
   * The sequence that one call number's marks follow: the stated one, or else the alphabet in
   * which they stand nearer to the start. So а б в г is Cyrillic, and а б ц д is Latin.
   */
  followedBy(marks: readonly string[], language: Language): DuplicateMarks {
    if (this.stated || marks.every((mark) => NO_SIGN_OF_CYRILLIC.test(mark))) return this;
    const inCyrillic = marks.some(isCyrillic);
    const has = (letter: string): boolean => marks.some((mark) => foldCode(mark) === letter);
    // Among Latin letters only a v speaks for Cyrillic, and not where it merely follows u.
    if (!inCyrillic && (!has('v') || (has('u') && !has('g')))) return this;
    cyrillicMarks[language] ??= new DuplicateMarks({ duplicateSequence: CYRILLIC[language] });
    const cyrillic = cyrillicMarks[language];
    const lead = marks.reduce(
      (sum, mark) => sum + (this.placeOf(mark) ?? OUTSIDE) - (cyrillic.placeOf(mark) ?? OUTSIDE),
      0,
    );
    return lead > 0 || (lead === 0 && language === 'bg') ? cyrillic : this;
  }

  /** The mark after the highest of these, in its case, and in their script if they share one. */
  next(marks: readonly string[], language: Language): string {
    const sequence = this.followedBy(marks, language);
    let [last, highest] = ['', 0];
    for (const mark of marks) {
      const place = sequence.placeOf(mark) ?? 0;
      if (place > highest) [last, highest] = [mark, place];
    }
    if (highest === 0) return sequence.markAt(1);
    const mixed = marks.some(
      (mark) => sequence.placeOf(mark) && isCyrillic(mark) !== isCyrillic(last),
    );
    const next = mixed
      ? sequence.markAt(highest + 1)
      : sequence.markLike(highest + 1, last, language);
    return last === last.toLowerCase() ? next.toLowerCase() : next.toUpperCase();
  }
}

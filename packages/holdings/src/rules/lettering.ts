import type { MarcRecord } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { createFiler, type FilingAlphabet } from '@signatura/scripts/internal';
import type { Copy, Holding } from '../field/holding.ts';
import { DuplicateMarks, type LetteringOptions, letterTableOf } from '../values/duplicate-marks.ts';
import { foldCode } from '../values/fold.ts';
import { type Breach, breach } from './breach.ts';
import { seriesKey, shelfKey } from './claims.ts';

/** A letter, alone or after a number: `в`, `1в`. */
const LETTERED = /^(\d*)(\p{L})$/u;
const NUMERAL = /^[IVXІ]$/iu;
const LONG_NUMERAL = /^[IVXLC]{2,}$/;
/** The numerals that file as letters, each between its neighbours. */
const LONE_NUMERALS: Readonly<Record<string, string>> = { L: 'XLIX, L, LI', C: 'XCIX, C, CI' };
/** The elements that count volumes. */
const PATHS = { numbering: 'd\\s', volume: 'd\\x' } as const;
const MOST_SHOWN = 8;
/** A mark outside the sequence files last. */
const LAST = Number.MAX_SAFE_INTEGER;

interface Lettered {
  readonly copy: Copy;
  readonly letter: string;
}

function addTo<Key, Item>(runs: Map<Key, Item[]>, key: Key, item: Item): void {
  const run = runs.get(key);
  if (run) run.push(item);
  else runs.set(key, [item]);
}

/** Latin duplicate marks up to f, and volumes a and b, file rightly under every alphabet. */
function mayMisfile(holding: Holding): boolean {
  if (holding.tag === '998' || !holding.callNumber) return false;
  const { duplicate, numbering, volume } = holding.callNumber;
  return (
    (duplicate !== undefined && /[^a-f\d]/.test(duplicate)) ||
    (numbering !== undefined && /[^\P{L}ab]/u.test(numbering)) ||
    (volume !== undefined && /[^ab\d]/.test(volume))
  );
}

/** `č` is meant to follow `c`, in a sequence that lacks it. */
function meantPlace(letter: string, sequence: DuplicateMarks): number {
  const base = foldCode(letter).replace('đ', 'd').normalize('NFD').charAt(0);
  return sequence.placeOf(letter) ?? (sequence.placeOf(base) ?? LAST) + 0.5;
}

/**
 * A sort key sees one call number, so it cannot tell which alphabet a title's letters follow.
 * A record can, and this finds the duplicates and volumes whose keys would put them out of order.
 */
export class Lettering {
  readonly #marks: DuplicateMarks;
  readonly #alphabets = new DuplicateMarks();
  readonly #language: Language;
  readonly #alphabet: FilingAlphabet;
  #file: ((word: string) => string) | undefined;

  constructor(readonly options: LetteringOptions) {
    this.#marks = new DuplicateMarks(options);
    this.#language = options.language ?? options.defaultLanguage ?? 'sr';
    this.#alphabet = options.filingAlphabet ?? (this.#language === 'sr' ? 'latin' : this.#language);
  }

  /** One breach for each run of letters, on the first copy that is out of place. */
  check(holdings: readonly Holding[], record: MarcRecord): Map<Copy, Breach[]> | undefined {
    if (!holdings.some(mayMisfile)) return undefined;
    const copies = holdings.filter((holding) => holding.tag !== '998');
    const duplicates = new Map<string, Lettered[]>();
    for (const copy of copies) {
      const duplicate = copy.callNumber?.duplicate ?? '';
      if (!this.#marks.stated && /^\p{L}{1,2}$/u.test(duplicate))
        addTo(duplicates, shelfKey(copy), { copy, letter: duplicate });
    }
    const language = letterTableOf(record, this.options) ?? 'sr';
    const found = [
      ...[...duplicates.values()].flatMap((run) =>
        this.#misfiled(run, language, 'duplicate-sequence', 'd\\d', ({ letter }) => {
          const [place = LAST, step = 0] = this.#marks.filingPlace(letter, this.#alphabet) ?? [];
          return String(place).padStart(16, '0') + step;
        }),
      ),
      ...this.#misfiledVolumes(copies, 'numbering', language),
      ...this.#misfiledVolumes(copies, 'volume', language),
    ];
    const byCopy = new Map<Copy, Breach[]>();
    for (const [copy, item] of found) addTo(byCopy, copy, item);
    return byCopy;
  }

  #misfiledVolumes(
    copies: readonly Copy[],
    element: keyof typeof PATHS,
    language: Language,
  ): [Copy, Breach][] {
    const runs = new Map<string, Lettered[]>();
    const inNumerals = new Set<string>();
    for (const copy of copies) {
      const { callNumber = {} } = copy;
      const text = callNumber[element] ?? '';
      const [, number = '', letter] = LETTERED.exec(text) ?? [];
      if (!letter && !LONG_NUMERAL.test(text)) continue;
      const key = [seriesKey(callNumber), callNumber.runningNumber, number].join('\\');
      if (letter) addTo(runs, key, { copy, letter });
      else inNumerals.add(key);
    }
    return [...runs].flatMap(([key, run]): [Copy, Breach][] => {
      const lone = inNumerals.has(key) && run.find(({ letter }) => letter in LONE_NUMERALS);
      if (lone)
        return [
          [
            lone.copy,
            breach('volume-order', PATHS[element], lone.letter, LONE_NUMERALS[lone.letter]),
          ],
        ];
      return this.#misfiled(run, language, 'volume-order', PATHS[element], ({ copy, letter }) => {
        if (NUMERAL.test(copy.callNumber?.[element] ?? '')) return `0${foldCode(letter)}`;
        this.#file ??= createFiler({ alphabet: this.#alphabet, language: this.#language });
        return this.#file(letter);
      });
    });
  }

  #misfiled(
    run: readonly Lettered[],
    language: Language,
    rule: 'duplicate-sequence' | 'volume-order',
    path: string,
    keyOf: (item: Lettered) => string,
  ): [Copy, Breach][] {
    if (
      run.length < 2 ||
      (rule === 'volume-order' && run.every(({ letter }) => NUMERAL.test(letter)))
    )
      return [];
    const sequence = this.#alphabets.followedBy(
      run.map(({ letter }) => letter),
      language,
    );
    const meant = run
      .map((item) => ({ ...item, place: meantPlace(item.letter, sequence), key: keyOf(item) }))
      .sort((a, b) => a.place - b.place);
    const early = meant.find(({ key, place }, at) => {
      const before = meant[at - 1];
      return before && before.place < place && key < before.key;
    });
    if (!early) return [];
    const letters = [...new Set(meant.map(({ letter }) => letter))];
    const shown =
      letters.slice(0, MOST_SHOWN).join(', ') + (letters.length > MOST_SHOWN ? '…' : '');
    return [[early.copy, breach(rule, path, early.letter, shown)]];
  }
}

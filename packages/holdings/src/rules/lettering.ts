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
  const { duplicate, volume } = holding.callNumber;
  return (
    (duplicate !== undefined && /[^a-f\d]/.test(duplicate)) ||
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
    const [duplicates, volumes] = [new Map<string, Lettered[]>(), new Map<string, Lettered[]>()];
    for (const copy of holdings) {
      if (copy.tag === '998' || !copy.callNumber) continue;
      const { duplicate = '', volume = '', runningNumber } = copy.callNumber;
      if (!this.#marks.stated && /^\p{L}{1,2}$/u.test(duplicate))
        addTo(duplicates, shelfKey(copy), { copy, letter: duplicate });
      const [, number, letter] = LETTERED.exec(volume) ?? [];
      if (letter)
        addTo(volumes, [seriesKey(copy.callNumber), runningNumber, number].join('\\'), {
          copy,
          letter,
        });
    }
    const language = letterTableOf(record, this.options) ?? 'sr';
    const found = [
      ...[...duplicates.values()].flatMap((run) =>
        this.#misfiled(run, language, 'duplicate-sequence', 'd\\d', ({ letter }) => {
          const [place = LAST, step = 0] = this.#marks.filingPlace(letter, this.#alphabet) ?? [];
          return String(place).padStart(16, '0') + step;
        }),
      ),
      ...[...volumes.values()].flatMap((run) =>
        this.#misfiled(run, language, 'volume-order', 'd\\x', ({ copy, letter }) => {
          if (NUMERAL.test(copy.callNumber?.volume ?? '')) return `0${foldCode(letter)}`;
          this.#file ??= createFiler({ alphabet: this.#alphabet, language: this.#language });
          return this.#file(letter);
        }),
      ),
    ];
    const byCopy = new Map<Copy, Breach[]>();
    for (const [copy, item] of found) addTo(byCopy, copy, item);
    return byCopy;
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

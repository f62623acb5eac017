import type { Copy, WriteOffReason } from '@signatura/holdings';
import {
  type ActNote,
  ActReader,
  actsOf,
  type CodeBook,
  createCodeBook,
  placeInWords,
  readActNote,
  reasonName,
} from '@signatura/holdings/internal';
import type { Finding, Locale, MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { showDate } from '../columns/date-cell.ts';
import { MESSAGES } from '../messages/index.ts';
import type { PaperOptions } from './options.ts';
import type { PaperWords } from './words.ts';

const MOST_NAMED = 30;
/** How notes of an act usually open. The first fits either script. */
const USUAL_OPENINGS: readonly string[] = ['Акт', 'Act'];

/** Picks out the copies of one act, and checks that they agree on its day and its reason. */
export class ActFinder {
  /** Of copies that may belong to the act, and are not in it. */
  readonly findings: Finding[] = [];
  readonly #reader: ActReader;
  /** With no form in the profile, these find the notes that may mean this act. */
  readonly #guessers: readonly ActReader[];
  readonly #codes: CodeBook;
  readonly #locale: Locale;
  /** Each with the first copy that states it. */
  readonly #dates = new Map<string, string>();
  readonly #reasons = new Map<WriteOffReason, string>();
  /** The days of the write-offs, which date an act whose notes do not. */
  readonly #days = new Set<string>();
  readonly #others = new Set<string>();
  #isFound = false;

  constructor(
    readonly number: string,
    readonly year: string,
    options: PaperOptions,
  ) {
    this.#reader = new ActReader(options);
    this.#guessers = (this.#reader.source ? [] : USUAL_OPENINGS).map(
      (startsWith) => new ActReader({ writeOffAct: { subfield: 'r', startsWith } }),
    );
    this.#codes = createCodeBook(options);
    this.#locale = options.locale ?? 'en';
  }

  takes(copy: Copy, record: MarcRecord): boolean {
    const notes = this.#reader.notesOf(copy);
    if (notes.length === 0 && !copy.inventoryNotes) return false;
    const isOurs = ({ number, year }: ActNote): boolean =>
      number === this.number && year === this.year;
    const acts = actsOf(copy, this.#reader, this.#codes);
    for (const { number, year } of acts) if (number && year) this.#others.add(`${number}/${year}`);
    const act = acts.find(isOurs);
    if (act) {
      this.#note(act, copy.inventoryNumber ?? `[${recordName(record)}]`);
      return true;
    }
    const unclear = acts.find(({ number, year }) =>
      number === undefined ? (year ?? this.year) === this.year : number === this.number && !year,
    );
    if (unclear) this.#warn('unreadable-act', unclear, copy, record);
    const stray = notes.find(isOurs);
    if (stray) this.#warn('act-without-write-off', stray, copy, record);
    const guessed = this.#guessers.flatMap((one) => actsOf(copy, one, this.#codes)).find(isOurs);
    if (guessed) this.#warn('act-noted-by-hand', guessed, copy, record);
    return false;
  }

  /** Throws if there is no such act, or if its number stands for two. */
  settle(given: WriteOffReason | undefined): { date?: string; reason?: WriteOffReason } {
    const locale = this.#locale;
    const words = MESSAGES[locale].papers;
    const name = `${this.number}/${this.year}`;
    if (!this.#isFound) {
      const known = [...this.#others].sort(byYearAndNumber).slice(-MOST_NAMED).join(', ');
      const hint = this.#reader.source ? '' : ` ${words.needsProfile}`;
      throw new RangeError(words.noSuchAct(name, known) + hint);
    }
    if (this.#dates.size > 1) {
      const each = [...this.#dates].map(([date, copy]) => `${showDate(date, locale)} (${copy})`);
      throw new RangeError(words.twoDates(name, each.join(', ')));
    }
    if (given && !this.#reasons.has(given)) this.#reasons.set(given, words.asGiven);
    if (this.#reasons.size > 1) {
      const each = [...this.#reasons].map(([one, copy]) => `${reasonName(one, locale)} (${copy})`);
      throw new RangeError(words.twoReasons(name, each.join(', ')));
    }
    const [date = this.#days.size === 1 ? [...this.#days][0] : undefined] = this.#dates.keys();
    const [reason] = this.#reasons.keys();
    return { ...(date && { date }), ...(reason && { reason }) };
  }

  #note({ date, reason, text }: ActNote, copy: string): void {
    this.#isFound = true;
    const stated = readActNote(text).date;
    if (date) this.#days.add(date);
    if (stated && !this.#dates.has(stated)) this.#dates.set(stated, copy);
    if (reason && !this.#reasons.has(reason)) this.#reasons.set(reason, copy);
  }

  #warn(
    rule: keyof PaperWords['leftOut'],
    { text }: ActNote,
    { tag, inventoryNumber }: Copy,
    marc: MarcRecord,
  ): void {
    const record = recordName(marc);
    const place = placeInWords({ record, tag, inventoryNumber }, this.#locale);
    const cause = MESSAGES[this.#locale].papers.leftOut[rule](text.slice(0, 120));
    const message = `${place.charAt(0).toUpperCase()}${place.slice(1)}: ${cause}`;
    const finding: Finding = { record, path: `${tag}r`, rule, severity: 'warning', message };
    this.findings.push(inventoryNumber ? { ...finding, inventoryNumber } : finding);
  }
}

function byYearAndNumber(a: string, b: string): number {
  const key = (act: string): string => `${act.slice(-4)} ${act}`;
  return key(a).localeCompare(key(b), 'en', { numeric: true });
}

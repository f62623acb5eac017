import { summarizeRecord } from '@signatura/catalogue';
import { type CallNumber, type Copy, readCopies } from '@signatura/holdings';
import { foldCode, seriesKey } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { isContinuingResource } from '@signatura/records/internal';
import type { Script } from '@signatura/scripts';
import { indicatorScripts, transliteratorFor } from '@signatura/scripts/internal';
import { betterIndicator } from '../check/garbled.ts';
import { MESSAGES, type SuggestionMessages } from '../messages/index.ts';
import type { ShelfmarkOptions } from '../options.ts';
import { Renderer } from '../render/renderer.ts';
import { storedAs } from '../render/stored.ts';
import { classOf } from './class.ts';
import { isForeign } from './foreign-title.ts';
import { type Arrangement, arrangementOf, type Habit, Habits } from './habits.ts';
import { headingOf } from './heading.ts';
import { formatFor, heightOf } from './height.ts';
import { RunningNumbers } from './running-numbers.ts';
import type { ReceivingSettings, ShelfSettings } from './settings.ts';
import { volumeOf } from './volume.ts';

export interface SuggesterOptions extends ShelfmarkOptions {
  readonly receiving?: ReceivingSettings;
}

/** Something that a person has to decide or confirm. */
export interface Doubt {
  /** Within the field, such as `d\u`. */
  readonly path: string;
  readonly text: string;
}

export interface Proposal {
  readonly callNumber: CallNumber;
  readonly indicator: number;
  readonly doubts: readonly Doubt[];
}

/** One call number in the making. */
interface Work {
  readonly record: MarcRecord;
  readonly callNumber: { -readonly [Key in keyof CallNumber]: CallNumber[Key] };
  readonly settings: ShelfSettings;
  readonly habit: Habit;
  readonly doubts: Doubt[];
}

const CYRILLIC = /\p{Script=Cyrillic}/u;

/** The elements that are words, each with the way in which its letters are read. */
const WORDS = [
  ['author', 'name'],
  ['title', 'text'],
] as const;

/** A label has no room for more. */
const MOST_TITLE_WORDS = 5;

/** What an open-access call number shows, apart from the duplicate mark. */
function headingKey(callNumber: CallNumber): string {
  const { numbering = '', volume = '', udc = '', author = '', title = '' } = callNumber;
  const heading = `${author} ${title}`.replace(/[\s.,]+/g, ' ').trim();
  return `${seriesKey(callNumber)}\\${foldCode([numbering, volume, udc, heading].join('\\'))}`;
}

function tagOf(record: MarcRecord): Copy['tag'] {
  return isContinuingResource(record) ? '997' : '996';
}

/** The text in the script in which the library stores it, unless the way back would change it. */
function stored(text: string, script: Script, write: (text: string, to: Script) => string): string {
  const written = write(text, script);
  return write(written, script === 'latin' ? 'cyrillic' : 'latin') === text ? written : text;
}

/** Makes call numbers for one library: by its profile, else by the copies that it was shown. */
export class Suggester {
  readonly #habits = new Habits();
  readonly #running = new RunningNumbers();
  readonly #headings = new Set<string>();
  readonly #renderer: Renderer;
  readonly #words: SuggestionMessages;
  readonly #locations: ReadonlyMap<string, ShelfSettings>;

  /** `knowsStock` says that it is shown every copy, without which no running number is safe. */
  constructor(
    readonly options: SuggesterOptions,
    readonly knowsStock: boolean,
  ) {
    this.#renderer = new Renderer(options);
    this.#words = MESSAGES[options.locale ?? 'en'].suggestion;
    const locations = Object.entries(options.receiving?.locations ?? {});
    this.#locations = new Map(locations.map(([code, settings]) => [foldCode(code), settings]));
  }

  /** A copy whose way is to be followed. */
  learn(copy: Copy): void {
    this.#habits.add(copy);
    this.take(copy.callNumber ?? {});
  }

  /** Uses up a call number. A suggestion is no example, or one guess would become the rule. */
  take(callNumber: CallNumber): void {
    this.#running.add(callNumber);
    if (callNumber.author) this.#headings.add(headingKey(callNumber));
  }

  /** Fills in what `given` lacks. An indicator that is given is kept, whatever it shows. */
  suggest(record: MarcRecord, given: CallNumber, indicator?: number): Proposal {
    const usual = given.sublocation ?? this.options.receiving?.sublocation;
    const main = usual === undefined ? this.#habits.mainLocation(tagOf(record)) : undefined;
    const proposal = this.#complete(
      this.#start(record, given, usual ?? main?.code),
      given,
      indicator,
    );
    if (!main || main.isOnly) return proposal;
    const shown = this.#shown(record, { sublocation: main.code }, proposal.indicator);
    const doubt = { path: 'd\\l', text: this.#words.location(shown) };
    return { ...proposal, doubts: [doubt, ...proposal.doubts] };
  }

  #complete(work: Work, given: CallNumber, indicator: number | undefined): Proposal {
    const { record, callNumber, doubts } = work;
    const chosen = indicator ?? this.#indicator(work);
    const arrangement = arrangementOf(given) ?? indicatorScripts(String(chosen))?.arrangement;
    this.#addFormat(work, arrangement ?? 'running-number');
    if (arrangement !== 'subject') {
      if (this.knowsStock) callNumber.runningNumber ??= this.#running.next(callNumber);
      if (!callNumber.runningNumber) doubts.push({ path: 'd\\n', text: this.#words.noStock });
      return { callNumber, indicator: chosen, doubts };
    }
    this.#addClass(work);
    const volume = !given.numbering && tagOf(record) === '996' && volumeOf(record);
    if (volume) callNumber.volume ??= volume;
    const taken = !given.author && this.#addOwnHeading(work, chosen);
    const legible = indicator ?? this.#legible(work, chosen);
    if (taken) {
      const shown = this.#shown(record, taken, legible);
      const say = taken.title === callNumber.title ? this.#words.shared : this.#words.lengthened;
      doubts.push({ path: 'd\\5', text: say(shown) });
    }
    return { callNumber, indicator: legible, doubts };
  }

  /** The indicator for a call number that is complete, but has none. */
  indicatorFor(record: MarcRecord, callNumber: CallNumber): Proposal {
    const work = this.#at(record, { ...callNumber }, []);
    return { ...work, indicator: this.#legible(work, this.#indicator(work)) };
  }

  #shown(record: MarcRecord, callNumber: CallNumber, indicator: number): string {
    const style = this.#renderer.style(String(indicator), this.#renderer.languageOf(record));
    return style.display(storedAs(callNumber));
  }

  #start(record: MarcRecord, given: CallNumber, sublocation: string | undefined): Work {
    const internalMark = given.internalMark ?? this.#settingsAt(sublocation).internalMark;
    const place = { ...(sublocation && { sublocation }), ...(internalMark && { internalMark }) };
    return this.#at(record, { ...place, ...given }, []);
  }

  #at(record: MarcRecord, callNumber: CallNumber, doubts: Doubt[]): Work {
    const settings = this.#settingsAt(callNumber.sublocation);
    const habit = this.#habits.around(tagOf(record), callNumber);
    return { record, callNumber, settings, habit, doubts };
  }

  #settingsAt(sublocation = ''): ShelfSettings {
    return { ...this.options.receiving, ...this.#locations.get(foldCode(sublocation)) };
  }

  #indicator({ record, callNumber, settings, habit, doubts }: Work): number {
    const arrangement =
      arrangementOf(callNumber) ??
      indicatorScripts(String(settings.indicator))?.arrangement ??
      habit('arrangement') ??
      (classOf(record, settings.classFrom) ? 'subject' : 'running-number');
    const known =
      settings.indicator ??
      habit(`indicator ${arrangement}`) ??
      habit('indicator running-number') ??
      habit('indicator subject');
    const scripts = known ?? (this.#readsCyrillic(record, callNumber) ? 7 : 1);
    // Indicators come in pairs with the same scripts: odd for running numbers, even for subjects.
    const indicator = Math.ceil(scripts / 2) * 2 - (arrangement === 'subject' ? 0 : 1);
    if (!known) doubts.push({ path: '/2', text: this.#words.indicator(indicator) });
    return indicator;
  }

  /** Serbian libraries use both scripts, so there the title decides. */
  #readsCyrillic(record: MarcRecord, callNumber: CallNumber): boolean {
    if (this.#renderer.languageOf(record) !== 'sr') return true;
    const { title = '' } = summarizeRecord(record, this.options);
    return CYRILLIC.test(title + Object.values(callNumber).join(''));
  }

  #addFormat(work: Work, arrangement: Arrangement): void {
    const { record, callNumber, settings, habit, doubts } = work;
    const isUsed = habit(`format ${arrangement}`);
    if (callNumber.format || settings.formats?.length === 0) return;
    if (!settings.formats) {
      if (isUsed) doubts.push({ path: 'd\\f', text: this.#words.noHeights });
      return;
    }
    if (arrangement === 'subject' && isUsed === false) return;
    const { dimensions = '' } = summarizeRecord(record);
    const height = heightOf(dimensions);
    const format = height && formatFor(height, settings.formats);
    if (format) callNumber.format = format;
    else doubts.push({ path: 'd\\f', text: this.#words.noFormat(dimensions) });
  }

  #addClass({ record, callNumber, settings, doubts }: Work): void {
    if (callNumber.udc) return;
    const found = classOf(record, settings.classFrom);
    if (!found) doubts.push({ path: 'd\\u', text: this.#words.noClass });
    else callNumber.udc = found.udc;
    if (found?.others.length)
      doubts.push({ path: 'd\\u', text: this.#words.classes(found.udc, found.others.join(', ')) });
  }

  /**
   * Adds the author and the title, with more of its words where another title has the usual ones.
   * It then returns that title's call number.
   */
  #addOwnHeading(work: Work, indicator: number): CallNumber | undefined {
    const { record, callNumber } = work;
    const given = { ...callNumber };
    const usual = this.#addHeading(work, indicator);
    if (!this.#headings.has(headingKey(callNumber))) return undefined;
    const own = readCopies(record).map((copy) => headingKey(copy.callNumber ?? {}));
    const isFree = (one: CallNumber): boolean =>
      !this.#headings.has(headingKey(one)) || own.includes(headingKey(one));
    if (isFree(callNumber)) return undefined;
    const taken = { ...callNumber };
    // A library that shows no title is not given one.
    for (let count = usual + 1; usual > 0 && count <= MOST_TITLE_WORDS; count++) {
      const longer = { ...given };
      this.#addHeading({ ...work, callNumber: longer }, indicator, count);
      if (!isFree(longer)) continue;
      Object.assign(callNumber, longer);
      break;
    }
    return taken;
  }

  /** Returns how many words of the title it was to take. */
  #addHeading(work: Work, indicator: number, count?: number): number {
    const { record, callNumber, settings, habit, doubts } = work;
    const language = this.#renderer.languageOf(record);
    const letters = transliteratorFor(language, this.options.words);
    const authorStyle = settings.authorStyle ?? habit('authorStyle') ?? 'SURNAME N.';
    const titleWords =
      count ??
      settings.titleWords ??
      habit('titleWords') ??
      (authorStyle === 'author-mark' ? 0 : 1);
    const style = { authorStyle, titleWords, scriptMarks: this.options.scriptMarks };
    const asSpelt = headingOf(record, style);
    const isAtHome = WORDS.every(
      ([key]) => isForeign(asSpelt[key] ?? '', key, record, { language, letters }) !== true,
    );
    // Latin `Ja` is one Bulgarian letter, but only for a reader who sees it in Cyrillic.
    const countsLetters =
      language !== 'bg' || indicatorScripts(String(indicator))?.part2 === 'cyrillic';
    const heading = isAtHome && countsLetters ? headingOf(record, { ...style, letters }) : asSpelt;
    const storeIn = isAtHome && (settings.storeIn ?? habit('storeIn'));
    for (const [element, reading] of WORDS) {
      const text = heading[element];
      if (text) callNumber[element] ??= storeIn ? stored(text, storeIn, letters[reading]) : text;
    }
    const text = authorStyle === 'author-mark' ? this.#words.authorMark : this.#words.noHeading;
    if (!callNumber.author) doubts.push({ path: 'd\\a', text });
    return titleWords;
  }

  /** The same indicator, or its fellow with a Latin part 2 if Cyrillic would garble the words. */
  #legible({ record, callNumber, doubts }: Work, indicator: number): number {
    if (indicatorScripts(String(indicator))?.part2 !== 'cyrillic') return indicator;
    const language = this.#renderer.languageOf(record);
    const table = { language, letters: transliteratorFor(language, this.options.words) };
    const verdicts = WORDS.map(([key]) => isForeign(callNumber[key] ?? '', key, record, table));
    const latin = Number(betterIndicator(String(indicator), ['part2']));
    if (verdicts.includes(true)) return latin;
    if (verdicts.includes('perhaps'))
      doubts.push({ path: '/2', text: this.#words.language(latin) });
    return indicator;
  }
}

import type { CallNumber } from '@signatura/holdings';
import type { CallNumberElement } from '../element.ts';
import type { ShelfmarkOptions } from '../options.ts';
import type { Ambiguity } from './ambiguity.ts';
import { partAuthorMark } from './author-mark.ts';
import { authorIn, couldBeTitle } from './heading.ts';
import { readMarks } from './marks.ts';
import { asFormat, isLowerCase, isUpperCase, opensNumber, splitWords } from './words.ts';

/**
 * How a display is read.
 *
 * @example
 * const options: ParseOptions = { digits: 'running-number' };
 */
export interface ParseOptions extends ShelfmarkOptions {
  /** What bare digits are. The default is a running number after a format, and UDC elsewhere. */
  readonly digits?: 'udc' | 'running-number';
}

/**
 * A display as elements, with each guess that the reading needed.
 *
 * @example
 * const { copies }: ParsedCallNumber = parseCallNumber('Ч II 5 а-ц');
 * copies.map(({ duplicate }) => duplicate); // ['а', 'б', 'ц']
 */
export interface ParsedCallNumber {
  /** In the script typed. Where the display stands for several copies, the first. */
  readonly callNumber: CallNumber;
  /** One for each duplicate mark: `а-ц` gives three. */
  readonly copies: readonly CallNumber[];
  /** Empty when the text has only one reading. */
  readonly ambiguities: readonly Ambiguity[];
}

/** Digits, perhaps with a letter, and then the numbering. */
const RUNNING = /^(\d+\p{L}?)(?:([\\/])(.+))?$/u;
/** Running numbers that look like UDC: `100-2`, `12.345`. */
const PUNCTUATED = /^(\d+(?:[.,'’]\d{3})+(?:-\d+)?|\d+-\d+)(?:([\\/])(.+))?$/;
/** UDC has its point after the third digit, or before a nought. */
const POINTED_AS_UDC = /^(?:\d{3}\.|\d+\.0)/;
const BARE_DIGITS = /^\d+$/;

/** No author follows, so the number may be a running one. */
function standsAlone(words: readonly string[]): boolean {
  return words.slice(1).every((word) => !isUpperCase(word) || word.length < 2);
}

/** A display on its way to elements: each step takes words from one end. */
class Reading {
  readonly found: { -readonly [Element in CallNumberElement]?: string } = {};
  readonly ambiguities: Ambiguity[] = [];
  marks: string[] = [];

  constructor(
    readonly words: string[],
    readonly options: ParseOptions,
  ) {}

  take(
    readAs: CallNumberElement,
    text: string | undefined,
    couldBe?: CallNumberElement | false,
  ): void {
    if (!text) return;
    this.found[readAs] = text;
    if (couldBe) this.ambiguities.push({ text, readAs, couldBe });
  }

  /** Where the class or running number stands. A location may be a number too: `01 II 345`. */
  #numberAt(): number {
    const { words } = this;
    const formatAt = words.findIndex(
      (word, at) => asFormat(word) && RUNNING.test(words[at + 1] ?? ''),
    );
    const numbered =
      BARE_DIGITS.test(words[0] ?? '') &&
      (formatAt === 1 || (formatAt === 2 && isLowerCase(words[1] ?? '')));
    return numbered ? formatAt + 1 : words.findIndex(opensNumber);
  }

  readPrefix(): void {
    const { words } = this;
    const numberAt = this.#numberAt();
    const prefix = words.splice(0, numberAt >= 0 ? numberAt : this.#prefixWithoutNumber());
    const last = prefix.at(-1) ?? '';
    const format = asFormat(last);
    // One letter may be a location or a mark. Only a running number right after makes it a format.
    const [number = ''] = words;
    const punctuated = prefix.length > 1 && PUNCTUATED.test(number) && !POINTED_AS_UDC.test(number);
    const isRunning = (RUNNING.test(number) || punctuated) && standsAlone(words);
    if (format && (last.length > 1 || prefix.length > 2 || isRunning)) {
      prefix.pop();
      const doubtful =
        last.length === 1 && prefix.length < 2 && (prefix.length === 0 || isLowerCase(last));
      this.take(
        'format',
        format,
        doubtful && (prefix.length === 0 ? 'sublocation' : 'internalMark'),
      );
    } else if (format)
      this.ambiguities.push({
        text: last,
        readAs: prefix.length > 1 ? 'internalMark' : 'sublocation',
        couldBe: 'format',
      });
    const [location = '', ...mark] = prefix;
    const lone = mark.length === 0 && isLowerCase(location) && 'internalMark';
    const glued = numberAt < 0 && /\d{3}/.test(location) && 'runningNumber';
    const open = !this.found.format && (numberAt >= 0 || words.length === 0);
    const title = open && couldBeTitle(prefix, numberAt >= 0) && 'title';
    this.take('sublocation', location, opensNumber(location) ? 'udc' : glued || title || lone);
    this.take('internalMark', mark.join(' '), mark.length > 1 && 'sublocation');
  }

  /** Fiction is shelved by author alone: `R od ANDRIĆ I. Prokleta`. */
  #prefixWithoutNumber(): number {
    const { words } = this;
    const marked = isLowerCase(words[1] ?? '') ? 2 : 1;
    const length = asFormat(words[marked] ?? '') ? marked + 1 : marked;
    if (words.length > length) {
      this.ambiguities.push({ text: words[0] ?? '', readAs: 'sublocation', couldBe: 'author' });
    }
    return length;
  }

  /** Takes a number such as `100-2` as the running one, where a format or the option speaks for that. */
  #readPunctuated(): void {
    const { words, options, found } = this;
    const [word = ''] = words;
    const [, number, joint, numbering] = PUNCTUATED.exec(word) ?? [];
    if (number === undefined || !standsAlone(words)) return;
    const told = joint === '\\' || options.digits === 'running-number';
    if (!told && (options.digits || !found.format)) return;
    if (!told && POINTED_AS_UDC.test(word)) {
      this.ambiguities.push({ text: word, readAs: 'udc', couldBe: 'runningNumber' });
      return;
    }
    words.shift();
    this.take('runningNumber', number, !told && 'udc');
    this.take('numbering', numbering);
  }

  readNumber(): void {
    const { words, options, found } = this;
    const [word = '', next = ''] = words;
    const [, number, joint, numbering] = RUNNING.exec(word) ?? [];
    const implied = found.format !== undefined || (BARE_DIGITS.test(word) && opensNumber(next));
    const running =
      joint === '\\' || (options.digits ? options.digits === 'running-number' : implied);
    if (number !== undefined && running) {
      words.shift();
      const guessed = !found.format && !options.digits && joint !== '\\';
      this.take('runningNumber', number, guessed && 'volume');
      this.take('numbering', numbering);
    } else this.#readPunctuated();
    const [first = ''] = words;
    if (!opensNumber(first)) return;
    const bare = BARE_DIGITS.test(first);
    if (found.runningNumber === undefined) {
      const alone = standsAlone(words);
      this.take('udc', words.shift(), bare && alone && !options.digits && 'runningNumber');
    } else if (bare && found.format && (words.length === 1 || opensNumber(words[1] ?? ''))) {
      this.take('volume', words.shift(), 'udc');
    }
    // With both a running number and a class, only the indicator says which the shelf goes by.
    if (found.runningNumber && opensNumber(words[0] ?? ''))
      this.take('udc', words.shift(), 'volume');
  }

  readDuplicates(): void {
    const numberAt = this.#numberAt();
    const read = numberAt >= 0 && readMarks(this.words.slice(numberAt), this.options);
    if (!read) return;
    this.marks = read.marks;
    this.words.splice(-read.length);
    this.take('duplicate', read.marks[0], read.doubtful && 'title');
  }

  /** The author is in capitals and the title is not. In one case throughout, initials end the author. */
  readRest(): void {
    const { words, found } = this;
    const [first] = words;
    if (first === undefined) return;
    if (found.runningNumber && !found.udc) {
      const mark = words.length === 1 && first.length === 1 && !asFormat(first);
      if (mark && !found.duplicate) this.take('duplicate', first, 'volume');
      else if (isUpperCase(first) && !asFormat(first) && !words.some(opensNumber))
        this.#readHeading('volume');
      else
        this.take(
          'volume',
          [found.volume ?? [], words].flat().join(' '),
          words.length > 1 ? 'title' : /^\p{Ll}{2}$/u.test(first) && 'duplicate',
        );
    } else this.#readHeading(false);
  }

  #readHeading(doubt: CallNumberElement | false): void {
    const { length, sure } = authorIn(this.words);
    this.take('author', this.words.slice(0, length).join(' '), doubt || (!sure && 'title'));
    this.take('title', this.words.slice(length).join(' '));
  }
}

/**
 * Reads what a catalogue shows or a reader types, in either script, back into elements.
 *
 * @example
 * parseCallNumber('Č-II-0154').callNumber;
 * // { sublocation: 'Č', format: 'II', runningNumber: '0154' }
 */
export function parseCallNumber(display: string, options: ParseOptions = {}): ParsedCallNumber {
  if (typeof display !== 'string')
    throw new TypeError('parseCallNumber takes a display as a string.');
  const words = partAuthorMark(splitWords(display), options.digits === 'running-number');
  const reading = new Reading(words, options);
  reading.readDuplicates();
  reading.readPrefix();
  reading.readNumber();
  reading.readRest();
  const { found: callNumber, marks, ambiguities } = reading;
  const copies =
    marks.length > 1 ? marks.map((duplicate) => ({ ...callNumber, duplicate })) : [callNumber];
  return { callNumber, copies, ambiguities };
}

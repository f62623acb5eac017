import type { CheckDigit, Scheme } from './check-digits.ts';
import { asSent, type Keyboard } from './keyboards.ts';
import { type NumberFinder, withoutFormatting } from './number-finder.ts';

/** What is known of a library's barcodes. Whatever is left out is told from the scans. */
export interface ScanOptions {
  /** What stands before each number. The empty text says that nothing does. */
  readonly barcodePrefix?: string;
  /** The check digit that follows each number, or `none`. */
  readonly barcodeCheckDigit?: CheckDigit;
  /** The keyboard layout that was on while the scanner typed. */
  readonly keyboard?: Keyboard;
}

export interface Check {
  readonly scheme: Scheme;
  /** Scans of these lengths have the check digit. Others were typed, or are from other labels. */
  readonly lengths: ReadonlySet<number>;
  /** The lengths at which too many scans pass the check for it to be chance. */
  readonly proven: ReadonlySet<number>;
  readonly isStated: boolean;
}

/** One way to get from what a scanner typed to the numbers of copies. */
export interface Reading {
  readonly keyboard: Keyboard;
  /** The layout was on for only a part of the list. */
  readonly switches?: boolean;
  /** Codabar's start and stop letters are dropped. */
  readonly codabar: boolean;
  readonly check?: Check;
  readonly prefixes: readonly string[];
  readonly prefixIsStated: boolean;
}

/** The symbology mark that scanners can send first, and the stars of Code 39. */
const FRAME = /^\][A-Za-z]\d|^\*(?=.+\*$)|(?<=^\*.+)\*$/g;
export const CODABAR: RegExp = /^(?:[A-D](?=.+[A-D]$)|[TNE*](?=.+[TNE*]$))(\d[\d$:/.+-]*).$/i;

/** Without what a scanner or a spreadsheet puts around any number. */
export function unframed(text: string, finder: NumberFinder<unknown>): string {
  return finder.has(text) ? text : withoutFormatting(text.replace(FRAME, ''));
}

/** What the bars hold, prefix and check digit included. */
export function contentOf(
  scan: string,
  { keyboard, codabar }: Pick<Reading, 'keyboard' | 'codabar'>,
  finder: NumberFinder<unknown>,
): string {
  const text = unframed(asSent(scan, keyboard), finder);
  return codabar && !finder.has(text) ? (CODABAR.exec(text)?.[1] ?? text) : text;
}

function withoutPrefix(text: string, reading: Reading, finder: NumberFinder<unknown>): string {
  // Caps Lock changes the case of a prefix.
  const prefix = reading.prefixes.find(
    (start) =>
      text.length > start.length &&
      text.slice(0, start.length).toUpperCase() === start.toUpperCase(),
  );
  if (prefix === undefined) return text;
  const rest = text.slice(prefix.length).trim();
  return finder.has(text) && !(reading.prefixIsStated && finder.has(rest)) ? text : rest;
}

function numbersIn(content: string, reading: Reading, finder: NumberFinder<unknown>): string[] {
  const { check } = reading;
  const bare = (text: string): string => withoutPrefix(text, reading, finder);
  const { length } = content;
  if (!check?.lengths.has(length)) return [bare(content)];
  const isStored = finder.hasExactly(content);
  const isProven = check.proven.has(length);
  // No EAN has this length, so the number was typed, and passes the check by chance.
  const { name, lengths } = check.scheme;
  if (isStored && !isProven && name === 'ean' && !lengths.includes(length)) return [content];
  const numbers = check.scheme.bodies(content).map(bare);
  // Signatura's own labels have no check digit, and may be as long as labels that have one.
  const isOurs = isStored && !finder.hasExactly(bare(content.slice(0, -1)));
  if (numbers.length === 0) return isOurs ? [content] : [];
  // Beside labels of another length, a stored number may have been typed, whatever is stated.
  const inDoubt = !isProven && (check.isStated && check.proven.size === 0 ? isOurs : isStored);
  return inDoubt || (isStored && !numbers.some((number) => finder.has(number)))
    ? [...numbers, content]
    : numbers;
}

/**
 * The stored numbers that one scan may stand for, or else the unknown number that it holds.
 * Nothing if its check digit is wrong.
 */
export function readScan(scan: string, reading: Reading, finder: NumberFinder<unknown>): string[] {
  const under = (keyboard: Keyboard): string[] =>
    numbersIn(contentOf(scan, { keyboard, codabar: reading.codabar }, finder), reading, finder);
  const numbers = under(reading.keyboard);
  if (reading.switches) numbers.push(...under('us'));
  if (numbers.length < 2) return numbers;
  const known = [...new Set(numbers)].filter((number) => finder.has(number));
  return known.length > 0 ? known : numbers.slice(0, 1);
}

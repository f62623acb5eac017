import { SCHEMES, type Scheme } from './check-digits.ts';
import { asSent, KEYBOARDS, type Keyboard } from './keyboards.ts';
import type { NumberFinder } from './number-finder.ts';
import { inferPaddedPrefix, inferPrefixes, PUBLISHERS_BARCODE } from './prefixes.ts';
import {
  type Check,
  CODABAR,
  contentOf,
  type Reading,
  readScan,
  type ScanOptions,
} from './reading.ts';

export interface JudgeOptions extends ScanOptions {
  /** For a list that changes records: a prefix with digits needs a check digit, or to be stated. */
  readonly wary?: boolean;
}

/** A reading, and how well it explains the scans. */
export interface Candidate {
  readonly reading: Reading;
  /** How many different scans name a copy. */
  readonly found: number;
  /** The different scans that pass the reading's check. */
  readonly checked: readonly string[];
}

/** One number in ten passes a check by chance, so three in a row are a sign and five are proof. */
export const SIGN = 3;
export const PROOF = 5;

const LATIN_KEYBOARDS: readonly Keyboard[] = ['us', 'qwertz'];

type Finder = NumberFinder<unknown>;

/** Labels of one kind have one length, so each length is judged by itself. */
function byLength(contents: readonly string[]): Map<number, string[]> {
  const groups = new Map<number, string[]>();
  for (const content of contents) {
    const group = groups.get(content.length);
    if (group) group.push(content);
    else groups.set(content.length, [content]);
  }
  return groups;
}

/** The scans that pass a check, unless they are fewer than `least`. */
function passing(scheme: Scheme, scans: readonly string[], least: number): string[] | undefined {
  const passed: string[] = [];
  let failed = 0;
  for (const scan of scans) {
    if (scheme.bodies(scan).length > 0) passed.push(scan);
    else if (scans.length - ++failed < least) return undefined;
  }
  return passed;
}

/** How many of the scans of one length must pass a check, for that length to have it. */
function leastToPass(count: number, isStated: boolean, isPrescribed: boolean): number {
  if (isStated) return isPrescribed && count < SIGN ? 0 : count / 2;
  // A smaller share will do where so many cannot pass by chance, or a standard has that length.
  return Math.min(count * 0.75, Math.max(isPrescribed ? 2 : PROOF + 1, count * 0.6));
}

function checkOf(
  scheme: Scheme,
  groups: ReadonlyMap<number, readonly string[]>,
  isStated: boolean,
): [Check, string[]] {
  const kept = [...groups].flatMap(([length, scans]) => {
    const isPrescribed = scheme.lengths.includes(length) && length > 8;
    const passed = passing(scheme, scans, leastToPass(scans.length, isStated, isPrescribed));
    return passed ? [[length, passed] as const] : [];
  });
  const proven = kept.filter(([, passed]) => passed.length >= SIGN);
  const [lengths, sure] = [kept, proven].map((some) => new Set(some.map(([length]) => length)));
  return [
    { scheme, lengths: lengths ?? new Set(), proven: sure ?? new Set(), isStated },
    kept.flatMap(([, passed]) => passed),
  ];
}

function keyboardsFor(scans: readonly string[], stated: Keyboard | undefined): readonly Keyboard[] {
  if (stated) return [stated];
  const lettered = scans.filter((scan) => /\D/.test(scan));
  const byResult = new Map<string, Keyboard>();
  const hasCyrillic = lettered.some((scan) => /\p{sc=Cyrillic}/u.test(scan));
  // The Russian layout types a slash as a point, and so leaves no Cyrillic in `1/2024`.
  const russian = lettered.some((scan) => scan.includes('.')) ? (['ru'] as const) : [];
  for (const keyboard of hasCyrillic ? KEYBOARDS : [...LATIN_KEYBOARDS, ...russian]) {
    const result = lettered.map((scan) => asSent(scan, keyboard)).join('\n');
    if (!byResult.has(result)) byResult.set(result, keyboard);
  }
  return [...byResult.values()];
}

function prefixChoices(
  bodies: readonly string[],
  isChecked: boolean,
  finder: Finder,
  { barcodePrefix, wary }: JudgeOptions,
): string[][] {
  if (barcodePrefix !== undefined) return [[barcodePrefix]];
  const inferred = inferPrefixes(bodies, finder);
  if (wary && !isChecked) return [inferred.filter((prefix) => !/\d/.test(prefix))];
  const padded = inferPaddedPrefix(bodies, finder, isChecked ? 1 : 2);
  return padded === undefined ? [inferred] : [inferred, [padded]];
}

/** Every reading that is worth weighing. The first takes the scans most nearly as they stand. */
export function candidatesFor(
  all: readonly string[],
  finder: Finder,
  options: JudgeOptions,
): Candidate[] {
  const { barcodeCheckDigit: stated, barcodePrefix } = options;
  const numbered = all.filter((scan) => /\d/.test(scan) || finder.has(scan));
  const scans = [...new Set(numbered)];
  const schemes = SCHEMES.filter(({ name }) => name === stated);
  const names = (scan: string, reading: Reading): boolean =>
    readScan(scan, reading, finder).some((number) => finder.has(number));
  const count = (reading: Reading): number => scans.filter((scan) => names(scan, reading)).length;

  function weigh(start: Omit<Reading, 'prefixes'>, bodies: string[], checked: string[]): Candidate {
    const choices = prefixChoices(bodies, start.check !== undefined, finder, options);
    const best = choices
      .map((prefixes) => ({ ...start, prefixes }))
      .map((reading) => ({ reading, found: count(reading), checked }))
      .reduce((a, b) => (b.found > a.found ? b : a));
    if (start.keyboard === 'us' || options.keyboard) return best;
    const reading = { ...best.reading, switches: true };
    const found = count(reading);
    return found > best.found ? { reading, found, checked } : best;
  }

  return keyboardsFor(scans, options.keyboard).flatMap((keyboard) => {
    const bare = { keyboard, codabar: false };
    const framed = scans.some((scan) => CODABAR.test(contentOf(scan, bare, finder)));
    return (framed ? [false, true] : [false]).flatMap((codabar) => {
      const start = { keyboard, codabar, prefixIsStated: barcodePrefix !== undefined };
      const contents = numbered.map((scan) => contentOf(scan, start, finder));
      const isAsTyped = contents.every((content, at) => content === numbered[at]);
      const ours = (isAsTyped ? scans : [...new Set(contents)]).filter(
        (text) => !PUBLISHERS_BARCODE.test(text) || stated,
      );
      const groups = byLength(ours);
      const under = (some: readonly Scheme[], isStated: boolean): Candidate[] =>
        some.flatMap((scheme) => {
          const [check, checked] = checkOf(scheme, groups, isStated);
          if (check.lengths.size === 0) return [];
          const bodies = checked.flatMap((content) => scheme.bodies(content).slice(0, 1));
          return weigh({ ...start, check }, bodies, checked);
        });
      const asStated = under(schemes, true);
      if (asStated.length > 0) return asStated;
      // Labels that fail the stated check, and are not ours either, may have another.
      const isOpen =
        !stated ||
        (stated !== 'none' &&
          ours.some((text) => text.startsWith('0') && !finder.hasExactly(text)));
      return [weigh(start, contents, []), ...(isOpen ? under(SCHEMES, false) : [])];
    });
  });
}

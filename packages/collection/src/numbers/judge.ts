import { type Candidate, candidatesFor, type JudgeOptions, PROOF, SIGN } from './candidates.ts';
import { CHECK_DIGITS } from './check-digits.ts';
import { KEYBOARDS } from './keyboards.ts';
import type { NumberFinder } from './number-finder.ts';
import { type Reading, readScan, type ScanOptions } from './reading.ts';

/** Another reading that fits, and a scan on which the two part. */
export interface Doubt {
  readonly rival: Reading;
  readonly scan: string;
  /** The number of the copy under the chosen reading, and under the rival. */
  readonly numbers: readonly [string, string];
  /** The rival fits so well that the list must not be used. */
  readonly isGrave: boolean;
}

export interface Verdict {
  readonly reading: Reading;
  readonly doubt?: Doubt | undefined;
  /** A scan that shows what the reading does, where it assumes what nobody stated. */
  readonly example?: readonly [scan: string, number: string] | undefined;
}

type Finder = NumberFinder<unknown>;
type Evidence = 'enough' | 'some' | 'none';

/** A reading fits as well as another if it finds this share of the other's copies. */
const AS_WELL = 0.9;

function expectScanOptions({ barcodeCheckDigit, keyboard }: ScanOptions): void {
  const choices: [string, string | undefined, readonly string[]][] = [
    ['barcodeCheckDigit', barcodeCheckDigit, CHECK_DIGITS],
    ['keyboard', keyboard, KEYBOARDS],
  ];
  for (const [name, value, known] of choices) {
    if (value !== undefined && !known.includes(value))
      throw new RangeError(`"${name}" is ${JSON.stringify(value)}. Use ${known.join(', ')}.`);
  }
}

/** How much of each scan a reading sets aside on a guess. Zeros that pad a number do not count. */
function guessedLength({ reading }: Candidate): number {
  const guessed = reading.prefixIsStated ? [] : reading.prefixes;
  return Math.max(0, ...guessed.map((prefix) => prefix.replace(/(?<=[^0])0+$/, '').length));
}

/**
 * Whether `a` needs less guessing than `b`. `СД1011` is more likely the copy SD1011, typed under
 * a Cyrillic layout, than the copy 1011 behind an unknown prefix.
 */
function explainsMore(a: Candidate, b: Candidate): boolean {
  const hasOwnEvidence =
    a.reading.keyboard !== b.reading.keyboard || (a.reading.check && !b.reading.check);
  return Boolean(hasOwnEvidence) && guessedLength(a) < guessedLength(b);
}

/** How far the scans themselves bear out a check digit that nobody stated. */
function evidenceFor({ reading, checked }: Candidate, finder: Finder): Evidence {
  const { check } = reading;
  if (!check || check.isStated) return 'enough';
  const { scheme, lengths } = check;
  const stored = checked.filter((content) => finder.hasExactly(content));
  if (stored.length > checked.length / 2) {
    if (checked.length < SIGN) return 'none';
    // Where the records hold the check digit too, it is a part of the number.
    const alike = finder.numbers.filter(({ length }) => lengths.has(length));
    if (alike.filter((number) => scheme.bodies(number).length > 0).length > alike.length / 2)
      return 'none';
  }
  if (checked.length >= PROOF) return 'enough';
  // A stored number, with or without its zeros, is no evidence: it is right as it stands.
  const odd = checked.filter(
    (content) => !finder.hasExactly(content) && (content.startsWith('0') || !finder.has(content)),
  );
  if (odd.length >= SIGN || odd.some(({ length }) => scheme.lengths.includes(length)))
    return 'enough';
  // A letter or a sign after the digits is most likely a check character.
  if (odd.some((content) => /\d\D$/.test(content) && content.length > PROOF)) return 'enough';
  // Only one number in 43 passes Code 39's check by chance, so two are enough.
  if (scheme.name === 'mod-43' && odd.length > 1) return 'enough';
  // Zeros that the records lack come from someone else's label, which may well have a check digit.
  return checked.length >= SIGN || odd.some((content) => content.startsWith('0')) ? 'some' : 'none';
}

/**
 * How far a check digit remains a rival though it finds fewer copies. A misread label, or a book
 * that the export lacks, is lost to the true reading, while a false one may still find it a copy.
 */
function standingOf(other: Candidate, best: Candidate, finder: Finder): Evidence {
  const { reading, checked, found } = other;
  if (found >= best.found * AS_WELL) return 'enough';
  if (!reading.check || best.reading.check) return 'none';
  const odd = checked.filter((content) => content.startsWith('0') && !finder.hasExactly(content));
  if (odd.length >= PROOF) return 'enough';
  const { lengths } = reading.check.scheme;
  const prescribed = odd.filter(({ length }) => lengths.includes(length));
  const isSign = odd.length >= SIGN || prescribed.length > 1;
  return isSign || (checked.length >= PROOF && found > best.found / 2) ? 'some' : 'none';
}

/**
 * Decides how a list's scans are read, by what explains the list as a whole. `readScan` then
 * answers any scan under the verdict's reading.
 */
export function judgeScans(
  scans: readonly string[],
  finder: Finder,
  options: JudgeOptions = {},
): Verdict {
  expectScanOptions(options);
  const all = candidatesFor(scans, finder, options).map((candidate) => ({
    ...candidate,
    evidence: evidenceFor(candidate, finder),
  }));
  const sound = all.filter(({ evidence }) => evidence === 'enough');
  const best = sound.reduce((a, b) =>
    b.found > a.found || (b.found > 0 && b.found === a.found && explainsMore(b, a)) ? b : a,
  );
  const { reading } = best;
  const numberOf = (scan: string, under: Reading): string | undefined =>
    readScan(scan, under, finder).find((number) => finder.has(number));

  function doubtFrom(other: Candidate, isGrave: boolean): Doubt | undefined {
    for (const scan of scans) {
      const [ours, theirs] = [numberOf(scan, reading), numberOf(scan, other.reading)];
      if (ours === undefined || theirs === undefined) continue;
      const [a, b] = [ours, theirs].map((number) => finder.find(number, true)[0]);
      const numbers = [finder.asStored(ours), finder.asStored(theirs)] as const;
      if (a !== b) return { rival: other.reading, scan, numbers, isGrave };
    }
    return undefined;
  }

  const doubts = all.flatMap((other) => {
    if (other === best || other.evidence === 'none' || explainsMore(best, other)) return [];
    const standing = standingOf(other, best, finder);
    if (other.found === 0 || standing === 'none') return [];
    // A layout is suspected only where it finds what the scans as typed do not.
    const asTyped = sound.find((each) => each.reading.keyboard === 'us');
    if (other.reading.keyboard !== 'us' && asTyped && other.found <= asTyped.found) return [];
    if (other.reading.keyboard !== reading.keyboard && other.found < best.found) return [];
    return doubtFrom(other, other.evidence === 'enough' && standing === 'enough') ?? [];
  });
  const assumes =
    (reading.check && !reading.check.isStated) ||
    (reading.keyboard !== 'us' && !options.keyboard) ||
    (guessedLength(best) > 0 && (options.wary || reading.prefixes.some((text) => /\d/.test(text))));
  const shown = assumes
    ? scans.find((scan) => (numberOf(scan, reading) ?? scan) !== scan)
    : undefined;
  return {
    reading,
    doubt: doubts.find(({ isGrave }) => isGrave) ?? doubts[0],
    example:
      shown === undefined ? undefined : [shown, finder.asStored(numberOf(shown, reading) ?? '')],
  };
}

import type { Finding, Locale, Severity } from '@signatura/records';
import { type Cause, MESSAGES, type ScanMessages } from '../messages/index.ts';
import type { ListedNumber, ReadNumbers } from './column.ts';
import type { Doubt, Verdict } from './judge.ts';
import type { NumberFinder } from './number-finder.ts';
import { PUBLISHERS_BARCODE } from './prefixes.ts';
import type { Reading } from './reading.ts';

type ListName = keyof ScanMessages['lists'];

const MOST_NAMED = 5;
const FEWEST_UNKNOWN = 3;

/** Names the first few of the copies that share a number, and counts the rest. */
export function someOf<T>(
  items: readonly T[],
  nameOf: (item: T) => string,
  separator: string,
  locale: Locale = 'en',
): string {
  const names = items.slice(0, MOST_NAMED).map(nameOf).join(separator);
  const rest = items.length - MOST_NAMED;
  return rest > 0 ? `${names} ${MESSAGES[locale].scans.more(rest)}` : names;
}

function finding(rule: string, severity: Severity, ...sentences: string[]): Finding {
  return { record: '', path: '', rule, severity, message: sentences.filter(Boolean).join(' ') };
}

function inWords(reading: Reading, words: ScanMessages, rival?: Reading): string {
  const { keyboard, codabar, prefixes, check } = reading;
  const steps = [
    keyboard !== 'us' && words.keyboard(keyboard),
    codabar && words.codabar,
    prefixes[0] && words.prefix(prefixes.slice(0, MOST_NAMED).join(', ')),
    check ? words.check(check.scheme.name) : rival?.check && words.noCheck,
  ];
  return steps.filter(Boolean).join(', ') || words.asTyped;
}

/** The flag that chooses a reading over its rival. */
function flagFor(reading: Reading, rival: Reading): string {
  const name = reading.check?.scheme.name;
  if (name !== rival.check?.scheme.name) return `--check-digit ${name ?? 'none'}`;
  if (reading.keyboard !== rival.keyboard) return `--keyboard ${reading.keyboard}`;
  return `--prefix "${reading.prefixes[0] ?? ''}"`;
}

function twoReadings(reading: Reading, doubt: Doubt, list: string, words: ScanMessages): Finding {
  const { rival, scan, numbers, isGrave } = doubt;
  const one = words.copy(numbers[0], inWords(reading, words, rival));
  const other = words.copy(numbers[1], inWords(rival, words, reading));
  return finding(
    'two-readings',
    isGrave ? 'error' : 'warning',
    words.twoReadings(list, scan, one, other),
    isGrave ? '' : words.firstTaken,
    words.remedy(flagFor(reading, rival), flagFor(rival, reading)),
    reading.check || rival.check ? words.inProfile : '',
  );
}

/** What was assumed in reading a list. With an error among them, the list must not be used. */
export function verdictFindings(
  { reading, doubt, example }: Verdict,
  name: ListName,
  locale: Locale = 'en',
): Finding[] {
  const words = MESSAGES[locale].scans;
  const list = words.lists[name];
  if (doubt) return [twoReadings(reading, doubt, list, words)];
  if (!example) return [];
  const copy = words.copy(example[1], inWords(reading, words));
  return [finding('assumed-reading', 'warning', words.assumed(list, example[0], copy))];
}

function causeOf(unknown: readonly ListedNumber<unknown>[], finder: NumberFinder<unknown>): Cause {
  const most = (test: (number: string) => boolean): boolean =>
    unknown.filter(({ number }) => test(number)).length > unknown.length / 2;
  if (most((number) => PUBLISHERS_BARCODE.test(number))) return 'publisher';
  if (most((number) => /^\d[.,]?\d*E\+\d+$/i.test(number))) return 'rounded';
  if (unknown.filter(({ failsCheck }) => failsCheck).length > unknown.length / 2) return 'check';
  const characters = new Set<string>();
  let longest = 0;
  for (const number of finder.numbers) {
    longest = Math.max(longest, number.length);
    for (const character of number) characters.add(character);
  }
  const isStray = (character: string): boolean =>
    /[^ -~]|'/.test(character) && !characters.has(character);
  if (most((number) => [...number].some(isStray))) return 'keyboard';
  return longest > 0 && most(({ length }) => length > longest) ? 'longer' : 'other';
}

/** What was assumed in reading a list. If most of it names no copy, the likely cause comes first. */
export function listFindings<T>(
  { listed, verdict }: ReadNumbers<T>,
  finder: NumberFinder<T>,
  name: ListName,
  locale: Locale = 'en',
): Finding[] {
  const words = MESSAGES[locale].scans;
  const findings = verdictFindings(verdict, name, locale);
  const unknown = listed.filter(({ matches }) => matches.length === 0);
  const isMost = unknown.length > listed.length / 2;
  if (!isMost || unknown.length < Math.min(FEWEST_UNKNOWN, Math.max(2, listed.length)))
    return findings;
  const example = unknown[0]?.number.slice(0, 40) ?? '';
  const count = words.fewMatches(words.lists[name], unknown.length, listed.length, example);
  return [
    finding('few-matches', 'warning', count, words.causes[causeOf(unknown, finder)]),
    ...findings,
  ];
}

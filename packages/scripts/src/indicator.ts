import type { Script } from './alphabets.ts';

export interface IndicatorScripts {
  /** The location: `\l`, `\i` and a redirection's `\E`. */
  readonly part1: Script;
  /** The place on the shelf: `\n`, `\s`, `\x`, `\d`, `\u`, `\a` and `\5`. */
  readonly part2: Script;
  readonly arrangement: 'running-number' | 'subject';
}

const INDICATORS: ReadonlyMap<string, IndicatorScripts> = new Map([
  ['1', { part1: 'latin', part2: 'latin', arrangement: 'running-number' }],
  ['2', { part1: 'latin', part2: 'latin', arrangement: 'subject' }],
  ['3', { part1: 'latin', part2: 'cyrillic', arrangement: 'running-number' }],
  ['4', { part1: 'latin', part2: 'cyrillic', arrangement: 'subject' }],
  ['5', { part1: 'cyrillic', part2: 'latin', arrangement: 'running-number' }],
  ['6', { part1: 'cyrillic', part2: 'latin', arrangement: 'subject' }],
  ['7', { part1: 'cyrillic', part2: 'cyrillic', arrangement: 'running-number' }],
  ['8', { part1: 'cyrillic', part2: 'cyrillic', arrangement: 'subject' }],
]);

/** What indicator 2 of 996, 997 and 998 says; undefined when it is blank or unknown. */
export function indicatorScripts(indicator: string): IndicatorScripts | undefined {
  return INDICATORS.get(indicator);
}

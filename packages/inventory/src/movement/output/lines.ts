import { createCodeBook } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { labeller } from '../../columns/column.ts';
import { showDate } from '../../columns/date-cell.ts';
import { MESSAGES } from '../../messages/index.ts';
import type { Line } from '../../output/sums.ts';
import { type MovementBalance, SIDES, type Side } from '../accounts.ts';
import { settingOf } from '../build.ts';
import type { Movement } from '../types.ts';

export interface NamedBreakdown {
  readonly title: string;
  readonly lines: readonly (readonly [label: string, balance: MovementBalance])[];
}

/** Its year, if the period is one calendar year. */
export function yearOf({ since, until }: Movement): string | undefined {
  const year = since.slice(0, 4);
  return since === `${year}-01-01` && until === `${year}-12-31` ? year : undefined;
}

export function periodInWords(movement: Movement, language: Locale): string {
  return `${showDate(movement.since, language)} – ${showDate(movement.until, language)}`;
}

export function sideNames({ since, until }: Movement, language: Locale): Record<Side, string> {
  const { movement, words } = MESSAGES[language];
  return {
    opening: movement.opening(showDate(since, language)),
    added: movement.added,
    writtenOff: words.writtenOff,
    closing: movement.closing(showDate(until, language)),
  };
}

/** The four lines of the balance, and then the copies that are outside it, if there are any. */
export function balanceLines(movement: Movement, language: Locale): Line[] {
  const names = sideNames(movement, language);
  const lines = SIDES.map((side): Line => [names[side], movement[side]]);
  if (movement.apart.copies > 0) lines.push([MESSAGES[language].movement.apart, movement.apart]);
  return lines;
}

export function methodNamer(movement: Movement, language: Locale): (code?: string) => string {
  const codes = createCodeBook(settingOf(movement).options);
  return labeller('acquisitionMethod', { codes, language, isFull: false });
}

/** By location, method, funder and class. */
export function namedBreakdowns(movement: Movement, language: Locale): NamedBreakdown[] {
  const { words, movement: own } = MESSAGES[language];
  const method = methodNamer(movement, language);
  const shown = settingOf(movement).shownLocations;
  function named<One extends MovementBalance>(
    title: string,
    lines: readonly One[],
    name: (line: One) => string,
  ): NamedBreakdown {
    return { title, lines: lines.map((line) => [name(line) || words.notStated, line]) };
  }
  const className = (digit: string): string => digit && `${digit} ${own.classes[Number(digit)]}`;
  return [
    named(own.byLocation, movement.byLocation, ({ location }) => shown.get(location) ?? location),
    named(words.byMethod, movement.byMethod, (line) => method(line.method)),
    named(words.byFunder, movement.byFunder, ({ funders }) => funders.join(' + ')),
    named(own.byClass, movement.byClass, (line) => className(line.class)),
  ];
}

const LAST_DIGITS = /^(.*?)(?<!\d)(\d{1,15})$/;

function follows(before: string, number: string): boolean {
  const [, series, digits] = LAST_DIGITS.exec(before) ?? [];
  const [, own, next] = LAST_DIGITS.exec(number) ?? [];
  // The digits that end `12/2024` are its year.
  return series === own && !series?.endsWith('/') && Number(next) === Number(digits) + 1;
}

/** Sorted inventory numbers as runs: `1–5`, `9`. */
export function runsOf(numbers: readonly string[]): string[] {
  const runs: [first: string, last: string][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run && follows(run[1], number)) run[1] = number;
    else runs.push([number, number]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}–${last}`));
}

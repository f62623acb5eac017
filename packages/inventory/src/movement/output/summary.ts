import { showCount } from '@signatura/documents/internal';
import { MESSAGES } from '../../messages/index.ts';
import { conversionsInWords, sumInWords } from '../../output/sums.ts';
import { SIDES } from '../accounts.ts';
import { settingOf } from '../build.ts';
import type { Movement } from '../types.ts';
import { balanceLines, namedBreakdowns, runsOf, sideNames } from './lines.ts';

const MOST_RUNS = 20;

/**
 * Returns the balance as lines for people, in the movement's locale. With `breakdowns`, the lines
 * by location, method, funder and class follow it.
 *
 * @example
 * formatMovementSummary(movement).split('\n')[2]; // => 'Written off: 1 copy; 10.00 EUR'
 */
export function formatMovementSummary(
  movement: Movement,
  { breakdowns = false }: { readonly breakdowns?: boolean } = {},
): string {
  const { locale = 'en', in: code = '' } = settingOf(movement).options;
  const { movement: own, conversion } = MESSAGES[locale];
  const balance = balanceLines(movement, locale);
  const lines = balance.map(([label, sum]) => `${label}: ${sumInWords(sum, locale)}`);
  if (movement.unplaced.length > 0) {
    const runs = runsOf(movement.unplaced.map(({ inventoryNumber }) => inventoryNumber));
    const some = [...runs.slice(0, MOST_RUNS), ...(runs.length > MOST_RUNS ? ['…'] : [])];
    lines.push(
      `${own.unplaced}: ${showCount(movement.unplaced.length, locale)} (${some.join(', ')})`,
    );
  }
  const converted = conversionsInWords(balance, locale).map((line) => `  ${line}`);
  if (converted.length > 0) lines.push(`${conversion.title(code)}:`, ...converted);
  const names = sideNames(movement, locale);
  for (const { title, lines: parts } of breakdowns ? namedBreakdowns(movement, locale) : []) {
    if (parts.length > 0) lines.push('', `${title}:`);
    for (const [label, part] of parts) {
      const sides = SIDES.filter((side) => side === 'closing' || part[side].copies > 0);
      lines.push(`  ${label}`);
      for (const side of sides) lines.push(`    ${names[side]}: ${sumInWords(part[side], locale)}`);
    }
  }
  // A line end or an escape in a funder's name must not reach a terminal.
  return lines.map((line) => line.replace(/[\p{Cc}\u00a0]/gu, ' ')).join('\n');
}

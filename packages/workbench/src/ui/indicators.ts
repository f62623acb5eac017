import { indicatorScripts } from '@signatura/scripts/internal';
import type { Messages } from '../messages/index.ts';
import type { Choices } from './controls.tsx';

/** The eight values of indicator 2 in words, and any other that a copy has. */
export function indicatorChoices(words: Messages, ...others: string[]): Choices<string> {
  return [...new Set([...'12345678', ...others])].map((indicator) => {
    const known = indicatorScripts(indicator);
    const name =
      known &&
      `${words.scriptPair(known.part1, known.part2)}, ${words.arrangements[known.arrangement]}`;
    return [indicator, name || indicator.trim() || '—'];
  });
}

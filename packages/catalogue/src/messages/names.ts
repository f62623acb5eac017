import type { Locale } from '@signatura/records';
import { type Label, lookUp } from '../coded/table.ts';
import { MESSAGES } from './index.ts';

/** A name from the manual's tables, in this language. */
export function inLocale([english, bulgarian]: Label, locale: Locale): string {
  const { names } = MESSAGES[locale];
  if (names === 'english') return english;
  return names === 'bulgarian' ? bulgarian : (lookUp<string>(names, english) ?? english);
}

import type { Locale } from '@signatura/records';
import type { EventType } from '../lifecycle/event-types.ts';
import type { CopyState } from '../table/code-lists.ts';
import { MESSAGES, type Messages } from './index.ts';

/** One text for each language. */
export type Translations = Readonly<Record<Locale, string>>;

export function inEveryLanguage(pick: (messages: Messages) => string): Translations {
  const pairs = Object.entries(MESSAGES).map(([locale, messages]) => [locale, pick(messages)]);
  return Object.fromEntries(pairs) as Translations;
}

export function stateName(state: CopyState, locale: Locale = 'en'): string {
  return MESSAGES[locale].states[state];
}

export function eventName(type: EventType, locale: Locale = 'en'): string {
  return MESSAGES[locale].events[type];
}

/** An event's name in every language, for reading what a librarian has typed. */
export function eventNames(type: EventType): string[] {
  return Object.values(MESSAGES).map(({ events }) => events[type]);
}

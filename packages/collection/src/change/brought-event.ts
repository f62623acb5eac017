import type { CopyEvent } from '@signatura/holdings';
import type { Locale } from '@signatura/records';
import { LineError } from '../events/line-error.ts';
import { APPENDED, changeBy, settingOf } from '../events/values.ts';
import { MESSAGES } from '../messages/index.ts';
import type { BroughtEvent, ChangeStep } from './types.ts';

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

/** Typed so that a new key of an event does not compile until it is here. */
// biome-ignore format: one list
const KEYS: Readonly<Record<KeyOfAny<ChangeStep>, true>> = {
  type: true, copy: true, date: true, edit: true, field: true, values: true, to: true, act: true,
  reason: true, issues: true, loanNumbers: true, claim: true,
  record: true, events: true, asIs: true, tag: true, fields: true,
};

/** A misspelt key would leave its data out of a change that is accepted. Throws a `LineError`. */
export function expectKnownKeys(step: ChangeStep, locale: Locale): void {
  for (const [key, value] of Object.entries(step)) {
    if (value !== undefined && !Object.hasOwn(KEYS, key))
      throw new LineError(MESSAGES[locale].change.unknownKey(key));
  }
}

/** The machine's event, with the field and the values made into its edit. Throws a `LineError`. */
export function eventOf(brought: BroughtEvent, locale: Locale = 'en'): CopyEvent {
  const { field, values = {}, edit, ...event } = brought;
  const words = MESSAGES[locale].events;
  // Only null removes a subfield. A value that is undefined was not given.
  const settings = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => settingOf(name, value, words));
  const wiped = settings.find(([{ path }, texts]) => APPENDED.includes(path) && texts.length === 0);
  if (wiped) throw new LineError(words.notesStay(wiped[0].path));
  if (!field && settings.length === 0) return { ...event, edit: edit ?? ((): void => {}) };
  const change = changeBy(settings);
  return {
    ...event,
    edit(draft): unknown {
      Object.assign(draft, { field: change(field ?? draft.field) });
      return edit?.(draft);
    },
  };
}

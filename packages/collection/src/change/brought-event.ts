import type { CopyEvent } from '@signatura/holdings';
import type { Locale } from '@signatura/records';
import { LineError } from '../events/line-error.ts';
import { APPENDED, changeBy, settingOf } from '../events/values.ts';
import { MESSAGES } from '../messages/index.ts';
import type { BroughtEvent } from './types.ts';

/** The machine's event, with the field and the values made into its edit. Throws a `LineError`. */
export function eventOf(brought: BroughtEvent, locale: Locale = 'en'): CopyEvent {
  const { field, values = {}, edit, ...event } = brought;
  const words = MESSAGES[locale].events;
  const settings = Object.entries(values).map(([name, value]) => settingOf(name, value, words));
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

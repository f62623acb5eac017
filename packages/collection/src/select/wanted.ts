import type { Copy, CopyState } from '@signatura/holdings';
import { STATES, splitSubfield, tidy } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { entryNamed } from '../events/names.ts';
import { MESSAGES } from '../messages/index.ts';
import type { Wanted } from '../open/types.ts';
import { createSelector } from './selection.ts';

function lacks({ field }: Copy, path: string): boolean {
  const code = path.charAt(0);
  const texts = subfieldValues(field, code).flatMap((value) => {
    if (path.length === 1) return value;
    const elements = splitSubfield(field.tag, code, value);
    return elements.filter((element) => element.code === path.charAt(2)).map(({ value }) => value);
  });
  return texts.every((text) => tidy(text) === '');
}

// biome-ignore format: one list
const CONDITIONS: Readonly<Record<keyof Wanted, 'text' | 'list'>> = {
  from: 'text', to: 'text', since: 'text', until: 'text',
  locations: 'list', methods: 'list', states: 'list', lacking: 'list',
};

/** A condition that is not understood would select every copy, or none. */
export function expectConditions(wanted: Wanted): void {
  for (const [key, value] of Object.entries(wanted)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(CONDITIONS, key)) {
      const known = Object.keys(CONDITIONS).join(', ');
      throw new RangeError(`A selection has no condition "${key}". Use: ${known}.`);
    }
    const isList = CONDITIONS[key as keyof Wanted] === 'list';
    if (isList !== Array.isArray(value) || [value].flat().some((one) => typeof one !== 'string'))
      throw new TypeError(`"${key}" takes ${isList ? 'a list of strings' : 'a string'}.`);
  }
  const state = wanted.states?.find((one) => !Object.hasOwn(STATES, one));
  if (state !== undefined)
    throw new RangeError(`Unknown state "${state}". Use: ${Object.keys(STATES).join(', ')}.`);
}

/** Whether a copy is selected. One that lacks the number or the date of a range is not. */
export function createWanted(
  wanted: Wanted,
  locale: Locale = 'en',
): (copy: Copy, state: CopyState) => boolean {
  const selects = createSelector({ ...wanted, locale });
  const paths = (wanted.lacking ?? []).map((name) => {
    const entry = entryNamed(name);
    if (!entry) throw new RangeError(MESSAGES[locale].events.unknownValue(name));
    return entry.path;
  });
  return (copy, state) =>
    (wanted.states?.includes(state) ?? true) &&
    selects(copy) === 'yes' &&
    paths.every((path) => lacks(copy, path));
}

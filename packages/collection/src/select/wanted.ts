import type { Copy, CopyState } from '@signatura/holdings';
import { splitSubfield, tidy } from '@signatura/holdings/internal';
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

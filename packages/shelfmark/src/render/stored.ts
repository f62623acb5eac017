import type { CallNumber } from '@signatura/holdings';
import {
  type Entry,
  elementText,
  entryAt,
  splitCallNumber,
  tidy,
} from '@signatura/holdings/internal';
import { DISPLAY_ORDER, DUPLICATE } from '../element.ts';

/** A call number's texts, in display order. Faster than a typed holding, and made per copy. */
export interface StoredCallNumber {
  readonly texts: (string | undefined)[];
  /** Pieces that lost their code, each with the place of the element before it, or -1. */
  strays: { readonly after: number; readonly text: string }[] | undefined;
  malformed: boolean;
}

/** The table's rows for the elements, in display order. */
export const ENTRIES: readonly Entry[] = DISPLAY_ORDER.flatMap((key) =>
  [...(entryAt('996', 'd')?.elements?.values() ?? [])].filter((entry) => entry.key === key),
);

/** The place of each code, by its character's number. */
export const PLACES: readonly (number | undefined)[] = Array.from({ length: 256 }, (_, unit) => {
  const place = ENTRIES.findIndex(({ code }) => code.charCodeAt(0) === unit);
  return place < 0 ? undefined : place;
});
const PLACE_OF_KEY: ReadonlyMap<string, number> = new Map(
  DISPLAY_ORDER.map((key, at) => [key, at]),
);
const NO_TEXTS: readonly (string | undefined)[] = ENTRIES.map(() => undefined);
const LOOKS_LIKE_A_CODE = /[A-Za-z]/;

export function blank(): StoredCallNumber {
  return { texts: NO_TEXTS.slice(), strays: undefined, malformed: false };
}

/**
 * Reads subfield d. A piece under an unknown letter code is not part of the call number, and is
 * left out. A piece that has lost its code (`\821-1`, or a leading `Č`) is kept where it stood.
 */
export function readStored(text: string): StoredCallNumber {
  const stored = blank();
  let after = -1;
  let first = true;
  for (const element of splitCallNumber(text)) {
    const { code, value } = element;
    const place = PLACES[code.charCodeAt(0)];
    if (place !== undefined && value !== '' && stored.texts[place] === undefined) {
      stored.texts[place] = value;
      after = place;
    } else {
      stored.malformed = true;
      if (place === undefined && (first || !LOOKS_LIKE_A_CODE.test(code))) {
        stored.strays ??= [];
        stored.strays.push({ after, text: elementText(element) });
      }
    }
    first = false;
  }
  return stored;
}

/** Whether two call numbers are stored alike, but for their duplicate marks. */
export function differOnlyInMark(one: StoredCallNumber, other: StoredCallNumber): boolean {
  if (one.strays || other.strays) return false;
  for (let at = 0; at < DUPLICATE; at++) if (one.texts[at] !== other.texts[at]) return false;
  return true;
}

/** For elements that are tidy already, as those of a parsed holding are. */
export function storedAs(callNumber: CallNumber): StoredCallNumber {
  const stored = blank();
  for (const key in callNumber) {
    const place = PLACE_OF_KEY.get(key);
    if (place !== undefined) stored.texts[place] = callNumber[key as keyof CallNumber];
  }
  return stored;
}

export function toStored(callNumber: string | CallNumber): StoredCallNumber {
  if (typeof callNumber === 'string') return readStored(callNumber);
  if (typeof callNumber !== 'object' || callNumber === null) {
    throw new TypeError('Give the call number as the text of subfield d, or as its elements.');
  }
  const texts = DISPLAY_ORDER.map((key) => {
    const text: unknown = callNumber[key] ?? '';
    if (typeof text === 'string') return tidy(text) || undefined;
    throw new TypeError(`Give "${key}" as a string, such as '${text}'.`);
  });
  return { ...blank(), texts };
}

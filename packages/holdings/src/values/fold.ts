import { transliterate } from '@signatura/scripts';
import { tidy } from '../field/elements.ts';

/** Locations, marks and suppliers are few, so nearly every call is a look-up. */
const MOST_REMEMBERED = 10_000;
const known: Map<string, string> = new Map();

/**
 * A code with neither case nor script, so that `Č`, `č` and `Ч` are one location. It needs no
 * language: all three write a Cyrillic letter the same way in Latin.
 */
export function foldCode(code: string): string {
  let folded = known.get(code);
  if (folded === undefined) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    folded = transliterate(tidy(code), { to: 'latin' }).toLowerCase();
    known.set(code, folded);
  }
  return folded;
}

import type { Language } from '@signatura/scripts';
import { transliteratorFor } from '@signatura/scripts/internal';
import { tidy } from './elements.ts';

/** Locations, marks and suppliers are few, so nearly every call is a look-up. */
const CACHE_LIMIT = 10_000;
const caches: Record<Language, Map<string, string>> = {
  sr: new Map(),
  mk: new Map(),
  bg: new Map(),
};

/** A code with neither case nor script, so that `Č`, `č` and `Ч` are one location. */
export function foldCode(code: string, language: Language = 'sr'): string {
  const cache = caches[language];
  let folded = cache.get(code);
  if (folded === undefined) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    folded = transliteratorFor(language).code(tidy(code), 'latin').toLowerCase();
    cache.set(code, folded);
  }
  return folded;
}

import type { DataField } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import { transliterate } from '@signatura/scripts';
import { personHeading } from '../summary/headings.ts';
import type { BibliographyOptions } from './types.ts';

/** Letters that Unicode does not take apart. People type đ as d or as dj, so the three are one. */
const PLAIN: Readonly<Record<string, string>> = {
  đ: 'd',
  dj: 'd',
  ł: 'l',
  ø: 'o',
  ı: 'i',
  ß: 'ss',
};

/** The words of a name, in one order, script and case, and without accents. */
export function nameKey(name: string): string {
  const plain = transliterate(name, { to: 'latin' }).toLowerCase().normalize('NFD');
  const words = plain
    .replace(/\p{M}/gu, '')
    .replace(/dj|[đłøıß]/g, (letter) => PLAIN[letter] ?? letter)
    .match(/\p{L}+/gu);
  return words?.sort().join(' ') ?? '';
}

export function researcherKey(code: string | undefined): string | undefined {
  return code?.trim().replace(/^0+(?=.)/, '') || undefined;
}

/** A test of whether a 702 names the person asked for. */
export function personMatcher({
  researcher,
  name,
}: BibliographyOptions): (field: DataField) => boolean {
  const code = researcherKey(researcher === undefined ? undefined : String(researcher));
  const key = nameKey(name ?? '');
  if (!code && !key && name?.trim()) {
    throw new TypeError(`The name "${name}" has no letters. Give a code as "researcher".`);
  }
  if (Boolean(code) === Boolean(key)) {
    throw new TypeError('Say whose bibliography it is: give either "researcher" or "name".');
  }
  if (code) return (field) => researcherKey(subfieldValue(field, '7')) === code;
  return (field) =>
    nameKey(personHeading(field)) === key || nameKey(subfieldValue(field, 'a') ?? '') === key;
}

/** The distinct people among some fields. A field with no code joins a namesake who has one. */
export function peopleIn(fields: readonly DataField[]): string[] {
  const people = new Map<string, string>();
  const coded = new Set<string>();
  for (const field of fields) {
    const code = subfieldValue(field, '7')?.trim();
    if (!code) continue;
    people.set(researcherKey(code) ?? code, `${personHeading(field)} [${code}]`);
    coded.add(nameKey(personHeading(field)));
  }
  for (const field of fields) {
    const key = nameKey(personHeading(field));
    if (!coded.has(key)) people.set(key, personHeading(field));
  }
  return [...people.values()];
}

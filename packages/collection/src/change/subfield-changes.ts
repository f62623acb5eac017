import { same } from '@signatura/holdings/internal';
import type { Field } from '@signatura/records';
import { isDataField } from '@signatura/records/internal';
import type { SubfieldChange } from './types.ts';

function byPath(fields: readonly Field[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  const add = (path: string, value: string): void => {
    values.set(path, [...(values.get(path) ?? []), value]);
  };
  for (const field of fields) {
    if (!isDataField(field)) add(field.tag, field.value);
    else {
      if (field.indicator1 !== ' ') add(`${field.tag}/1`, field.indicator1);
      if (field.indicator2 !== ' ') add(`${field.tag}/2`, field.indicator2);
      for (const { code, value } of field.subfields) add(field.tag + code, value);
    }
  }
  return values;
}

/** Each subfield and indicator whose values differ. */
export function subfieldChanges(old: readonly Field[], next: readonly Field[]): SubfieldChange[] {
  const [was, is] = [byPath(old), byPath(next)];
  return [...new Set([...is.keys(), ...was.keys()])]
    .map((path) => ({ path, before: was.get(path) ?? [], after: is.get(path) ?? [] }))
    .filter(({ before, after }) => !same(before, after));
}

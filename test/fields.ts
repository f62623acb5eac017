import { type Copy, parseHolding } from '@signatura/holdings';
import { createRecord, type DataField } from '@signatura/records';

/** A field from a line such as `996 #7 $d lČ $f 1`. */
export function field(line: string): DataField {
  const [head = '', ...subfields] = line.split(' $');
  const indicators = head.slice(4).replaceAll('#', ' ');
  return {
    tag: head.slice(0, 3),
    indicator1: indicators.charAt(0),
    indicator2: indicators.charAt(1),
    subfields: subfields.map((text) => ({ code: text.charAt(0), value: text.slice(2) })),
  };
}

export const line = ({ tag, indicator1, indicator2, subfields }: DataField) =>
  [
    `${tag} ${(indicator1 + indicator2).replaceAll(' ', '#')}`,
    ...subfields.map(({ code, value }) => `${code} ${value}`),
  ].join(' $');

export const copy = (text: string) => parseHolding(field(text)) as Copy;

export const record = (...lines: string[]) => createRecord(lines.map(field));

/** Records with the positions 1, 2, 3… */
export const records = (...all: string[][]) =>
  all.map((lines, at) => createRecord(lines.map(field), { position: at + 1 }));

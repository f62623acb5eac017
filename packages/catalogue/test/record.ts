import { createRecord } from '@signatura/records';

/** A field from `100 ## $b d $c 1991`, or a control field from `001 123`. */
export function field(line: string) {
  const [head, ...parts] = line.split(' $');
  const tag = head.slice(0, 3);
  if (parts.length === 0) return { tag, value: head.slice(4) };
  const [indicator1, indicator2] = head.slice(4).replaceAll('#', ' ');
  const subfields = parts.map((part) => ({ code: part[0], value: part.slice(2) }));
  return { tag, indicator1, indicator2, subfields };
}

export function record(...lines: string[]) {
  return createRecord(lines.map(field));
}

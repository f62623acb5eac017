import type { DataField } from './field.ts';
import { Iso2709Record } from './iso2709/record.ts';
import type { MarcRecord } from './record.ts';
import { keyOfTag } from './tag-key.ts';

/**
 * Like `record.dataFields(...tags)`, for a caller that reads only a few subfields of every record
 * in a file. The fields have at least those with these ASCII codes: the others may stay undecoded.
 */
export function fieldQuery(
  tags: readonly string[],
  codes: string,
): (record: MarcRecord) => DataField[] {
  const wanted = new Uint8Array(256);
  for (const code of codes) wanted[code.charCodeAt(0)] = 1;
  const query = { tags, keys: tags.map(keyOfTag), wanted };
  return (record) =>
    record instanceof Iso2709Record ? record.select(query) : record.dataFields(...tags);
}

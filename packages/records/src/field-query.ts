import type { DataField } from './field.ts';
import { Iso2709Record } from './iso2709/record.ts';
import type { MarcRecord } from './record.ts';
import { keyOfTag } from './tag-key.ts';

/**
 * Like `record.dataFields`, for a caller that reads only a few subfields of every record in a file.
 * The fields have at least the ASCII codes given for their tag: the others may stay undecoded.
 */
export function fieldQuery(
  codesByTag: Readonly<Record<string, string>>,
): (record: MarcRecord) => DataField[] {
  const tags = Object.keys(codesByTag);
  const codes = Object.values(codesByTag).map((list) => {
    const wanted = new Uint8Array(256);
    for (const code of list) wanted[code.charCodeAt(0)] = 1;
    return wanted;
  });
  const query = { tags, keys: tags.map(keyOfTag), codes };
  return (record) =>
    record instanceof Iso2709Record ? record.select(query) : record.dataFields(...tags);
}

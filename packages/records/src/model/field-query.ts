import { FieldCursor } from '../iso2709/cursor.ts';
import type { DataField, Subfield } from './field.ts';
import type { MarcRecord } from './marc-record.ts';

/** The cursor's field with only some subfields. `wanted[byte]` is 1 for each code to decode. */
function cutDown(cursor: FieldCursor, wanted: Uint8Array | undefined): DataField | undefined {
  if (cursor.firstSubfield < 0 || !wanted) return cursor.dataField();
  const subfields: Subfield[] = [];
  for (let at = cursor.firstSubfield, end = at; at < cursor.end; at = end) {
    end = cursor.endOfSubfield(at);
    const code = cursor.bytes[at + 1] ?? 0;
    if (wanted[code] === 0) continue;
    subfields.push({ code: String.fromCharCode(code), value: cursor.decode(at + 2, end) });
  }
  const { tag } = cursor;
  return { tag, indicator1: cursor.indicator(1), indicator2: cursor.indicator(2), subfields };
}

/**
 * Like `record.dataFields`, for a caller that reads only a few subfields of every record in a file.
 * The fields have at least the ASCII codes given for their tag: the others may stay undecoded.
 */
export function fieldQuery(
  codesByTag: Readonly<Record<string, string>>,
): (record: MarcRecord) => DataField[] {
  const cursor = new FieldCursor(Object.keys(codesByTag));
  const codes = Object.values(codesByTag).map((list) => {
    const wanted = new Uint8Array(256);
    for (const code of list) wanted[code.charCodeAt(0)] = 1;
    return wanted;
  });
  return (record) => {
    if (!cursor.open(record)) return record.dataFields(...cursor.tags);
    const found: DataField[] = [];
    while (cursor.next()) {
      const field = cutDown(cursor, codes[cursor.index]);
      if (field) found.push(field);
    }
    return found;
  };
}

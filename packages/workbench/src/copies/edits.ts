import { setPath } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';

/** What was typed at a path, in one occurrence of its subfield as the file has it. */
export interface Edit {
  readonly path: string;
  readonly occurrence: number;
  readonly text: string;
}

/** Always from the stored field, so that emptying one note does not put the next in its place. */
export function withEdits(stored: DataField, edits: readonly Edit[]): DataField {
  const codes = new Set(edits.map(({ path }) => path.charAt(0)));
  return [...codes].reduce((field, code) => {
    const occurrences = [...subfieldValues(stored, code).map((value) => [{ code, value }]), []];
    const values = occurrences.flatMap((subfields, at) => {
      const own = edits.filter(
        ({ path, occurrence }) => path.charAt(0) === code && occurrence === at,
      );
      const edited = own.reduce<DataField>(
        (alone, { path, text }) => setPath(alone, path, text === '' ? [] : [text]),
        { ...stored, subfields },
      );
      return subfieldValues(edited, code);
    });
    return setPath(field, code, values);
  }, stored);
}

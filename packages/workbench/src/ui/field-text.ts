import { splitSubfield } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';

/** What a field has at a path such as `o` or `1\m`, in one occurrence of the subfield. */
export function textAt(field: DataField, path: string, occurrence = 0): string {
  const [code = '', element] = path.split('\\');
  const stored = subfieldValues(field, code)[occurrence] ?? '';
  if (element === undefined) return stored;
  return splitSubfield(field.tag, code, stored).find((one) => one.code === element)?.value ?? '';
}

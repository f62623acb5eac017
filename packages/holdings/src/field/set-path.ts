import type { DataField } from '@signatura/records';
import { layoutOfTag } from '../table/layout.ts';
import { withValues } from './elements.ts';
import { rewriteElements } from './rewrite.ts';
import { codeOrder } from './write.ts';

/**
 * A field with the subfield or sub-element at `path` (`o`, `1\m`) set to these texts.
 * No texts removes it. A sub-element is set in the first occurrence of its subfield.
 */
export function setPath(field: DataField, path: string, texts: readonly string[]): DataField {
  const layout = layoutOfTag(field.tag);
  const code = path.charAt(0);
  let values = texts;
  if (path.length > 1) {
    const [first = '', ...rest] = field.subfields
      .filter((subfield) => subfield.code === code)
      .map(({ value }) => value);
    const elements = layout.get(code)?.elements ?? new Map();
    const text = rewriteElements(first, elements, (old) =>
      withValues(old, path.charAt(2), texts, codeOrder(elements)),
    );
    values = text === '' ? rest : [text, ...rest];
  }
  return { ...field, subfields: withValues(field.subfields, code, values, codeOrder(layout)) };
}

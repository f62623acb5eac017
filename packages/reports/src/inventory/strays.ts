import type { Copy } from '@signatura/holdings';
import { layoutOfTag, splitElements, tidy } from '@signatura/holdings/internal';

function countOf(text: string, sign: string): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

function keyCount(values: unknown): number {
  let count = 0;
  for (const _ in values as object) count++;
  return count;
}

/** Whether each stored piece became one value of the copy. Nearly always, and quick to tell. */
function isAllRead(copy: Copy): boolean {
  const { tag, field } = copy;
  // Besides its subfields a copy has its tag and its field.
  if (keyCount(copy) - 2 !== field.subfields.length) return false;
  const layout = layoutOfTag(tag);
  for (const { code, value } of field.subfields) {
    const entry = value.includes('\\') ? layout.get(code) : undefined;
    if (!entry?.elements) continue;
    const read: unknown = copy[entry.key as keyof Copy];
    if (keyCount(Array.isArray(read) ? read[0] : read) !== countOf(value, '\\') + 1) return false;
  }
  return true;
}

/** What no other column shows: subfields with a code that the table lacks, or a forbidden repeat. */
export function straySubfields(copy: Copy): string {
  if (isAllRead(copy)) return '';
  const layout = layoutOfTag(copy.tag);
  const seen = new Set<string>();
  const strays = copy.field.subfields.filter(({ code, value }) => {
    const entry = layout.get(code);
    const repeated = seen.has(code) && !entry?.list;
    seen.add(code);
    if (!entry || repeated) return true;
    const codes = entry.elements ? splitElements(value).map((element) => element.code) : [];
    return codes.some((one, at) => !entry.elements?.has(one) || codes.indexOf(one) < at);
  });
  return strays.map(({ code, value }) => `$${code} ${tidy(value)}`).join(' ');
}

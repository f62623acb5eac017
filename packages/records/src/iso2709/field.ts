import type { Field, Subfield } from '../field.ts';

const DELIMITER = '\x1f';

/** Without a delimiter, only a blank tells bare indicators from the value of a control field. */
export function isBareIndicators(tag: string, content: string): boolean {
  return content.length === 2 && content.includes(' ') && !tag.startsWith('00');
}

/** A delimiter with no code after it holds nothing, and is passed over. */
function subfieldsFrom(content: string, first: number): Subfield[] {
  const subfields: Subfield[] = [];
  for (let at = first; at < content.length; ) {
    let next = content.indexOf(DELIMITER, at + 1);
    if (next < 0) next = content.length;
    if (next > at + 1) {
      const isPair = (content.charCodeAt(at + 1) & 0xfc00) === 0xd800;
      const code = isPair ? content.slice(at + 1, at + 3) : content.charAt(at + 1);
      subfields.push({ code, value: content.slice(at + 1 + code.length, next) });
    }
    at = next;
  }
  return subfields;
}

/** The content decides the kind. Text between the indicators and the first delimiter becomes $a. */
export function parseField(tag: string, content: string): Field {
  const first = content.indexOf(DELIMITER);
  if (first < 0 && !isBareIndicators(tag, content)) return { tag, value: content };
  const subfields = first < 0 ? [] : subfieldsFrom(content, first);
  if (first === 2 || first < 0) {
    return { tag, indicator1: content.charAt(0), indicator2: content.charAt(1), subfields };
  }
  const [indicator1 = ' ', indicator2 = ' ', ...stray] = content.slice(0, first);
  const value = stray.join('');
  if (value.trim() !== '') subfields.unshift({ code: 'a', value });
  return { tag, indicator1, indicator2, subfields };
}

import type { Field, Subfield } from '../model/field.ts';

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

/**
 * A field with delimiters is a data field, whatever its tag. Text between the indicators and the
 * first delimiter becomes $a.
 */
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

/** A caret before anything but a letter or a digit is text. */
export const CARET_CODE: RegExp = /\^(?=[0-9A-Za-z])/;
/** ISIS has no indicators of its own. Databases that want them type them before the first code. */
export const TYPED_INDICATORS: RegExp = /^[\d #_|]{2}$/;

/** ISIS: codes have no case, and text before the first one, or without any, becomes $a. */
export function parseCaretField(tag: string, content: string): Field {
  const [lead = '', ...parts] = content.split(CARET_CODE);
  // Holdings without codes stay a bare value, so that they are reported and not guessed at.
  if (parts.length === 0 && /^(?:00.|99[678])$/.test(tag)) return { tag, value: content };
  const subfields = parts.map((part) => ({
    code: part.charAt(0).toLowerCase(),
    value: part.slice(1),
  }));
  const hasIndicators = parts.length > 0 && TYPED_INDICATORS.test(lead);
  if (!hasIndicators && lead.trim() !== '') subfields.unshift({ code: 'a', value: lead });
  const [indicator1 = ' ', indicator2 = ' '] = hasIndicators ? lead.replace(/[#_]/g, ' ') : '';
  return { tag, indicator1, indicator2, subfields };
}

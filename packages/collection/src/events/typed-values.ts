// People type a value for an event as they would type it into a sheet, so it is read the same way.
import { CODE_LISTS, type CodeBook, type CodeListName } from '@signatura/holdings/internal';
import { ENTRIES, Renderer } from '@signatura/shelfmark/internal';
import { codeFor } from '../import/rows/codes.ts';
import { DisplayReader, keyOf } from '../import/rows/displays.ts';
import { storedDocument } from '../import/rows/documents.ts';
import type { Setting } from './values.ts';

/** A display may start with a digit, as the title's code 5 does. */
const STORED = /^[lfnsxdiua]|\\[a-z5]/;

let displays: DisplayReader | undefined;

/** A display with two readings stays as it is, and the machine then asks for its sub-elements. */
function fromDisplay(setting: Setting): Setting {
  const [entry, [text = '', more]] = setting;
  if (!text || more || STORED.test(text)) return setting;
  displays ??= new DisplayReader({}, new Renderer({}), 'sr', () => []);
  const reader = displays;
  const elements = reader.split(text, false);
  if (!elements) return setting;
  const pieces = ENTRIES.flatMap((one) => {
    const value = elements[keyOf(one)];
    return value ? one.code + value : [];
  });
  const indicator = (old: string): string => reader.indicator(elements, /[3478]/.test(old)) ?? ' ';
  return [entry, [pieces.join('\\')], indicator];
}

/** Reads a code's label, a document such as `41/18.12.2026`, and a call number as it is shown. */
export function asTyped(setting: Setting, codes: CodeBook): Setting {
  const [entry, texts] = setting;
  if (entry.path === 'd') return fromDisplay(setting);
  if (entry.key in CODE_LISTS)
    return [entry, texts.map((text) => codeFor(text, entry.key as CodeListName, codes) || text)];
  return [entry, texts.map((text) => storedDocument(entry, text))];
}

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import type { Fault } from '../reporter.ts';
import { codePage } from './code-page.ts';
import { doubleEncoded } from './faults.ts';
import type { LegacyEncoding } from './names.ts';
import { UTF8 } from './utf8.ts';

/** A Latin or Cyrillic letter of UTF-8 as each page shows it. One `РЈ` may be a real code. */
const DOUBLED_LETTERS: readonly (readonly [LegacyEncoding, RegExp])[] = [
  ['windows-1252', /[ÃÄÅÈÐÑ][\u0080-¿Œ-ƒˆ˜–-™]/g],
  ['windows-1250', /[ĂÄĹĐŃ][\u0080-¿Ą-˝–-™]/g],
  ['windows-1251', /(?:[РС][\u0080-¿Ё-Џё-ґ–-™]){2}/g],
];

const SUBFIELD_CODE = /\x1f./g;

function undo(text: string, name: LegacyEncoding): string | undefined {
  const { units } = codePage(name);
  const bytes = Uint8Array.from(text, (character) => {
    const unit = character.charCodeAt(0);
    const byte = units.indexOf(unit);
    // A page that was taken for Latin-1 leaves controls, whose numbers are the bytes.
    return byte >= 0 ? byte : Math.min(unit, 0xff);
  });
  return UTF8.findInvalid(bytes, 0, bytes.length) < 0
    ? UTF8.decode(bytes, 0, bytes.length)
    : undefined;
}

/** Finds UTF-8 that was read as a code page and encoded again, such as `ÄŒ` for `Č`. */
export function findDoubleEncoding(text: string): Fault | undefined {
  for (const [name, pair] of DOUBLED_LETTERS) {
    if (text.search(pair) < 0) continue;
    const words =
      text.replace(SUBFIELD_CODE, ' ').match(/[A-Za-z]{0,20}[^\0-\x7f][A-Za-z\u0080-\uffff]*/g) ??
      [];
    const doubled = words.filter((word) => word.search(pair) >= 0 && undo(word, name));
    // A real word can look like this by chance, but not one word in four.
    const [word] = doubled;
    if (word && doubled.length * 4 >= words.length)
      return doubleEncoded(word, undo(word, name) ?? '');
  }
  return undefined;
}

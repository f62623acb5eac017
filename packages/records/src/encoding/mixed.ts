import { concat } from '../input/source.ts';
import type { Fault } from '../reporter.ts';
import type { Codec } from './codec.ts';
import { encodingMixed } from './faults.ts';
import { UTF8 } from './utf8.ts';

const LONGEST_WORD = 200;
/** What the letters of the region's languages are in UTF-8. */
const LETTERS = /^[A-Za-z\u00c0-\u017f\u0400-\u045f]+$/;
/** One letter proves nothing: the author mark `Р–12` in Windows-1251 has the bytes of `Ж12`. */
const TELLING = /[\u0400-\u045f]{2}|^(?=.*[a-z].*[a-z]).*[čćđšž]/i;
/** Neither do capitals: Slovak PAMÄŤ in Windows-1250 has the bytes of PAMč. */
const CAPITALS = /^[a-z]?[A-ZÄŤ]+$/;

function isInWord(byte = 0): boolean {
  return byte >= 0x80 || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
}

/** Whether two bytes are a Latin or Cyrillic letter in UTF-8. */
function isLetter(lead: number, next = 0): boolean {
  return next >> 6 === 2 && ((lead >= 0xc3 && lead <= 0xc5) || lead >> 1 === 0x68);
}

/** Finds a word in UTF-8 inside a file that is read in a code page, as when two exports are joined. */
export class MixedEncoding {
  fault: Fault | undefined;
  /** The word that the last chunk ended in. */
  private rest: Uint8Array = new Uint8Array();

  /** Call it without a chunk at the end. */
  see(page: Codec, chunk?: Uint8Array): void {
    if (this.fault) return;
    const bytes = chunk ? concat([this.rest, chunk]) : this.rest;
    let end = bytes.length;
    while (chunk && bytes.length - end < LONGEST_WORD && isInWord(bytes[end - 1])) end--;
    this.rest = bytes.slice(end);
    for (let at = 0; at < end && !this.fault; at++) {
      if (!isLetter(bytes[at] ?? 0, bytes[at + 1])) continue;
      let start = at;
      while (isInWord(bytes[start - 1])) start--;
      while (at < end && isInWord(bytes[at])) at++;
      this.judge(page, bytes.subarray(start, Math.min(at, start + LONGEST_WORD)));
    }
  }

  private judge(page: Codec, word: Uint8Array): void {
    const meant = UTF8.decode(word, 0, word.length);
    if (!LETTERS.test(meant) || !TELLING.test(meant)) return;
    const read = page.decode(word, 0, word.length);
    if (!CAPITALS.test(read)) this.fault = encodingMixed(page.name, read, meant);
  }
}

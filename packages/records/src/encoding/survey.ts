// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escapes are what is looked for
import { byteString } from '../input/source.ts';
import { sequenceLength, UTF8 } from './utf8.ts';

const ESCAPE = 0x1b;

/** Latin, Greek and Cyrillic letters, accents and signs: what a legacy text seldom forms by chance. */
const USUAL =
  /[\u0088-\u00a0«»\u00c0-\u017f\u01c4-\u01f5\u0218-\u021b\u02b9-\u045f\u0490\u0491\u1e00-\u25ff\ufeff]/g;

/** The escapes by which MARC-8 turns to Cyrillic, Greek, Hebrew, Arabic, CJK or small digits. */
const MARC_8_ESCAPE = /\x1b(?:[(),-][NQS234]|\$[,)-]?1|[bpg][^\x1b]{1,20}\x1bs)/;

/** The offset of the first byte above ASCII or of the first escape, or -1. */
export function findUnplain(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    const word = view.getInt32(at);
    if (((word | ((word ^ 0x1b1b1b1b) - 0x01010101)) & 0x80808080) !== 0) break;
  }
  for (; at < bytes.length; at++) if ((bytes[at] ?? 0) >= 0x80 || bytes[at] === ESCAPE) return at;
  return -1;
}

export function countHighBytes(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) count += (bytes[at] ?? 0) >> 7;
  return count;
}

export function hasMarc8Escape(sample: Uint8Array): boolean {
  return sample.includes(ESCAPE) && MARC_8_ESCAPE.test(byteString(sample));
}

export function countUsual(sample: Uint8Array): number {
  return UTF8.decode(sample, 0, sample.length).match(USUAL)?.length ?? 0;
}

/** Whether these bytes prove UTF-8, so that no more need be waited for. */
export function isSurelyUtf8(glance: Uint8Array): boolean {
  return UTF8.findInvalid(glance, 0, UTF8.wholeLength(glance)) < 0 && countUsual(glance) > 0;
}

/** The length of a character with a line end inside it, as ISIS cuts its lines, or 0. */
function cutLength(sample: Uint8Array, at: number): number {
  if ((sample[at + 1] ?? 0xff) > 0x0d && (sample[at + 2] ?? 0xff) > 0x0d) return 0;
  const places = [0, 1, 2, 3, 4].filter((step) => ![0x0a, 0x0d].includes(sample[at + step] ?? 0));
  const joined = Uint8Array.from(places, (step) => sample[at + step] ?? 0);
  const length = sequenceLength(joined, 0, joined.length);
  return length === 0 ? 0 : (places[length - 1] ?? 0) + 1;
}

/** Whether a sample is UTF-8, perhaps with a few bad bytes. */
export function isMostlyUtf8(sample: Uint8Array): boolean {
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < sample.length; ) {
    const length = sequenceLength(sample, at, sample.length);
    const cut = length === 0 ? cutLength(sample, at) : 0;
    if (length > 1 || cut > 0) valid++;
    else if (length === 0) invalid++;
    at += length || cut || 1;
  }
  return valid > 3 * invalid || (valid > 0 && countUsual(sample) >= invalid);
}

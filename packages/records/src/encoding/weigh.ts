// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import { byteString } from '../input/source.ts';
import { Refusal } from '../reporter.ts';
import { AccentCodePage, type CodePage, codePage, findDisputed } from './code-page.ts';
import { textCost } from './likelihood.ts';
import { encodingAmbiguous, encodingUnknown, marc8 } from './messages.ts';
import type { Encoding, LegacyEncoding } from './names.ts';

/** What the file says of itself. It tips a close decision, but never outweighs the bytes. */
export interface Clues {
  readonly declared?: Encoding | undefined;
  readonly isMarc21?: boolean;
}

interface Question extends Clues {
  readonly among: readonly LegacyEncoding[] | undefined;
  /** Where the sample stands in the file. */
  readonly offset: number;
}

export type Weigh = (sample: Uint8Array, question: Question) => LegacyEncoding[];

/** How much rarer than the Windows pages each encoding is, as a natural log. */
const RARITY: Readonly<Record<LegacyEncoding, number>> = {
  'windows-1250': 0,
  'windows-1251': 0,
  'iso-8859-2': 0.5,
  'iso-8859-5': 0.5,
  cp852: 0.5,
  cp866: 0.5,
  'iso-5426': 0.5,
  'windows-1252': 1,
  'koi8-r': 3,
};

/** A reading about seven times less likely than the best is out of the question. */
const MARGIN = 2;
const DECLARED_BONUS = 6;
/** The cost for each byte above ASCII beyond which a reading is not text. */
const NOISE = 8.5;
const MOST_WORDS = 600;

/** Enough of MARC-8's Latin set to recognise it by. Its accents, too, stand before their letters. */
const MARC_8_ROWS = [
  '________\u0098\u009c______________________',
  '_ŁØĐÞÆŒʹ·♭®±ƠƯʼ_ʻłøđþæœʺı£ð_ơư__',
  '°ℓ℗©♯¿¡ß€_______________________',
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\u0361\u0361\u0315\u030b\u0310',
  '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\u0360\u0360__\u0313_',
];

interface Reading {
  readonly name: LegacyEncoding;
  readonly words: readonly string[];
  readonly cost: number;
}

/** Each distinct word counts once: a thousand copies of one call number prove no more than one. */
function distinctWords(sample: Uint8Array): Uint8Array[] {
  const words = new Set<string>();
  // The letter after a delimiter is the code of a subfield or a sub-element.
  for (const [, word] of byteString(sample).matchAll(/[\x1f$\\][a-z]|([A-Za-z\x80-\xff]{1,40})/g)) {
    if (word && /[\x80-\xff]/.test(word) && words.add(word).size >= MOST_WORDS) break;
  }
  return [...words].map((word) => Uint8Array.from(word, (character) => character.charCodeAt(0)));
}

function decodeAll(page: CodePage, words: readonly Uint8Array[]): string[] {
  return words.map((word) => page.decode(word, 0, word.length));
}

function refuseIfDisputed(rivals: readonly Reading[], sample: Uint8Array, offset: number): void {
  const [best] = rivals;
  const byte = findDisputed(
    sample,
    rivals.map(({ name }) => name),
  );
  if (byte < 0) return;
  const index = best?.words.findIndex((word, at) => rivals.some(({ words }) => words[at] !== word));
  const shown = rivals.map(({ name, words }): [string, string] => [name, words[index ?? 0] ?? '']);
  throw new Refusal(encodingAmbiguous(offset + byte, shown));
}

/**
 * The likeliest encodings, best first, which all read the sample alike.
 * Refuses a sample that two likely encodings read differently.
 */
export function weigh(sample: Uint8Array, question: Question): LegacyEncoding[] {
  const words = distinctWords(sample);
  const highBytes = words.reduce(
    (sum, word) => sum + word.filter((byte) => byte >= 0x80).length,
    0,
  );
  const readings = (question.among ?? (Object.keys(RARITY) as LegacyEncoding[]))
    .map((name) => {
      const rarity = RARITY[name] - (name === question.declared ? DECLARED_BONUS : 0);
      const decoded = decodeAll(codePage(name), words);
      return { name, words: decoded, cost: rarity + textCost(decoded) };
    })
    .sort((a, b) => a.cost - b.cost);
  const least = readings[0]?.cost ?? 0;
  if (question.isMarc21 && !question.among) {
    const page = new AccentCodePage('MARC-8', MARC_8_ROWS.join(''));
    if (textCost(decodeAll(page, words)) < least + MARGIN) throw new Refusal(marc8);
  }
  if (highBytes > 20 && least > NOISE * highBytes) {
    throw new Refusal(encodingUnknown(question.offset + sample.findIndex((byte) => byte >= 0x80)));
  }
  const rivals = readings.filter(({ cost }) => cost < least + MARGIN);
  refuseIfDisputed(rivals, sample, question.offset);
  return rivals.map(({ name }) => name);
}

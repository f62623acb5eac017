// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import { byteString } from '../input/source.ts';
import { type Fault, Refusal } from '../reporter.ts';
import { codePage, findDisputed } from './code-page.ts';
import {
  encodingAmbiguous,
  encodingUnknown,
  encodingUnsupported,
  marc8,
  perhapsMarc8,
} from './faults.ts';
import { textCost } from './likelihood.ts';
import { readAsMarc8 } from './marc8.ts';
import { type Encoding, isLegacy, type LegacyEncoding } from './names.ts';
import { tellApart } from './samples.ts';

/** What the file says of itself. It tips a close decision, but never outweighs the bytes. */
export interface Clues {
  readonly declared?: Encoding | undefined;
  /** The name that it declares, if that is of no encoding that can be read. */
  readonly unknown?: string | undefined;
  /** Only records come in MARC-8, and it is usual only for those of MARC 21. */
  readonly holdsRecords?: boolean;
  readonly isMarc21?: boolean;
}

interface Question extends Clues {
  readonly among: readonly LegacyEncoding[] | undefined;
  /** Where the sample stands in the file. */
  readonly offset: number;
  readonly warn: (fault: Fault) => void;
}

export type Weigh = (sample: Uint8Array, question: Question) => LegacyEncoding[];

/** How much rarer than the Windows pages each encoding is, as a natural log. */
const RARITY: Readonly<Partial<Record<Encoding, number>>> = {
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
/** Outside MARC 21, it takes about three words to prove MARC-8. */
const MARC_8_RARITY = 7;
/** The cost for each byte above ASCII beyond which a reading is not text. */
const NOISE = 8.5;
const MOST_WORDS = 600;

interface Reading {
  readonly name: LegacyEncoding;
  readonly words: readonly string[];
  readonly cost: number;
}

/** Each distinct word counts once: a thousand copies of one call number prove no more than one. */
export function distinctWords(sample: Uint8Array): Uint8Array[] {
  const words = new Set<string>();
  // The letter after a delimiter is the code of a subfield or a sub-element.
  for (const [, word] of byteString(sample).matchAll(
    /[\x1f$\\][a-z]|\^[A-Za-z]|([A-Za-z\x80-\xff]{1,40})/g,
  )) {
    if (word && /[\x80-\xff]/.test(word) && words.add(word).size >= MOST_WORDS) break;
  }
  return [...words].map((word) => Uint8Array.from(word, (character) => character.charCodeAt(0)));
}

function refuseIfDisputed(rivals: LegacyEncoding[], sample: Uint8Array, offset: number): void {
  const byte = findDisputed(sample, rivals);
  if (byte >= 0) throw new Refusal(encodingAmbiguous(offset + byte, tellApart(sample, rivals)));
}

/** Refuses what is surely MARC-8. Gives a warning for what only looks like it, as `César` does. */
function weighMarc8(
  stored: readonly Uint8Array[],
  best: Reading,
  question: Question,
): Fault | undefined {
  const { words, cost } = readAsMarc8(stored);
  const lead = best.cost - cost;
  if (lead > (question.isMarc21 ? -MARGIN : MARC_8_RARITY)) throw new Refusal(marc8);
  const at = words.findIndex((word, index) => word !== best.words[index]);
  return lead > MARGIN && at >= 0 ? perhapsMarc8(best.words[at] ?? '', words[at] ?? '') : undefined;
}

/**
 * The likeliest encodings, best first, which all read the sample alike.
 * Refuses a sample that two likely encodings read differently.
 */
export function weigh(sample: Uint8Array, question: Question): LegacyEncoding[] {
  const { declared, unknown } = question;
  if (unknown) throw new Refusal(encodingUnsupported(unknown));
  // The region's languages say nothing of Turkish or Greek, so such a declaration is believed.
  if (declared && isLegacy(declared) && RARITY[declared] === undefined) return [declared];
  const words = distinctWords(sample);
  const highBytes = words.reduce(
    (sum, word) => sum + word.filter((byte) => byte >= 0x80).length,
    0,
  );
  const readings = (question.among ?? (Object.keys(RARITY) as LegacyEncoding[]))
    .map((name) => {
      const rarity = (RARITY[name] ?? 0) - (name === question.declared ? DECLARED_BONUS : 0);
      const decoded = words.map((word) => codePage(name).decode(word, 0, word.length));
      return { name, words: decoded, cost: rarity + textCost(decoded) };
    })
    .sort((a, b) => a.cost - b.cost);
  const [best] = readings;
  const least = best?.cost ?? 0;
  const doubt =
    best && question.holdsRecords && !question.among && weighMarc8(words, best, question);
  if (doubt) question.warn(doubt);
  if (highBytes > 20 && least > NOISE * highBytes) {
    throw new Refusal(encodingUnknown(question.offset + sample.findIndex((byte) => byte >= 0x80)));
  }
  const rivals = readings.filter(({ cost }) => cost < least + MARGIN).map(({ name }) => name);
  refuseIfDisputed(rivals, sample, question.offset);
  return rivals;
}

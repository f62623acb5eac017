import { foldCode } from '../values/fold.ts';
import type { PartKind } from './tokens.ts';

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

// The lists are in Latin letters, as `foldWord` gives a word of either script.
const NUMBER_WORDS = wordSet(
  'br broj broja broevi brojevi broeve no nos nr nro num n № n° nº št številka č číslo issue issues',
);
const PART_WORDS = wordSet('sv sveska sveske svezak zv zvezek h heft fasc vyp vypusk');
const BOOK_WORDS = wordSet('kn knj kniga knjiga knižka');
const VOLUME_WORDS = wordSet('vol volume let letn letnik god godina godište t tom jg jahrg');
const SPECIAL = /^(?:spec|izv|izred|vanr|izvanr|poseb|pril|supp?l|dod|sonder)/;
const JOINING = wordSet('i in and und et');
const RUNNING = wordSet('do to bis');
const LACKING = wordSet(
  'bez brez osim osven razen lipsva lipsvat nedostaje nedostaju nedostiga nedostigaat nedostasuva nedostasuvaat fali fale manjka manjkata manjkajo nema njama missing lacks lacking wanting except without fehlt fehlen ohne',
);
const INCOMPLETE =
  /^(?:nepotpun|nepopoln|nepăle?n|ne[ck]omplet|nekomplekt|necelos|incompl|unvollst)/;

export function foldWord(word: string): string {
  return foldCode(word.replace(/[.\\]/g, ''));
}

/** The word of a caption that says what its numbers count: `knj` in `Нова серија књ.` */
export function captionWord(caption: string): string {
  return foldWord(caption.match(/[\p{L}\p{M}№°]+/gu)?.at(-1) ?? '');
}

/** Whether a caption is one that issues commonly have. */
export function countsIssues(word: string): boolean {
  return NUMBER_WORDS.has(word) || PART_WORDS.has(word) || BOOK_WORDS.has(word);
}

/** Whether a caption is one that the volume of a year commonly has. */
export function countsVolumes(word: string): boolean {
  return VOLUME_WORDS.has(word);
}

/** Whether `upper` numbers a volume and `lower` the issues within it, as in `god. 5, br. 1-4`. */
export function areLevels(upper: string, lower: string): boolean {
  return (
    upper !== lower && !NUMBER_WORDS.has(upper) && !PART_WORDS.has(upper) && countsIssues(lower)
  );
}

/** Whether a caption only says "number", so that it names no series of its own. */
export function meansNumber(word: string): boolean {
  return NUMBER_WORDS.has(word);
}

/** The word that makes `spec. br. 1` another issue than `br. 1`, if the caption has one. */
export function specialWord(caption: string): string | undefined {
  return caption
    .match(/[\p{L}\p{M}]+/gu)
    ?.map((word) => SPECIAL.exec(foldWord(word))?.[0])
    .find(Boolean);
}

/** The sign that a word between two numbers stands for. */
export function signOf(word: string): PartKind | undefined {
  if (JOINING.has(word)) return 'join';
  return RUNNING.has(word) ? 'run' : undefined;
}

/** Such a word says that something is lacking, but not what. */
export function meansIncomplete(word: string): boolean {
  return INCOMPLETE.test(word);
}

/** The numbers after such a word are the ones that the library does not have. */
export function meansLacking(word: string): boolean {
  return LACKING.has(word);
}

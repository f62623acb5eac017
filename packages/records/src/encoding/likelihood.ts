import { LANGUAGES } from './languages.ts';

// A cost is the negative natural log of a rough probability, so costs add up.
const COST = {
  foreignLetter: 7,
  usualSign: 4.5,
  oddSign: 9,
  noText: 14,
  signInWord: 4,
  mixedScripts: 5,
  capitalInWord: 4,
  accentedPair: 1.5,
  noVowel: 2,
  oddInitial: 4,
  unclosedMark: 9,
} as const;

const USUAL_SIGNS = /[–—„“”‘’«»…\u00a0°§©№€£·□\u0088\u0089\u0098\u009c]/;
const JOINING_SIGNS = /[–—’…\u00a0\u0088\u0089\u0098\u009c]/;
const LETTER = /[\p{Lu}\p{Ll}]/u;
const CAPITAL = /\p{Lu}/u;
const CYRILLIC = /\p{Script=Cyrillic}/u;
const NO_VOWEL = /^[бвгджзклмнпстфхцчшщђјљњћџѓќѕйь]{4,}$/i;
/** A letter on its own is a code or an initial, and so nearly always one of the region's. */
const ODD_INITIAL = /^(?![ČĆŠŽĐ\p{Script=Cyrillic}])\p{Lu}$/u;
/** The `l` of `lČ` is the code of a sub-element, and no part of the word. */
const CODE_BEFORE_CAPITAL = /^[a-z](?=\p{Lu})/u;

function isAscii(character: string): boolean {
  return character < '\x80';
}

function signCost(sign: string): number {
  if (USUAL_SIGNS.test(sign)) return COST.usualSign;
  return /[\p{Cc}\ufffd]/u.test(sign) ? COST.noText : COST.oddSign;
}

function pairCost(first: string, second: string): number {
  if (isAscii(first) && isAscii(second)) return 0;
  const mixed = CYRILLIC.test(first) !== CYRILLIC.test(second);
  const accented = !isAscii(first) && !isAscii(second) && !CYRILLIC.test(first + second);
  return (
    (mixed ? COST.mixedScripts : 0) +
    (accented ? COST.accentedPair : 0) +
    (!CAPITAL.test(first) && CAPITAL.test(second) ? COST.capitalInWord : 0)
  );
}

/** How unlike a word this is in any language. Its letters outside ASCII go into `counts`. */
function shapeCost(word: string, counts: Map<string, number>): number {
  const characters = [...word.replace(CODE_BEFORE_CAPITAL, '')];
  let cost = NO_VOWEL.test(word) ? COST.noVowel : 0;
  if (ODD_INITIAL.test(characters.join(''))) cost += COST.oddInitial;
  characters.forEach((character, index) => {
    const followsLetter = LETTER.test(characters[index - 1] ?? '');
    if (LETTER.test(character)) {
      if (followsLetter) cost += pairCost(characters[index - 1] ?? '', character);
      const small = character.toLowerCase();
      if (!isAscii(character)) counts.set(small, (counts.get(small) ?? 0) + 1);
    } else {
      const inWord = followsLetter && LETTER.test(characters[index + 1] ?? '');
      cost +=
        signCost(character) + (inWord && !JOINING_SIGNS.test(character) ? COST.signInWord : 0);
    }
  });
  return cost;
}

/** Letters get rarer with their rank, the last being about twenty times rarer than the first. */
function letterCost(letter: string, letters: string): number {
  const rank = letters.indexOf(letter);
  if (rank < 0) return COST.foreignLetter;
  const step = Math.min(0.25, 3 / letters.length);
  return rank * step + Math.log((1 - Math.exp(-step * letters.length)) / (1 - Math.exp(-step)));
}

/** The mark that opens words not filed on is no text without the one that closes them. */
function markCost(text: string): number {
  return /[\u0088\u0098]/.test(text) && !/[\u0089\u009c]/.test(text) ? COST.unclosedMark : 0;
}

/** How unlikely these words are as text, in the language that suits them best. */
export function textCost(words: readonly string[]): number {
  const counts = new Map<string, number>();
  const shapes = words.reduce((sum, word) => sum + shapeCost(word, counts), 0);
  const byLanguage = Object.values(LANGUAGES).map(({ letters, rarity }) =>
    [...counts].reduce((sum, [letter, count]) => sum + count * letterCost(letter, letters), rarity),
  );
  return shapes + markCost(words.join('')) + Math.min(...byLanguage);
}

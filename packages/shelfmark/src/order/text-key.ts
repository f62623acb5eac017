import { formatValue } from '@signatura/holdings/internal';

/** Ends an element. It is the lowest sign, so that less files before more. */
export const END = '0';
const WORD_BREAK = '1';
const NUMBER = '2';

const TOKEN = /\d+|[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;
const ONLY_DIGITS = /^\d+$/;
const LEADING_ZEROS = /^0+(?=\d)/;
const ROMAN = /^(?=[IVX]|..)(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
/** Cyrillic letters typed for I and X. A lone Х is a letter. */
const LOOKALIKES = /І|Х(?=.)|(?<=.)Х/g;
/** Digits in groups of three: `12.346`, `1 234 567`. */
const GROUPED = /(?<!\d[.,'’\s]?)\d{1,3}([.,'’\s])\d{3}(?:\1\d{3})*(?!\1?\d)/g;
const AUTHOR_MARK = /^\.?(\p{L}{1,3})[ .\-‐-―]{0,3}(\d+)(.*)$/su;
const FURTHER_DIGITS = 'abcdefghij';
/** Files after every further digit. */
const LAST = 'z';
const MOST_REMEMBERED = 4096;
const LONGEST_CODE = 4;

/** The count of digits comes first, so that 9 files before 10. */
export function numberKey(digits: string): string {
  const bare = digits.charAt(0) === '0' ? digits.replace(LEADING_ZEROS, '') : digits;
  return NUMBER + '9'.repeat(Math.floor(bare.length / 9)) + (bare.length % 9) + bare;
}

/** Digits as a decimal fraction. Two of them have the key of their number, and the rest fit between. */
function fractionKey(digits: string): string {
  if (digits === '0') return numberKey(digits);
  if (digits.length === 1) return numberKey(String(Number(digits) * 10 - 1)) + LAST;
  const further = [...digits.slice(2)].map((digit) => FURTHER_DIGITS.charAt(Number(digit)));
  return numberKey(digits.slice(0, 2)) + further.join('');
}

/** В and И are letters, though Latin writes them V and I. */
function romanValue(word: string): number | undefined {
  const latin = word.toUpperCase().replace(LOOKALIKES, (letter) => (letter === 'І' ? 'I' : 'X'));
  const [, hundreds = '', tens = '', units = ''] = ROMAN.exec(latin) ?? [];
  const tenCount = tens.replaceAll('X', 'I').replace('L', 'V').replace('C', 'X');
  return (
    hundreds.length * 100 + (formatValue(tenCount) ?? 0) * 10 + (formatValue(units) ?? 0) ||
    undefined
  );
}

/** Keys for text: word by word, numbers by value and before letters, punctuation as a space. */
export class TextKeys {
  readonly #known = new Map<string, string>();

  constructor(
    readonly file: (word: string) => string,
    /** Whether a word may be a Roman numeral. */
    readonly numerals = false,
  ) {}

  of(text: string | undefined): string {
    if (text === undefined) return END;
    // Codes repeat all the time. Names and titles seldom do, and remembering them costs more.
    if (text.length > LONGEST_CODE) return this.#key(text);
    let key = this.#known.get(text);
    if (key === undefined) {
      key = this.#key(text);
      if (this.#known.size < MOST_REMEMBERED) this.#known.set(text, key);
    }
    return key;
  }

  /** Separators of thousands carry no weight. */
  ofRunningNumber(text: string | undefined): string {
    if (text === undefined || ONLY_DIGITS.test(text)) return this.of(text);
    return this.of(text.replace(GROUPED, (number) => number.replace(/\D/g, '')));
  }

  /** The number of an author mark is a decimal fraction: `Г 13`, `Г 131`, `Г 14`. */
  ofAuthor(text: string | undefined): string {
    const mark = text === undefined ? null : AUTHOR_MARK.exec(text);
    if (!mark) return this.of(text);
    const [, letters = '', digits = '', rest = ''] = mark;
    const after = this.of(rest);
    const start = this.file(letters) + WORD_BREAK + fractionKey(digits);
    return after === END ? start + END : start + WORD_BREAK + after;
  }

  #key(text: string): string {
    if (ONLY_DIGITS.test(text)) return numberKey(text) + END;
    const keys = this.numerals
      ? Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => {
          // One letter that touches its number is a letter: `1v` follows `1b`.
          const suffix = token.length === 1 && ONLY_DIGITS.test(text.charAt(index - 1));
          const value = suffix ? undefined : romanValue(token);
          return this.#token(value ? String(value) : token);
        })
      : (text.match(TOKEN) ?? []).map((token) => this.#token(token));
    return keys.join(WORD_BREAK) + END;
  }

  #token(token: string): string {
    return ONLY_DIGITS.test(token) ? numberKey(token) : this.file(token);
  }
}

import { formatValue } from '@signatura/holdings/internal';

/** Ends an element. It is the lowest sign, so that less files before more. */
export const END = '0';
const WORD_BREAK = '1';
const NUMBER = '2';

const TOKEN = /\d+|[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;
const ONLY_DIGITS = /^\d+$/;
const LEADING_ZEROS = /^0+(?=\d)/;
const ROMAN = /^(?=[IVX]|..)(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
const MOST_REMEMBERED = 4096;
const LONGEST_CODE = 4;

/** The count of digits comes first, so that 9 files before 10. */
export function numberKey(digits: string): string {
  const bare = digits.charAt(0) === '0' ? digits.replace(LEADING_ZEROS, '') : digits;
  return NUMBER + '9'.repeat(Math.floor(bare.length / 9)) + (bare.length % 9) + bare;
}

function romanValue(word: string): number | undefined {
  const [, hundreds = '', tens = '', units = ''] = ROMAN.exec(word) ?? [];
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
    /** Given where a word may be a Roman numeral: the word in Latin capitals. */
    readonly toNumeral?: (word: string) => string,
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

  #key(text: string): string {
    if (ONLY_DIGITS.test(text)) return numberKey(text) + END;
    return (text.match(TOKEN) ?? []).map((token) => this.#token(token)).join(WORD_BREAK) + END;
  }

  #token(token: string): string {
    if (ONLY_DIGITS.test(token)) return numberKey(token);
    const value = this.toNumeral && romanValue(this.toNumeral(token));
    return value ? numberKey(String(value)) : this.file(token);
  }
}

import { foldCode } from '../values/fold.ts';

const LETTER = /\p{L}/u;
const LEAD_IN = /^[\s:.,-]+/;

/** Gives the rest of a text that opens with these words. "Акт" does not open "Актуализиран". */
export function afterOpening(words = ''): (text: string) => string | undefined {
  if (!words) return String;
  const { length } = words;
  const start = foldCode(words);
  const endsInLetter = LETTER.test(words.slice(-1));
  return (text) => {
    if (foldCode(text.slice(0, length)) !== start) return undefined;
    if (endsInLetter && LETTER.test(text.charAt(length))) return undefined;
    return text.slice(length).replace(LEAD_IN, '');
  };
}

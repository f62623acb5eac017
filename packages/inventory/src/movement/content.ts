import type { Content } from './categories.ts';

/** The start of a UDC number's digits, and its column. Today's 81 is the form's 80. */
const BY_DIGITS: readonly (readonly [RegExp, Content])[] = [
  [/^0/, 'general'],
  [/^1/, 'philosophy'],
  [/^2/, 'religion'],
  [/^3/, 'social-sciences'],
  [/^5/, 'natural-sciences'],
  [/^61/, 'medicine'],
  [/^63/, 'agriculture'],
  [/^6[24-9]/, 'technology'],
  [/^79[3-9]/, 'sport'],
  [/^7(?!9$)/, 'art'],
  [/^8[01]/, 'linguistics'],
  [/^8[2-9]/, 'literary-studies'],
  [/^91/, 'geography'],
  [/^9/, 'history'],
];

const MAIN_NUMBER = /^\[?\s*(\d[\d. ]*)/;
/** What a colon or a plus adds, and the places and times in brackets and quotes. */
const ASIDES = /\(.*?\)|".*?"|[:+].*/g;
const DASHES = /[‐-―−]/g;
/** Theory and criticism (`.0`, `-95`), or history and biography. */
const STUDY = /\.0|-95/;
const HISTORY_OF = /\(09[12]/;
const LITERARY_FORM = /-[1-9]/;
const FOR_CHILDREN = /^8.*-93|^087\.5|\(0[\d.]*\.053\.2\)/;

/** What a record and a location say beside the class. */
export interface Hints {
  /** Whether 105f names a literary genre. */
  readonly hasGenre: boolean;
  readonly forChildren: boolean;
}

/** The digits of a UDC number's main part, without its points. */
export function digitsOf(udc: string): string {
  return MAIN_NUMBER.exec(udc)?.[1]?.replace(/\D/g, '') ?? '';
}

function subjectOf(udc: string): Content | undefined {
  const digits = digitsOf(udc);
  return BY_DIGITS.find(([start]) => start.test(digits))?.[1];
}

/** Class 82 holds both literature and the study of it. Undefined if the number does not tell. */
function literatureOf(udc: string): Content | undefined {
  const bare = udc.replace(ASIDES, '');
  if (STUDY.test(bare) || HISTORY_OF.test(udc)) return 'literary-studies';
  return LITERARY_FORM.test(bare) ? 'fiction' : undefined;
}

function adultContent(numbers: readonly string[], hasGenre: boolean): Content | undefined {
  const subject = numbers.map(subjectOf).find(Boolean);
  if (subject && subject !== 'literary-studies') return subject;
  const literary = numbers.filter((udc) => subjectOf(udc) === 'literary-studies');
  return literary.map(literatureOf).find(Boolean) ?? (hasGenre ? 'fiction' : undefined);
}

/** The column of the КДБФ for these UDC numbers, of which the first that tells decides. */
export function contentOf(stored: readonly string[], hints: Hints): Content | '' {
  const numbers = stored.map((udc) => udc.replace(DASHES, '-'));
  const content = adultContent(numbers, hints.hasGenre);
  if (!content) return '';
  if (!hints.forChildren && !numbers.some((udc) => FOR_CHILDREN.test(udc))) return content;
  return content === 'fiction' ? 'childrens-fiction' : 'childrens-non-fiction';
}

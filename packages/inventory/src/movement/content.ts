import type { Content } from './categories.ts';

/** The first digits of a UDC number, and its column. Today's 81 is the form's 80. */
// biome-ignore format: one table
const DIGITS: Readonly<Partial<Record<Content, string>>> = {
  general: '0', philosophy: '1', religion: '2', 'social-sciences': '3', 'natural-sciences': '5',
  medicine: '61', technology: '62 64 65 66 67 68 69', agriculture: '63',
  art: '7 790 791 792', sport: '793 794 795 796 797 798 799', linguistics: '80 81',
  'literary-studies': '82 83 84 85 86 87 88 89', history: '9', geography: '91',
};
const BY_DIGITS: ReadonlyMap<string, Content> = new Map(
  Object.entries(DIGITS).flatMap(([content, starts]) =>
    starts.split(' ').map((start) => [start, content as Content]),
  ),
);

const MAIN_NUMBER = /^\[?\s*(\d{1,3})/;
/** What a colon or a plus adds, and the places and times in brackets and quotes. */
const ASIDES = /\(.*?\)|".*?"|[:+].*/g;
/** Theory and criticism. People type any dash for the hyphen of a form. */
const STUDY = /\.0|[-‐-―−]95/;
const HISTORY_OF = /\(09[12]/;
const LITERARY_FORM = /[-‐-―−][1-9]/;
const FOR_CHILDREN = /^8.*[-‐-―−]93|^087\.5|\(0[\d.]*\.053\.2\)/;

/** What a record and a location say beside the class. */
export interface Hints {
  /** Whether 105f names a literary genre. */
  readonly hasGenre: boolean;
  readonly forChildren: boolean;
}

/** The first digits of a UDC number, up to three. Empty if it starts with anything else. */
function digitsOf(udc: string): string {
  return MAIN_NUMBER.exec(udc)?.[1] ?? '';
}

/** The digit of the first main class among these numbers. Class 4 is vacant, and is none. */
export function mainClassOf(numbers: readonly string[]): string {
  for (const udc of numbers) {
    const digit = digitsOf(udc).charAt(0);
    if (digit && digit !== '4') return digit;
  }
  return '';
}

function subjectOf(udc: string): Content | undefined {
  const digits = digitsOf(udc);
  // Games and sport share 79 with the theatre and the cinema.
  if (digits === '79') return undefined;
  const startingWith = (count: number): Content | undefined =>
    BY_DIGITS.get(digits.slice(0, count));
  return startingWith(3) ?? startingWith(2) ?? startingWith(1);
}

/** Class 82 holds both literature and the study of it. Undefined if the number does not tell. */
function literatureOf(udc: string): Content | undefined {
  const bare = udc.replace(ASIDES, '');
  if (STUDY.test(bare) || HISTORY_OF.test(udc)) return 'literary-studies';
  return LITERARY_FORM.test(bare) ? 'fiction' : undefined;
}

function adultContent(numbers: readonly string[], hasGenre: boolean): Content | undefined {
  let isLiterature = false;
  for (const udc of numbers) {
    const subject = subjectOf(udc);
    if (subject === 'literary-studies') {
      const content = literatureOf(udc);
      if (content) return content;
      isLiterature = true;
    } else if (subject && !isLiterature) return subject;
  }
  return hasGenre ? 'fiction' : undefined;
}

/** The column of the КДБФ for these UDC numbers, of which the first that tells decides. */
export function contentOf(numbers: readonly string[], hints: Hints): Content | '' {
  const content = adultContent(numbers, hints.hasGenre);
  if (!content) return '';
  if (!hints.forChildren && !numbers.some((udc) => FOR_CHILDREN.test(udc))) return content;
  return content === 'fiction' ? 'childrens-fiction' : 'childrens-non-fiction';
}

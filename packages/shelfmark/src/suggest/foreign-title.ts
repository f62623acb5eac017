import { summarizeRecord } from '@signatura/catalogue';
import type { MarcRecord } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { isInTwoScripts, type Transliterator } from '@signatura/scripts/internal';
import { isForeignSpelling, isPhonetic } from '../check/foreign-spelling.ts';

const CYRILLIC = /\p{Script=Cyrillic}/u;
const WORD = /\p{L}{2}/u;

/** Whether a text would make nonsense in Cyrillic. `perhaps` is for a title in an unknown language. */
export function isForeign(
  text: string,
  element: 'author' | 'title',
  record: MarcRecord,
  { language, letters }: { readonly language: Language; readonly letters: Transliterator },
): boolean | 'perhaps' {
  if (CYRILLIC.test(text) || !WORD.test(text)) return false;
  const shows = (words: string): boolean =>
    isForeignSpelling(words, element, record) ||
    isInTwoScripts(letters[element === 'author' ? 'name' : 'text'](words, 'cyrillic'));
  if (shows(text)) return true;
  if (!['', 'und'].includes(record.value('101', 'a')?.trim() ?? '')) return false;
  const { title = '', author = '' } = summarizeRecord(record);
  if (!WORD.test(title) || CYRILLIC.test(title) || isPhonetic(title + author)) return false;
  // Of the three languages only Serbian is printed in Latin letters too.
  return language !== 'sr' || shows(title) || 'perhaps';
}

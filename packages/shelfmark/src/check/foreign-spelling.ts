import type { MarcRecord } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import { isForeignLanguage } from '@signatura/scripts/internal';

const WORD = /\p{L}{2,}/u;
/** An author mark such as `G 13` is no word of any language. */
const AUTHOR_MARK = /^\p{L}{1,3}[ -]?\d/u;
/** Letters of a spelling that is meant for Cyrillic. */
const PHONETIC = /[čćđšžǵḱăǎ]/i;
/** Spellings that none of the three languages has. */
const ALIEN = /ch|^the /i;
/** The same at the edge of a name. Inside a word, `th` is at home: prethodnik. */
const ALIEN_NAME = /\b(?:[pt]h|Mc|O['’])|(?:th|ck)\b/i;
/** Spellings that a name loses when it is written as it sounds. */
const UNPHONETIC = /\b[pst]h|ck(?![aio])|([flmprst])\1|oo/i;

export function isPhonetic(text: string): boolean {
  return PHONETIC.test(text);
}

/** The languages of the text (101a) or of its original (101c). */
function languagesOf(record: MarcRecord, code: 'a' | 'c'): string[] {
  const languages: string[] = [];
  for (const { subfields } of record.dataFields('101')) {
    for (const item of subfields) if (item.code === code) languages.push(item.value);
  }
  return languages;
}

function areForeign(languages: readonly string[]): boolean {
  return languages.length > 0 && languages.every(isForeignLanguage);
}

/** Whether the call number spells its author otherwise than the record: KRISTI for Christie. */
function isRespelt(author: string, record: MarcRecord): boolean {
  const names = record.dataFields('700', '701', '710');
  if (names.length === 0) return false;
  const word = WORD.exec(author)?.[0].toLowerCase() ?? '';
  return ![...names, ...record.dataFields('200')].some((field) =>
    subfieldValue(field, 'a')?.normalize().toLowerCase().includes(word),
  );
}

/** Whether an author or a title is in a foreign spelling, which letter for letter is nonsense. */
export function isForeignSpelling(
  text: string,
  element: 'author' | 'title',
  record: MarcRecord | undefined,
): boolean {
  if (isPhonetic(text) || !WORD.test(text)) return false;
  if (element === 'author' && AUTHOR_MARK.test(text)) return false;
  if (ALIEN.test(text) || (element === 'author' && ALIEN_NAME.test(text))) return true;
  if (!record) return false;
  const inForeignText = areForeign(languagesOf(record, 'a'));
  if (element === 'title') return inForeignText;
  if (!inForeignText && !UNPHONETIC.test(text)) return false;
  const original = languagesOf(record, 'c');
  if (original.length > 0 && !areForeign(original)) return false;
  return inForeignText ? !isRespelt(text, record) : original.length > 0;
}

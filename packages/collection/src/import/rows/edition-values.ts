import { LANGUAGES, meaningIn } from '../columns/vocabulary.ts';
import { namesIn, withoutEtAl } from '../editions/author.ts';
import type { RowDraft } from './draft.ts';

const NAME = String.raw`\p{Lu}[\p{L}'’-]+`;
/** `Вазов, Иван. Под игото` or `Вазов, И. М. Под игото`, as an inventory book has it. */
const AUTHOR_AND_TITLE = new RegExp(
  String.raw`^((?:${NAME} )?${NAME}, (?:(?:${NAME} )*(?:\p{Lu}\. ?)+(?= )|(?:${NAME} )*${NAME}(?=\. )))\.? (.+)$`,
  'u',
);
/** `1980 г.`, and what a number format makes of a year: `1 980`, `1980.0`. */
const YEAR = /^([12])[ ,.]?(\d{3})(?:[.,]0+)?\.? ?(?:г|год|g|god)?\.?$/;
const PLACE_AND_YEAR = /^(?:(\D+?)[,:]? )?((?:1[5-9]|20)\d\d)\.? ?(?:г|год|g|god)?\.?$/;
const ISSN = /^(?:ISSN:? ?)?(\d{4}-?\d{3}[\dX])$/i;

/** The 13 digits of an ISBN in either form. Undefined if its check digit is wrong. */
export function isbnKey(typed: string): string | undefined {
  const [run = ''] = /\d[\d\s‐-―-]{8,}[\dXХ]/i.exec(typed) ?? [];
  const digits = run.replace(/[xх]/i, 'X').replace(/[^\dX]/g, '');
  const sum = (text: string, weight: (at: number) => number): number =>
    [...text].reduce(
      (total, digit, at) => total + (digit === 'X' ? 10 : Number(digit)) * weight(at),
      0,
    );
  const ean = (text: string): number => sum(text, (at) => (at % 2 ? 3 : 1)) % 10;
  if (digits.length === 13) return /^97[89]/.test(digits) && ean(digits) === 0 ? digits : undefined;
  if (digits.length !== 10 || /^0+$/.test(digits) || sum(digits, (at) => 10 - at) % 11 !== 0)
    return undefined;
  const stem = `978${digits.slice(0, 9)}`;
  return stem + ((10 - ean(stem)) % 10);
}

function readStandardNumber(row: RowDraft, text: string, heading: string): void {
  const issn = ISSN.exec(text)?.[1];
  const typed = text.replace(/^ISBN:? ?/i, '');
  // A spreadsheet drops the zero that an English book's ISBN starts with.
  const padded = /^\d{8,9}$/.test(typed) ? typed.padStart(10, '0') : typed;
  if (issn && !(/isbn/i.test(heading) && !/issn/i.test(heading) && isbnKey(padded)))
    row.edition['011e'] = issn;
  else if (/e\+/i.test(typed) || !/\d{3}/.test(typed)) row.keepMisfit(heading, text);
  else row.edition['010a'] = padded !== typed && isbnKey(padded) ? padded : typed;
}

/** Gives the year in its plain form, also from a cell such as `Скопје, 1990`. */
export function readImprint({ edition, other }: RowDraft): void {
  const year = other.get('year');
  if (year) {
    if (year.text.length > 4) other.set('year', { ...year, text: year.text.replace(YEAR, '$1$2') });
    return;
  }
  const [, place, text] = PLACE_AND_YEAR.exec(edition['210a'] ?? '') ?? [];
  if (!text) return;
  other.set('year', { text, heading: '' });
  if (place) edition['210a'] = place;
  else delete edition['210a'];
}

/** Settles the values of the record that a cell does not give outright. */
export function readEditionValues(row: RowDraft): void {
  const { edition, other } = row;
  const description = other.get('description');
  if (description && edition['200a']) row.note(description.heading, description.text);
  else if (description) {
    const [, author, title] = (!edition['700a'] && AUTHOR_AND_TITLE.exec(description.text)) || [];
    if (author) edition['700a'] = author;
    edition['200a'] = title ?? description.text;
  }
  const authors = edition['700a'];
  if (authors && !edition['700b']) {
    const named = withoutEtAl(authors);
    if (named !== authors) edition['200f'] ??= authors;
    edition['700a'] = namesIn(named).join('; ');
  }
  const number = other.get('standardNumber');
  if (number) readStandardNumber(row, number.text, number.heading);
  const language = edition['101a'];
  if (language === undefined) return;
  const code = meaningIn(LANGUAGES, language) ?? /^[a-z]{3}$/.exec(language.toLowerCase())?.[0];
  if (code) edition['101a'] = code;
  else {
    delete edition['101a'];
    row.keepMisfit(row.report.words.choices.language, language);
  }
}

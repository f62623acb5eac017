import type { Locale } from '@signatura/records';
import type { DateText } from '../field/holding.ts';
import { MESSAGES } from '../messages/index.ts';
import { readDate } from '../values/date.ts';
import { readWrittenDate } from '../values/written-date.ts';
import { readReason, reasonName } from './reason-names.ts';
import type { WriteOffReason } from './reasons.ts';

/** What a copy says of the act that wrote it off. Notes typed by hand may say little. */
export interface ActNote {
  /** Absent if the note cannot be read. */
  readonly number?: string;
  readonly date?: DateText;
  readonly year?: string;
  readonly reason?: WriteOffReason;
  /** The note without its opening words. */
  readonly text: string;
}

const NUMBER_SIGN = /^(?:№|#|(?:no|nr|n|br|бр|broj|број|номер|št)(?!\p{L})[.°º]?)\s*/iu;
const NUMBER = /^(?:\p{L}+-?)?\d+(?:-\d+)*(?:-?\p{L})?$/u;
/** The number, then a mark or a word for "of", then the rest. */
const PARTS = /^([^\s/,:;(]+)\s*(?:[/,]|(?:of|от|од|od)\s)?\s*(.*)$/isu;
const DATE_AND_REASON = /^(.*?)\s*(?:(?:[:;(]|\s[-–]\s|,\s*(?=\p{L}))\s*(.*?)[).]*)?$/su;
const YEAR = /^(\d{4})\.?\s*(?:г|год|g|god)?\.?$/iu;

/** An act's number as it is compared, so that `№ 03` is `3`. Undefined if the text is none. */
export function readActNumber(typed: string | number): string | undefined {
  const number = String(typed).trim().replace(NUMBER_SIGN, '').replace(/\.$/, '');
  return NUMBER.test(number) ? number.replace(/^0+(?=\d)/, '').toUpperCase() : undefined;
}

function readDay(typed: string): Pick<ActNote, 'date' | 'year'> | undefined {
  if (typed === '') return {};
  const [, year] = YEAR.exec(typed) ?? [];
  if (year) return { year };
  // Five digits alone are a day only in a spreadsheet.
  const { date } = /^\d+$/.test(typed) ? readDate(typed) : readWrittenDate(typed);
  return date ? { date, year: date.slice(0, 4) } : undefined;
}

/** Reads what follows a note's opening words: `№ 3/16.12.2024: физически изхабени`, or just `3`. */
export function readActNote(text: string): ActNote {
  const [, typedNumber = '', rest = ''] = PARTS.exec(text.replace(NUMBER_SIGN, '')) ?? [];
  const [, typedDay = '', typedReason] = DATE_AND_REASON.exec(rest) ?? [];
  const number = readActNumber(typedNumber);
  const day = readDay(typedDay);
  // With a date that cannot be read, the number could be that of any year's act.
  if (number === undefined || day === undefined) return { text };
  const reason = typedReason ? readReason(typedReason) : undefined;
  return { number, ...day, ...(reason && { reason }), text };
}

/** The note that a write-off leaves in subfield r. */
export function writeActNote(
  number: string,
  date: DateText,
  reason: WriteOffReason,
  locale: Locale = 'en',
): string {
  const { opening, numberSign } = MESSAGES[locale].acts;
  const day = `${date.slice(6)}.${date.slice(4, 6)}.${date.slice(0, 4)}`;
  return `${opening} ${numberSign} ${number}/${day}: ${reasonName(reason, locale)}`;
}

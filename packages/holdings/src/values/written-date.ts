import { type DateReading, readDate } from './date.ts';

/** English, Bulgarian, Macedonian, Serbian in both scripts, and Slovene, with their genitives. */
const MONTHS: readonly (readonly string[])[] = /* @__PURE__ */ [
  'i january januara januarja януари јануари јануара',
  'ii february februara februarja февруари фебруара',
  'iii march marta marec marca марта',
  'iv aprila априла',
  'v may maja май маја',
  'vi june juna junija юни јуни јуна',
  'vii july jula julija юли јули јула',
  'viii august avgusta августа',
  'ix september septembar septembra септември септембар септембра',
  'x october oktober oktobar oktobra октомври октобар октобра',
  'xi november novembar novembra ноември новембар новембра',
  'xii december decembar decembra декември децембар децембра',
].map((names) => names.split(' '));
const SHORTEST_ABBREVIATION = 3;

const TIME =
  /(?:,?\s+|T)(?:[01]?\d|2[0-3]):[0-5]\d(?::\d\d(?:[.,]\d+)?)?\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?|[AP]M|ч\.?)?$/i;
const WEEKDAY = /^\p{L}+\.?,\s*/u;
const FILLER =
  /(?<=\d)(?:st|nd|rd|th|-?[вртм]и)(?!\p{L})|\sof(?=\s)|(?<=\d{4})\.?\s*(?:г|год|година|године|g|god|godine)\.?$/giu;
const DAY_NUMBER = /^([1-6]\d{4})(?:[.,]\d+)?$/;
/** Excel's day 25,569 is 1 January 1970. */
const EXCEL_EPOCH = 25_569;
const DAY_MS = 86_400_000;
const LONGEST_DATE = 60;

/** From 1, or 0 if the word names no month. */
function monthOf(word: string): number {
  // A Cyrillic keyboard has no Latin X or I.
  const roman = word.replaceAll('х', 'x').replaceAll('і', 'i');
  const index = MONTHS.findIndex(([numeral, ...names]) => {
    if (roman === numeral) return true;
    return word.length >= SHORTEST_ABBREVIATION && names.some((name) => name.startsWith(word));
  });
  return index + 1;
}

function withMonthName(text: string): string | undefined {
  const bare = text.toLowerCase().replace(WEEKDAY, '').replace(FILLER, '');
  const parts: string[] = bare.match(/\d+|[^\d\s.,/-]+/g) ?? [];
  const year = parts.find((part) => /^\d{4}$/.test(part));
  const day = parts.find((part) => /^\d\d?$/.test(part));
  const month = parts
    .filter((part) => /\D/.test(part))
    .map(monthOf)
    .find(Boolean);
  return parts.length === 3 && year && day && month ? `${day}.${month}.${year}` : undefined;
}

/**
 * Reads a date as a person or a spreadsheet writes it: all that `readDate` reads, with or without
 * a time, `31 март 2026 г.`, `March 31, 2026`, `31.III.2026`, and Excel's day number `46112`.
 */
export function readWrittenDate(typed: string): DateReading {
  if (typed.length > LONGEST_DATE) return { problem: 'invalid' };
  // The day counts as written: the records keep no time, and no zone.
  const text = typed.trim().replace(TIME, '');
  const [, days] = DAY_NUMBER.exec(text) ?? [];
  if (days === undefined) return readDate(withMonthName(text) ?? text);
  return readDate(new Date((Number(days) - EXCEL_EPOCH) * DAY_MS).toISOString().slice(0, 10));
}

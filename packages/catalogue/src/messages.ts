import type { Locale } from '@signatura/records';

export const CATALOGUE_RULES = [
  'not-comarc',
  'missing-field',
  'repeated-field',
  'misplaced-field',
  'invalid-indicator',
  'missing-subfield',
  'repeated-subfield',
  'unknown-subfield',
  'empty-value',
  'unknown-code',
  'repeated-code',
  'invalid-language',
  'invalid-year',
  'invalid-month-day',
  'date-type-needs-serial',
  'date-type-needs-monograph',
  'date-against-type',
  'redundant-date',
  'years-backwards',
  'no-illustrations-conflict',
  'prefer-specific-genre',
  'missing-issn',
  'invalid-issn',
  'issn-check-digit',
  'invalid-period',
] as const;

export type CatalogueRule = (typeof CATALOGUE_RULES)[number];
export type BibliographyRule =
  'not-in-catalogue' | 'ambiguous-name' | 'undated-role' | 'person-not-found' | 'nothing-to-list';

/** `what` names the place, as in "100c (Date 1)". */
type Message = (what: string, value: string, other: string) => string;
type Messages = Readonly<Record<CatalogueRule | BibliographyRule, Message>>;

// biome-ignore format: a message a line
const ENGLISH: Messages = {
  'not-comarc': (_, format) => `This is a plain ${format} record, not COMARC, so it was not checked. Export it as COMARC.`,
  'missing-field': (what) => `Field ${what} is missing. Add it: it holds mandatory data.`,
  'repeated-field': (what) => `Field ${what} is repeated, and only the first counts. Keep one.`,
  'misplaced-field': (what) => `Field ${what} describes monographs, and this is a serial. Remove it, or correct 001 $c.`,
  'invalid-indicator': (what, value) => `Field ${what} has the indicators "${value}" but takes none. Leave both blank.`,
  'missing-subfield': (what, _, type) => `${what} is missing. Add it${type && `: date type "${type}" needs it`}.`,
  'repeated-subfield': (what, value) => `${what} is repeated ("${value}"), and only the first counts. Keep one.`,
  'unknown-subfield': (what) => `${what} does not belong in this field, for this kind of record. Move its text or remove it.`,
  'empty-value': (what) => `${what} is empty. Fill it in or remove it.`,
  'unknown-code': (what, value, codes) => `${what} has the unknown code "${value}". ${codes ? `Use one of: ${codes}.` : 'Look it up in the list of codes.'}`,
  'repeated-code': (what, value) => `${what} has the code "${value}" twice. Keep one.`,
  'invalid-language': (what, value) => `${what} is "${value}". Use a code of three small Latin letters, such as bul.`,
  'invalid-year': (what, value) => `${what} is "${value}", which is no year. Type four digits, with ? for an unknown one.`,
  'invalid-month-day': (what, value) => `${what} is "${value}", which is no month and day. Type MMDD, such as 0412 or 11??.`,
  'date-type-needs-serial': (what, value) => `${what} is "${value}", which is for continuing resources only. Use one of d to j, or correct 001 $c.`,
  'date-type-needs-monograph': (what, value) => `${what} is "${value}", which is not for serials. Use a, b or c, or correct 001 $c.`,
  'date-against-type': (what, value, expected) => `${what} is "${value}", but the type in 100 $b asks for ${expected || 'a year'}. Correct one of them.`,
  'redundant-date': (what, value) => `${what} repeats the year ${value} of 100 $c. Remove it, and check the type in 100 $b.`,
  'years-backwards': (what, value) => `The years in ${what} run backwards (${value}). Swap or correct them.`,
  'no-illustrations-conflict': (what, value) => `${what} has "y" (no illustrations) together with "${value}". Remove one of them.`,
  'prefer-specific-genre': (what, value, codes) => `${what} is "${value}". Prefer a two-character code if one fits: ${codes}.`,
  'missing-issn': (what) => `Field ${what} has neither an ISSN (e) nor an internal number (c). Add one.`,
  'invalid-issn': (what, value) => `${what} is "${value}". Type the ISSN in the form 0570-8966.`,
  'issn-check-digit': (what, value, digit) => `${what} is "${value}", whose first seven digits call for the check digit ${digit}. Compare it with the serial.`,
  'invalid-period': (what, value) => `${what} is "${value}", which is no period. Type it like 1950-1958, 1998- or 1968.`,
  'not-in-catalogue': (_, title, number) => `The catalogue has no record for "${title}"${number && ` (${number})`}, so its entry lacks the imprint.`,
  'ambiguous-name': (_, name, people) => `"${name}" matches several people: ${people}. Choose one by researcher code or full name.`,
  'undated-role': (what, name) => `${what} gives no readable period for ${name}, so the role is left out of this span of years.`,
  'person-not-found': (_, person) => `No field 702 in the CORES records matches "${person}". Check the name or code, and that these are the CORES records.`,
  'nothing-to-list': (_, name) => `${name} has no role in the years asked for.`,
};

// biome-ignore format: a message a line
const BULGARIAN: Messages = {
  'not-comarc': (_, format) => `Това е запис в ${format}, а не в COMARC, и не беше проверен. Експортирайте го в COMARC.`,
  'missing-field': (what) => `Липсва поле ${what}. Добавете го: то съдържа задължителни данни.`,
  'repeated-field': (what) => `Поле ${what} се повтаря и важи само първото. Оставете едно.`,
  'misplaced-field': (what) => `Поле ${what} е за монографии, а записът е за периодично издание. Изтрийте го или поправете 001 $c.`,
  'invalid-indicator': (what, value) => `Поле ${what} има индикатори „${value}“, а не трябва да има. Оставете ги празни.`,
  'missing-subfield': (what, _, type) => `Липсва ${what}. Въведете данните${type && `: означението „${type}“ ги изисква`}.`,
  'repeated-subfield': (what, value) => `${what} се повтаря („${value}“) и важи само първата стойност. Оставете една.`,
  'unknown-subfield': (what) => `${what} не се използва в това поле при този вид запис. Преместете текста или го изтрийте.`,
  'empty-value': (what) => `В ${what} няма стойност. Попълнете я или изтрийте подполето.`,
  'unknown-code': (what, value, codes) => `${what} съдържа непознат код „${value}“. ${codes ? `Използвайте един от кодовете: ${codes}.` : 'Проверете го в списъка с кодове.'}`,
  'repeated-code': (what, value) => `${what} съдържа кода „${value}“ два пъти. Оставете един.`,
  'invalid-language': (what, value) => `${what} съдържа „${value}“. Въведете код от три малки латински букви, например bul.`,
  'invalid-year': (what, value) => `${what} съдържа „${value}“, което не е година. Въведете четири цифри, с ? вместо неизвестна цифра.`,
  'invalid-month-day': (what, value) => `${what} съдържа „${value}“, а такива месец и ден няма. Въведете ги като ММДД, например 0412 или 11??.`,
  'date-type-needs-serial': (what, value) => `${what} е „${value}“, а този код е само за продължаващи ресурси. Използвайте код от d до j или поправете 001 $c.`,
  'date-type-needs-monograph': (what, value) => `${what} е „${value}“, а този код не е за периодични издания. Използвайте a, b или c или поправете 001 $c.`,
  'date-against-type': (what, value, expected) => `${what} съдържа „${value}“, а кодът в 100 $b изисква ${expected || 'година'}. Поправете едното от двете.`,
  'redundant-date': (what, value) => `${what} повтаря годината ${value} от 100 $c. Изтрийте я и проверете кода в 100 $b.`,
  'years-backwards': (what, value) => `Годините в ${what} са в обратен ред (${value}). Разменете ги или ги поправете.`,
  'no-illustrations-conflict': (what, value) => `${what} съдържа „y“ (без илюстрации) заедно с „${value}“. Изтрийте единия код.`,
  'prefer-specific-genre': (what, value, codes) => `${what} е „${value}“. Предпочетете двусимволен код, ако някой е подходящ: ${codes}.`,
  'missing-issn': (what) => `В поле ${what} няма нито ISSN (e), нито вътрешен номер (c). Въведете единия.`,
  'invalid-issn': (what, value) => `${what} съдържа „${value}“. Въведете ISSN във вида 0570-8966.`,
  'issn-check-digit': (what, value, digit) => `${what} съдържа „${value}“, а първите седем цифри изискват контролна цифра ${digit}. Сверете го с изданието.`,
  'invalid-period': (what, value) => `${what} съдържа „${value}“, което не е период. Въведете го като 1950-1958, 1998- или 1968.`,
  'not-in-catalogue': (_, title, number) => `В каталога няма запис за „${title}“${number && ` (${number})`}, затова описанието е без издателски данни.`,
  'ambiguous-name': (_, name, people) => `„${name}“ отговаря на няколко лица: ${people}. Изберете едно по шифър на изследователя или по пълно име.`,
  'undated-role': (what, name) => `В ${what} няма разчетим период за ${name}, затова ролята не е включена в този обхват от години.`,
  'person-not-found': (_, person) => `Нито едно поле 702 в записите от CORES не отговаря на „${person}“. Проверете името или шифъра и дали това са записите от CORES.`,
  'nothing-to-list': (_, name) => `За ${name} няма роля през исканите години.`,
};

export const MESSAGES: Readonly<Record<Locale, Messages>> = { en: ENGLISH, bg: BULGARIAN };

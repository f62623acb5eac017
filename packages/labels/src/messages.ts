import { type Place, placeInWords } from '@signatura/holdings/internal';
import type { Finding, Locale, Severity } from '@signatura/records';

const SEVERITIES = {
  'label-too-long': 'error',
  'label-missing-glyph': 'error',
  'label-unencodable': 'error',
  'label-barcode-too-wide': 'error',
  'label-no-call-number': 'error',
  'label-no-inventory-number': 'error',
  'label-no-loan-number': 'error',
  'label-unknown-number': 'error',
  'label-ambiguous-number': 'error',
  'label-empty-list': 'error',
  'label-barcode-only': 'warning',
  'label-no-title': 'warning',
  'label-shared-barcode': 'warning',
  'label-repeated-number': 'warning',
  'label-unread-number': 'warning',
  'label-written-off': 'warning',
  'label-not-received': 'warning',
  'label-not-selectable': 'warning',
} as const satisfies Record<string, Severity>;

type LabelRule = keyof typeof SEVERITIES;

export interface Problem {
  readonly rule: LabelRule;
  readonly value?: string;
  readonly character?: string;
  readonly symbology?: string;
  /** A type size or a width. */
  readonly measure?: number;
  /** The other copies concerned. */
  readonly others?: string;
  /** Where a number stands in its file. */
  readonly line?: number | undefined;
}

function named(character = ''): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${character} (U+${code})`;
}

type Messages = Readonly<Record<LabelRule, (problem: Problem) => string>>;

/** The Bulgarian is model-translated. */
// biome-ignore format: a message a line
const MESSAGES: Readonly<Record<Locale, Messages>> = {
  en: {
    'label-too-long': ({ value, measure }) => `no label, because "${value}" does not fit even at ${measure} pt. Use larger labels, or a lower minimum size.`,
    'label-missing-glyph': ({ value, character }) => `no label, because the font cannot print ${named(character)} in "${value}". Correct the call number, or check the file's encoding.`,
    'label-unencodable': ({ value, character, symbology }) => `no label, because ${symbology} cannot hold ${named(character)} in "${value}". Code 128 takes unaccented Latin letters, digits and signs; Code 39 only capitals, digits, spaces and - . $ / + %.`,
    'label-barcode-too-wide': ({ value, measure, symbology }) => `no label, because "${value}" in ${symbology} needs a width of ${measure} mm. Use wider labels.`,
    'label-no-call-number': () => 'no label, because the copy has no call number. Enter it in subfield d.',
    'label-no-inventory-number': () => 'no label, because the copy has no inventory number. Enter it in subfield f.',
    'label-no-loan-number': () => 'no label, because the copy has no loan number. Enter it in subfield 9.',
    'label-unknown-number': ({ value }) => `no copy has the number "${value}". Check the number, and that the export is complete.`,
    'label-ambiguous-number': ({ value, others }) => `no label, because "${value}" fits more than one copy (${others}). List the number in full, or correct the records.`,
    'label-empty-list': () => 'the list holds no numbers. Check that it is the right file.',
    'label-barcode-only': () => 'the copy has no call number, so its label has only the barcode.',
    'label-no-title': ({ character }) => `the label has no title, because the font cannot print ${named(character)}.`,
    'label-shared-barcode': ({ value, others }) => `another copy has the barcode "${value}" too (${others}). A scanner cannot tell them apart.`,
    'label-repeated-number': ({ value, others }) => `only the first inventory number, "${value}", is printed, and not ${others}. Give each copy a field of its own, with one subfield f.`,
    'label-unread-number': ({ value, others }) => `"${value}" was read, and not ${others}, though copies have such numbers too. Put one number on a line, or head the right column "Barcode".`,
    'label-written-off': () => 'no label, because the copy is written off. To print one, list its number or use --written-off.',
    'label-not-received': () => 'no label, because the copy has not been received yet.',
    'label-not-selectable': () => 'no label, because the copy lacks the number or the accession date that the range asks about.',
  },
  bg: {
    'label-too-long': ({ value, measure }) => `няма етикет, защото „${value}“ не се побира дори с ${measure} pt. Използвайте по-големи етикети или по-малък минимален размер.`,
    'label-missing-glyph': ({ value, character }) => `няма етикет, защото шрифтът не може да отпечата ${named(character)} в „${value}“. Поправете сигнатурата или проверете кодировката на файла.`,
    'label-unencodable': ({ value, character, symbology }) => `няма етикет, защото ${symbology} не може да съдържа ${named(character)} в „${value}“. Code 128 приема латински букви без диакритика, цифри и знаци, а Code 39 – само главни букви, цифри, интервали и - . $ / + %.`,
    'label-barcode-too-wide': ({ value, measure, symbology }) => `няма етикет, защото за „${value}“ в ${symbology} е нужна ширина ${measure} mm. Използвайте по-широки етикети.`,
    'label-no-call-number': () => 'няма етикет, защото екземплярът няма сигнатура. Въведете я в подполе d.',
    'label-no-inventory-number': () => 'няма етикет, защото екземплярът няма инвентарен номер. Въведете го в подполе f.',
    'label-no-loan-number': () => 'няма етикет, защото екземплярът няма номер за заемане. Въведете го в подполе 9.',
    'label-unknown-number': ({ value }) => `няма екземпляр с номер „${value}“. Проверете номера и дали експортът е пълен.`,
    'label-ambiguous-number': ({ value, others }) => `няма етикет, защото „${value}“ отговаря на повече от един екземпляр (${others}). Посочете пълния номер или поправете записите.`,
    'label-empty-list': () => 'в списъка няма номера. Проверете дали това е правилният файл.',
    'label-barcode-only': () => 'екземплярът няма сигнатура, затова етикетът му има само баркод.',
    'label-no-title': ({ character }) => `етикетът е без заглавие, защото шрифтът не може да отпечата ${named(character)}.`,
    'label-shared-barcode': ({ value, others }) => `и друг екземпляр има баркод „${value}“ (${others}). Четецът не може да ги различи.`,
    'label-repeated-number': ({ value, others }) => `отпечатва се само първият инвентарен номер, „${value}“, но не и ${others}. Въведете всеки екземпляр в отделно поле, с едно подполе f.`,
    'label-unread-number': ({ value, others }) => `прочетен е „${value}“, но не и ${others}, макар че има екземпляри и с такива номера. Оставете по един номер на ред или озаглавете вярната колона „Баркод“.`,
    'label-written-off': () => 'няма етикет, защото екземплярът е отчислен. За да се отпечата, посочете номера му или използвайте --written-off.',
    'label-not-received': () => 'няма етикет, защото екземплярът още не е получен.',
    'label-not-selectable': () => 'няма етикет, защото екземплярът няма номера или датата на инвентиране, по които е зададен обхватът.',
  },
};

const LINE: Readonly<Record<Locale, (line: number) => string>> = {
  en: (line) => `line ${line} of the list`,
  bg: (line) => `ред ${line} от списъка`,
};

/** Puts a problem into words. `subfield` is where the copy holds the value at fault. */
export function findingOf(
  problem: Problem,
  place: Place | undefined,
  subfield: string,
  locale: Locale = 'en',
): Finding {
  const { rule, line } = problem;
  const where = place ? placeInWords(place, locale) : line ? LINE[locale](line) : '';
  const text = (where && `${where}: `) + MESSAGES[locale][rule](problem);
  const finding = {
    record: place?.record ?? '',
    path: place ? place.tag + subfield : '',
    rule,
    severity: SEVERITIES[rule],
    message: text.charAt(0).toUpperCase() + text.slice(1),
  };
  return place?.inventoryNumber ? { ...finding, inventoryNumber: place.inventoryNumber } : finding;
}

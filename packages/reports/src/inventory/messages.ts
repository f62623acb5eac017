import type { Severity } from '@signatura/records';
import type { BookLanguage } from './options.ts';

/** What the book says of a row, before it is put into words. */
export type Remark = readonly [kind: RemarkKind, ...values: string[]];

type Sentence = (...values: string[]) => string;

/** The remarks that are findings too, with their subfield and their severity. */
export const PROBLEMS = {
  'missing-inventory-number': ['f', 'warning'],
  'duplicate-inventory-number': ['f', 'error'],
  'missing-accession-date': ['o', 'warning'],
  'invalid-date': ['o', 'error'],
  'ambiguous-date': ['o', 'error'],
  // The remark names the subfield.
  'repeated-subfield': ['', 'error'],
  'invalid-price': ['3', 'error'],
  'ambiguous-price': ['3', 'error'],
  'missing-price': ['3', 'warning'],
  'second-currency': ['3', 'warning'],
  'invoice-price-unclear': ['3', 'warning'],
  'invoice-price-elsewhere': ['3', 'warning'],
  'invoice-price-split': ['3', 'warning'],
} as const satisfies Record<string, readonly [path: string, severity: Severity]>;

export type Rule = keyof typeof PROBLEMS;
type RemarkKind = Rule | 'written-off' | 'on-order' | 'shared-price' | 'covered-by-invoice';

// biome-ignore format: a message a line
const REMARKS: Readonly<Record<BookLanguage, Readonly<Record<RemarkKind, Sentence>>>> = {
  en: {
    'written-off': (date) => `Written off${date && ` on ${date}`}.`,
    'on-order': () => 'Not yet received: listed apart.',
    'shared-price': (invoice, copies) => `The price is for ${copies} copies of invoice ${invoice}.`,
    'covered-by-invoice': (invoice, copy) => `Included in the price of ${copy} (invoice ${invoice}).`,
    'missing-inventory-number': () => 'No inventory number: listed apart.',
    'duplicate-inventory-number': (times) => `This number is used ${times} times.`,
    'missing-accession-date': () => 'No accession date: listed apart.',
    'invalid-date': (text) => `The accession date "${text}" is no calendar date: listed apart.`,
    'ambiguous-date': (text) => `The accession date "${text}" can be read in two ways: listed apart.`,
    'invalid-price': (text) => `The price "${text}" cannot be read, and is left out of the sums.`,
    'ambiguous-price': (text) => `The price "${text}" may be thousands or a fraction, and is left out of the sums.`,
    'repeated-subfield': (code, text) => `Subfield ${code} is repeated. The first counts, and "${text}" does not.`,
    'missing-price': () => 'A purchase with no price.',
    'second-currency': (price) => `The price is also stated as ${price}; only the first currency counts.`,
    'invoice-price-unclear': (invoice, copies) => `No price, though ${copies} other copies of invoice ${invoice} have one each.`,
    'invoice-price-elsewhere': (invoice, copy) => `Included in the price of ${copy} (invoice ${invoice}), which counts in another total or is not selected.`,
    'invoice-price-split': (invoice, copies, others) => `The price is for ${copies} copies of invoice ${invoice}, and all of it counts here. Copies in another total or not selected: ${others}.`,
  },
  bg: {
    'written-off': (date) => `Отчислен${date && ` на ${date}`}.`,
    'on-order': () => 'Още не е получен: посочен е отделно.',
    'shared-price': (invoice, copies) => `Цената е за ${copies} екз. по фактура ${invoice}.`,
    'covered-by-invoice': (invoice, copy) => `Включен в цената на ${copy} (фактура ${invoice}).`,
    'missing-inventory-number': () => 'Няма инвентарен номер: посочен е отделно.',
    'duplicate-inventory-number': (times) => `Номерът е използван ${times} пъти.`,
    'missing-accession-date': () => 'Няма дата на вписване: посочен е отделно.',
    'invalid-date': (text) => `Датата на вписване „${text}“ не е календарна дата: посочен е отделно.`,
    'ambiguous-date': (text) => `Датата на вписване „${text}“ се чете по два начина: посочен е отделно.`,
    'invalid-price': (text) => `Цената „${text}“ не може да се прочете и не влиза в сборовете.`,
    'ambiguous-price': (text) => `Цената „${text}“ може да е хиляди или дроб и не влиза в сборовете.`,
    'repeated-subfield': (code, text) => `Подполе ${code} се повтаря. Брои се първото, а не „${text}“.`,
    'missing-price': () => 'Покупка без цена.',
    'second-currency': (price) => `Цената е посочена и като ${price}; брои се само първата валута.`,
    'invoice-price-unclear': (invoice, copies) => `Няма цена, а други ${copies} екз. по фактура ${invoice} имат своя.`,
    'invoice-price-elsewhere': (invoice, copy) => `Включен в цената на ${copy} (фактура ${invoice}), която влиза в друг сбор или е извън избора.`,
    'invoice-price-split': (invoice, copies, others) => `Цената е за ${copies} екз. по фактура ${invoice} и се брои изцяло тук. Екземпляри в друг сбор или извън избора: ${others}.`,
  },
  sr: {
    'written-off': (date) => `Отписано${date && ` ${date}`}.`,
    'on-order': () => 'Још није примљено: наведено посебно.',
    'shared-price': (invoice, copies) => `Цена је за ${copies} прим. по рачуну ${invoice}.`,
    'covered-by-invoice': (invoice, copy) => `Укључено у цену примерка ${copy} (рачун ${invoice}).`,
    'missing-inventory-number': () => 'Нема инвентарног броја: наведено посебно.',
    'duplicate-inventory-number': (times) => `Број је употребљен више пута (${times}).`,
    'missing-accession-date': () => 'Нема датума инвентарисања: наведено посебно.',
    'invalid-date': (text) => `Датум инвентарисања „${text}“ није календарски датум: наведено посебно.`,
    'ambiguous-date': (text) => `Датум инвентарисања „${text}“ чита се на два начина: наведено посебно.`,
    'invalid-price': (text) => `Цена „${text}“ није читљива и не улази у збирове.`,
    'ambiguous-price': (text) => `Цена „${text}“ може да значи хиљаде или децимале и не улази у збирове.`,
    'repeated-subfield': (code, text) => `Потпоље ${code} је поновљено. Рачуна се прво, а не „${text}“.`,
    'missing-price': () => 'Куповина без цене.',
    'second-currency': (price) => `Цена је наведена и као ${price}; рачуна се само прва валута.`,
    'invoice-price-unclear': (invoice, copies) => `Нема цене, а још ${copies} прим. по рачуну ${invoice} има своју.`,
    'invoice-price-elsewhere': (invoice, copy) => `Укључено у цену примерка ${copy} (рачун ${invoice}), која улази у други збир или је ван избора.`,
    'invoice-price-split': (invoice, copies, others) => `Цена је за ${copies} прим. по рачуну ${invoice} и цела се рачуна овде. Примерци у другом збиру или ван избора: ${others}.`,
  },
};

export function inWords([kind, ...values]: Remark, language: BookLanguage): string {
  return REMARKS[language][kind](...values);
}

export function isRule(kind: RemarkKind): kind is Rule {
  return kind in PROBLEMS;
}

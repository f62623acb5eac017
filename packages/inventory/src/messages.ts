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
  'prices-disagree': ['3', 'warning'],
  'prices-added': ['3', 'warning'],
  'repeated-price': ['3', 'warning'],
  'unknown-currency': ['3', 'warning'],
  'currency-by-invoice': ['3', 'warning'],
  'old-currency': ['3', 'warning'],
  'currency-too-new': ['3', 'warning'],
  'unprintable-character': ['', 'warning'],
  'invoice-price-unclear': ['3', 'warning'],
  'invoice-price-elsewhere': ['3', 'warning'],
  'invoice-price-split': ['3', 'warning'],
} as const satisfies Record<string, readonly [path: string, severity: Severity]>;

export type Rule = keyof typeof PROBLEMS;
type RemarkKind =
  Rule | 'written-off' | 'on-order' | 'stated-twice' | 'shared-price' | 'covered-by-invoice';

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
    'second-currency': (price) => `The price is also stated as ${price}; that does not count.`,
    'stated-twice': (price) => `The same value is also stated as ${price}.`,
    'prices-disagree': (other, counted) => `The price is also stated as ${other}, which is not ${counted} at the fixed rate. Only ${counted} counts.`,
    'prices-added': (price) => `The price ${price} names no currency, and is added to the other. If it is the same value again, give it its currency.`,
    'repeated-price': (price) => `The price ${price} is repeated, and counts once.`,
    'unknown-currency': (code) => `${code} is no ISO 4217 currency code. It is not added to any other currency.`,
    'currency-by-invoice': (currency, other) => `The price counts in ${currency}, by the invoice's date. The accession date would give ${other}.`,
    'old-currency': (old, _, copies) => `The price counts in ${old}, the money of its day. Copies in old money: ${copies}. Set inventory.oldPrices in the profile to "original" or "revalued".`,
    'currency-too-new': (old, counted, copies) => `The price counts in the profile's ${counted}, though the money of its day was ${old}. Such copies: ${copies}. Set inventory.oldPrices in the profile to "original" or "revalued".`,
    'unprintable-character': (_, codes) => `Characters that are not text show as spaces: ${codes}.`,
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
    'second-currency': (price) => `Цената е посочена и като ${price}; тази сума не се брои.`,
    'stated-twice': (price) => `Същата стойност е посочена и като ${price}.`,
    'prices-disagree': (other, counted) => `Цената е посочена и като ${other}, което по фиксирания курс не е ${counted}. Брои се само ${counted}.`,
    'prices-added': (price) => `Цената ${price} е без валута и е прибавена към другата. Ако е същата стойност, посочете валутата ѝ.`,
    'repeated-price': (price) => `Цената ${price} се повтаря и се брои веднъж.`,
    'unknown-currency': (code) => `${code} не е код на валута по ISO 4217. Сумата не се събира с друга валута.`,
    'currency-by-invoice': (currency, other) => `Цената се брои в ${currency} според датата на фактурата. Според датата на вписване би била в ${other}.`,
    'old-currency': (old, _, copies) => `Цената се брои в ${old}, парите от онова време. Екземпляри в стари пари: ${copies}. Задайте в профила inventory.oldPrices: "original" или "revalued".`,
    'currency-too-new': (old, counted, copies) => `Цената се брои в ${counted} според профила, а парите от онова време са ${old}. Такива екземпляри: ${copies}. Задайте в профила inventory.oldPrices: "original" или "revalued".`,
    'unprintable-character': (_, codes) => `Знаци, които не са текст, са показани като интервали: ${codes}.`,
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
    'second-currency': (price) => `Цена је наведена и као ${price}; тај износ се не рачуна.`,
    'stated-twice': (price) => `Иста вредност је наведена и као ${price}.`,
    'prices-disagree': (other, counted) => `Цена је наведена и као ${other}, што по фиксном курсу није ${counted}. Рачуна се само ${counted}.`,
    'prices-added': (price) => `Цена ${price} нема валуту и додата је другој. Ако је то иста вредност, наведите валуту.`,
    'repeated-price': (price) => `Цена ${price} је поновљена и рачуна се једном.`,
    'unknown-currency': (code) => `${code} није ознака валуте по ISO 4217. Износ се не сабира са другом валутом.`,
    'currency-by-invoice': (currency, other) => `Цена се рачуна у ${currency}, према датуму рачуна. Према датуму инвентарисања била би у ${other}.`,
    'old-currency': (old, _, copies) => `Цена се рачуна у ${old}, новцу тог времена. Примерци у старом новцу: ${copies}. У профилу поставите inventory.oldPrices на "original" или "revalued".`,
    'currency-too-new': (old, counted, copies) => `Цена се рачуна у ${counted}, према профилу, а новац тог времена је ${old}. Такви примерци: ${copies}. У профилу поставите inventory.oldPrices на "original" или "revalued".`,
    'unprintable-character': (_, codes) => `Знакови који нису текст приказани су као размаци: ${codes}.`,
    'invoice-price-unclear': (invoice, copies) => `Нема цене, а још ${copies} прим. по рачуну ${invoice} има своју.`,
    'invoice-price-elsewhere': (invoice, copy) => `Укључено у цену примерка ${copy} (рачун ${invoice}), која улази у други збир или је ван избора.`,
    'invoice-price-split': (invoice, copies, others) => `Цена је за ${copies} прим. по рачуну ${invoice} и цела се рачуна овде. Примерци у другом збиру или ван избора: ${others}.`,
  },
};

const LONGEST_QUOTE = 120;

function shortened(value: string): string {
  return value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
}

export function inWords([kind, ...values]: Remark, language: BookLanguage): string {
  return REMARKS[language][kind](...values.map(shortened));
}

export function isRule(kind: RemarkKind): kind is Rule {
  return kind in PROBLEMS;
}

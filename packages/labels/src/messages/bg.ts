// Bulgarian, model-translated.
import { named } from '../problem.ts';
import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const bg: Messages = {
  line: (line) => `ред ${line} от списъка`,
  stock: {
    unknown: (name, sheets) => `Непознати етикети „${name}“. Дайте размер в mm, като 50x30, или лист: ${sheets}.`,
    overflows: (grid, size, taken, page) => `${grid} етикета с размер ${size} mm заемат ${taken} mm, а страницата е ${page} mm. Проверете размерите.`,
    noRoom: (padding) => `Отстъп от ${padding} mm не оставя място на етикета. Намалете го.`,
  },
  summary: {
    none: 'Нито един екземпляр не получава етикет, затова нищо не е записано.',
    labels: (count, size) => `${count} ${count === 1 ? 'етикет' : 'етикета'} с размер ${size.replaceAll('.', ',')} mm`,
    sheets: (count) => ` на ${count} ${count === 1 ? 'лист' : 'листа'}. Печатайте в действителен размер (100%)`,
    printer: (dpi) => `, за принтер с ${dpi} dpi`,
  },
  problems: {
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

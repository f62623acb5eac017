import type { Locale } from '@signatura/records';
import type { Breach, Rule } from './breach.ts';

/** `what` is the subfield in words, with its path. */
type Message = (
  what: string,
  breach: Required<Pick<Breach, 'value' | 'other' | 'severity'>>,
) => string;

function neededEn(user: string): Message {
  return (what, { severity }) =>
    severity === 'error'
      ? `${what} is missing. Add it: ${user} needs it.`
      : `${what} is missing. Add it if it is known: ${user} can do without it.`;
}

function neededBg(user: string): Message {
  return (what, { severity }) =>
    severity === 'error'
      ? `липсва ${what}. Въведете данните: задължителни са за ${user}.`
      : `липсва ${what}. Въведете данните, ако са известни: препоръчват се за ${user}.`;
}

// biome-ignore format: a message a line
const en: Record<Rule, Message> = {
  'invalid-indicator': (what, { value, other }) => `${what} is ${value ? `"${value}"` : 'blank'}. Set it to one of ${other}: it decides the script and the shelving.`,
  'unknown-subfield': (what) => `${what} does not belong in this field, for this kind of record. Move its text or remove it.`,
  'unknown-element': (what, { value, other }) => `${what} has a part "${value}" that starts with no known code. ${other ? `Start it with one of: ${other}.` : 'Only 998 has sub-elements here: type plain text.'}`,
  'repeated-subfield': (what, { value }) => `${what} is repeated ("${value}"), and only the first counts. Keep one.`,
  'repeated-element': (what, { value }) => `${what} is repeated ("${value}"), and only the first counts. Keep one.`,
  'incomplete-subfield': (what) => `${what} is missing. Add it: its subfield is incomplete without it.`,
  'empty-value': (what) => `${what} is empty. Fill it in or remove it.`,
  'invalid-date': (what, { value }) => `${what} is "${value}", which is no calendar date. Type it as YYYYMMDD.`,
  'ambiguous-date': (what, { value }) => `${what} is "${value}", which is ambiguous: the day or the month may come first. Type it as YYYYMMDD.`,
  'date-before-accession': (what, { value, other }) => `${what} is ${value}, which is before the copy's accession on ${other}. Correct one of the dates.`,
  'future-date': (what, { value }) => `${what} is ${value}, which is in the future. Check it for a typing error.`,
  'invalid-price': (what, { value }) => `${what} is "${value}", which cannot be read as a price. Type it like EUR 12,50.`,
  'ambiguous-price': (what, { value }) => `${what} is "${value}", which is ambiguous: the separator may mark thousands or decimals. Type it with two decimals.`,
  'unknown-currency': (what, { value }) => `${what} names the currency "${value}", which is no ISO 4217 code. Type it like EUR 12,50.`,
  'prices-disagree': (what, { value, other }) => `${what} is stated as ${other} and as ${value}, which differ at the fixed rate. Correct one of them.`,
  'invalid-share': (what, { value }) => `${what} is "${value}", which is no percentage. Type a number up to 100.`,
  'shares-over-100': (what, { value }) => `${what} adds up to ${value}%. Correct the shares to 100% at most.`,
  'unknown-code': (what, { value }) => `${what} has the unknown code "${value}". Correct it, or give its meaning in the profile.`,
  'mixed-script': (what, { value }) => `${what} mixes Latin and Cyrillic letters in "${value}". Retype the word in one script.`,
  'not-at-shared-level': (what) => `${what} is local and does not go to the shared level. Remove it before sending.`,
  'missing-copy-id': (what) => `${what} is missing. Add it: the record has several copies of this volume.`,
  'required-for-online-catalogue': neededEn('the online catalogue'),
  'required-for-circulation': neededEn('circulation'),
  'required-for-serials-register': neededEn('the serials register'),
  'required-for-inventory-book': neededEn('the inventory book'),
  'required-by-table': (what) => `${what} is missing. Add it: the manual marks it mandatory.`,
  'duplicate-inventory-number': (what, { other }) => `${what} is also used in record ${other}. Give one of the copies a new number.`,
  'duplicate-loan-number': (what, { value, other }) => `${what} ${value} is also used in record ${other}. Give one of the copies a new number.`,
  'similar-number': (what, { value, other }) => `${what} is written almost like ${value} in record ${other}, so one may be taken for the other. Give one of the copies a new number.`,
  'ambiguous-number': (_, { value, other }) => `${value} is one copy's inventory number and another's loan number (see also record ${other}), so a scan could mean either. Give one a new loan number.`,
  'running-number-reused': (what, { value, other }) => `${what} ${value} also stands on record ${other}, in the same location, mark and format. Give one title a new number, unless both are volumes of one set.`,
  'duplicate-call-number': (what, { value }) => `another copy has the same call number (running number ${value}). Give this one its own ${what}.`,
  'duplicate-sequence': (what, { value, other }) => `${what} "${value}" files out of the order ${other}. Set duplicateSequence in the profile to the library's marks, in their order.`,
  'volume-order': (what, { value, other }) => `${what} "${value}" files out of the order ${other}. Set filingAlphabet in the profile to the alphabet of these letters, or number the volumes. A Latin I, V or X alone files as a Roman numeral.`,
  'event-not-possible': (_, { value, other }) => `"${value}" is not possible for a copy in the state "${other}".`,
  'not-redirected': (what) => `the copy has no ${what} to end.`,
  'status-by-event': (what, { value }) => `${what} "${value}" stands for another state. Send the event that leads there instead.`,
  'unknown-property': (what, { value }) => `the edit sets "${value}", which ${what} does not have. Check its spelling, and whether it belongs to this field.`,
  'wrong-type': (_, { value, other }) => `the edit gives "${value}" a value of the wrong type. Give it one of the type ${other}.`,
  'no-status-code': (what, { value }) => `${what} has no code for the state "${value}". Give it one in the profile.`,
};

// biome-ignore format: a message a line
const bg: Record<Rule, Message> = {
  'invalid-indicator': (what, { value, other }) => `${what} е ${value ? `„${value}“` : 'празен'}. Задайте една от стойностите ${other}: от нея зависят азбуката и подреждането.`,
  'unknown-subfield': (what) => `${what} не се използва в това поле при този вид запис. Преместете текста или го изтрийте.`,
  'unknown-element': (what, { value, other }) => `в ${what} частта „${value}“ не започва с познат код. ${other ? `Започнете я с един от кодовете: ${other}.` : 'Тук елементи има само в 998: въведете обикновен текст.'}`,
  'repeated-subfield': (what, { value }) => `${what} се повтаря („${value}“) и важи само първата стойност. Оставете една.`,
  'repeated-element': (what, { value }) => `${what} се повтаря („${value}“) и важи само първата стойност. Оставете една.`,
  'incomplete-subfield': (what) => `липсва ${what}. Въведете данните: без тях подполето е непълно.`,
  'empty-value': (what) => `в ${what} няма стойност. Попълнете я или изтрийте кода.`,
  'invalid-date': (what, { value }) => `${what} съдържа „${value}“, а такава дата няма. Въведете я като ГГГГММДД.`,
  'ambiguous-date': (what, { value }) => `${what} съдържа „${value}“ и не е ясно дали първо е денят или месецът. Въведете датата като ГГГГММДД.`,
  'date-before-accession': (what, { value, other }) => `${what} е ${value}, преди инвентирането на екземпляра на ${other}. Поправете едната от датите.`,
  'future-date': (what, { value }) => `${what} е ${value}, а тази дата е в бъдещето. Проверете дали не е сгрешена.`,
  'invalid-price': (what, { value }) => `${what} съдържа „${value}“, което не се чете като цена. Въведете я като EUR 12,50.`,
  'ambiguous-price': (what, { value }) => `${what} съдържа „${value}“ и не е ясно дали знакът отделя хиляди или дробна част. Въведете цената с два десетични знака.`,
  'unknown-currency': (what, { value }) => `${what} съдържа валута „${value}“, а такъв код по ISO 4217 няма. Въведете цената като EUR 12,50.`,
  'prices-disagree': (what, { value, other }) => `${what} съдържа ${other} и ${value}, които не съвпадат по фиксирания курс. Поправете едната сума.`,
  'invalid-share': (what, { value }) => `${what} съдържа „${value}“, което не е процент. Въведете число до 100.`,
  'shares-over-100': (what, { value }) => `сборът на ${what} е ${value}%. Поправете дяловете до най-много 100%.`,
  'unknown-code': (what, { value }) => `${what} съдържа непознат код „${value}“. Поправете го или опишете значението му в профила.`,
  'mixed-script': (what, { value }) => `в ${what} думата „${value}“ смесва латиница и кирилица. Въведете я с една азбука.`,
  'not-at-shared-level': (what) => `${what} е за локалното ниво и не се изпраща на споделеното. Премахнете го преди изпращане.`,
  'missing-copy-id': (what) => `липсва ${what}. Въведете го: записът има няколко екземпляра от този том.`,
  'required-for-online-catalogue': neededBg('онлайн каталога'),
  'required-for-circulation': neededBg('заемането'),
  'required-for-serials-register': neededBg('регистрацията на периодичните издания'),
  'required-for-inventory-book': neededBg('инвентарната книга'),
  'required-by-table': (what) => `липсва ${what}. Въведете данните: по ръководството са задължителни.`,
  'duplicate-inventory-number': (what, { other }) => `същият ${what} е използван и в запис ${other}. Дайте нов номер на единия екземпляр.`,
  'duplicate-loan-number': (what, { value, other }) => `${what} ${value} е използван и в запис ${other}. Дайте нов номер на единия екземпляр.`,
  'similar-number': (what, { value, other }) => `${what} се различава от ${value} в запис ${other} само по изписването и двата могат да се объркат. Дайте нов номер на единия екземпляр.`,
  'ambiguous-number': (_, { value, other }) => `${value} е инвентарен номер на един екземпляр и номер за заемане на друг (вижте и запис ${other}), така че при сканиране не се знае кой е. Дайте нов номер за заемане.`,
  'running-number-reused': (what, { value, other }) => `${what} ${value} е даден и на запис ${other} при същите местоположение, означение и формат. Дайте нов номер на едното заглавие, освен ако са томове на едно издание.`,
  'duplicate-call-number': (what, { value }) => `друг екземпляр има същата сигнатура (пореден номер ${value}). Дайте на този собствен ${what}.`,
  'duplicate-sequence': (what, { value, other }) => `${what} „${value}“ се подрежда извън реда ${other}. Задайте в duplicateSequence в профила означенията на библиотеката по техния ред.`,
  'volume-order': (what, { value, other }) => `${what} „${value}“ се подрежда извън реда ${other}. Задайте във filingAlphabet в профила азбуката на тези букви или номерирайте томовете. Самостоятелните латински I, V и X се подреждат като римски числа.`,
  'event-not-possible': (_, { value, other }) => `„${value}“ не е възможно за екземпляр в състояние „${other}“.`,
  'not-redirected': (what) => `екземплярът няма ${what}, което да бъде прекратено.`,
  'status-by-event': (what, { value }) => `${what} „${value}“ означава друго състояние. Използвайте събитието, което води до него.`,
  'unknown-property': (what, { value }) => `редакцията задава „${value}“, а ${what} няма такова свойство. Проверете изписването му и дали е за това поле.`,
  'wrong-type': (_, { value, other }) => `редакцията дава на „${value}“ стойност от грешен тип. Задайте стойност от тип ${other}.`,
  'no-status-code': (what, { value }) => `за ${what} няма код за състоянието „${value}“. Задайте го в профила.`,
};

export const MESSAGES: Readonly<Record<Locale, Readonly<Record<Rule, Message>>>> = { en, bg };

type Word = 'record' | 'inventoryNumber' | 'copy' | 'field' | 'subfield' | 'indicator';

export const WORDS: Readonly<Record<Locale, Readonly<Record<Word, string>>>> = {
  en: {
    record: 'record',
    inventoryNumber: 'inventory number',
    copy: 'occurrence',
    field: 'field',
    subfield: 'subfield',
    indicator: 'indicator',
  },
  bg: {
    record: 'запис',
    inventoryNumber: 'инв. №',
    copy: 'повторение',
    field: 'поле',
    subfield: 'подполе',
    indicator: 'индикатор',
  },
};

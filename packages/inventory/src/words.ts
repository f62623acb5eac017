import type { BookLanguage } from './options.ts';

/** English, Bulgarian, Serbian. */
export type Phrase = readonly [en: string, bg: string, sr: string];

const PLACES: Readonly<Record<BookLanguage, 0 | 1 | 2>> = { en: 0, bg: 1, sr: 2 };

// biome-ignore format: a phrase a line
const WORDS = {
  book: ['Inventory book', 'Инвентарна книга', 'Књига инвентара'],
  monographs: ['Monographs', 'Монографии', 'Монографске публикације'],
  serials: ['Serials', 'Периодични издания', 'Серијске публикације'],
  apart: ['Listed apart', 'Посочени отделно', 'Наведено посебно'],
  totals: ['Totals', 'Рекапитулация', 'Рекапитулација'],
  gaps: ['Gaps in the numbering', 'Пропуснати номера', 'Прескочени бројеви'],
  duplicates: ['Numbers used more than once', 'Повторени номера', 'Поновљени бројеви'],
  problems: ['Problems', 'Несъответствия', 'Неправилности'],
  nothing: ['None.', 'Няма.', 'Нема.'],
  noCopies: ['No copies.', 'Няма екземпляри.', 'Нема примерака.'],
  entered: ['Entered', 'Вписани', 'Уписано'],
  writtenOff: ['Written off', 'Отчислени', 'Отписано'],
  held: ['Held', 'Налични', 'Стање'],
  incomplete: ['No number or date', 'Без номер или дата', 'Без броја или датума'],
  onOrder: ['Not yet received', 'Още неполучени', 'Још непримљено'],
  listed: ['All copies listed', 'Всички посочени екземпляри', 'Сви наведени примерци'],
  withoutPrice: ['With no price', 'Без цена', 'Без цене'],
  pricesLeftOut: ['With a price left out of the sums', 'С цена, която не влиза в сборовете', 'Са ценом која не улази у збирове'],
  notSelected: ['Outside the selection', 'Извън избора', 'Ван избора'],
  byYear: ['By year of accession', 'По година на вписване', 'По години уписа'],
  byMethod: ['By acquisition method', 'По начин на набавяне', 'По начину набавке'],
  byFunder: ['By funder', 'По финансираща институция', 'По финансијеру'],
  byWriteOffYear: ['By year of write-off', 'По година на отчисляване', 'По години отписа'],
  total: ['Total', 'Общо', 'Укупно'],
  notStated: ['not stated', 'не е посочено', 'није наведено'],
  noCurrency: ['no currency', 'без валута', 'без валуте'],
  copies: ['Copies', 'Екземпляри', 'Примерци'],
  copiesShort: ['copies', 'екз.', 'прим.'],
  oneCopy: ['copy', 'екз.', 'прим.'],
  value: ['Value', 'Стойност', 'Вредност'],
  first: ['From', 'От', 'Од'],
  last: ['To', 'До', 'До'],
  numbers: ['Numbers', 'Брой номера', 'Колико бројева'],
  number: ['Inventory number', 'Инвентарен номер', 'Инвентарни број'],
  record: ['Record', 'Запис', 'Запис'],
  field: ['field', 'поле', 'поље'],
  copy: ['copy', 'екземпляр', 'примерак'],
  records: ['Records', 'Записи', 'Записи'],
  problem: ['Problem', 'Несъответствие', 'Неправилност'],
  broughtForward: ['Brought forward', 'Пренос', 'Донос'],
  onThisPage: ['On this page', 'На страницата', 'На страни'],
  carriedForward: ['Carried forward', 'За пренасяне', 'Пренос'],
  ofThemWrittenOff: ['of which written off', 'от тях отчислени', 'од тога отписано'],
  page: ['Page', 'Страница', 'Страна'],
  of: ['of', 'от', 'од'],
  preparedBy: ['Prepared by', 'Съставил', 'Саставио'],
  checkedBy: ['Checked by', 'Проверил', 'Проверио'],
  date: ['Date', 'Дата', 'Датум'],
  selection: ['Selection', 'Избор', 'Избор'],
  numberRange: ['numbers', 'номера', 'бројеви'],
  dateRange: ['accessioned', 'вписани', 'уписано'],
  location: ['location', 'местоположение', 'локација'],
  method: ['acquisition method', 'начин на набавяне', 'начин набавке'],
  more: ['Not shown here', 'Не са показани тук', 'Није приказано овде'],
  cellCut: ['A cell holds 32,767 characters, so this one is cut (CSV and PDF keep it whole)', 'Клетката побира 32 767 знака, затова тази е съкратена (CSV и PDF я запазват цяла)', 'Ћелија прима 32.767 знакова, па је ова скраћена (CSV и PDF је чувају целу)'],
  sheetContinued: ['The rows do not fit on one sheet, and go on in', 'Редовете не се побират в един лист и продължават в', 'Редови не стају на један лист и настављају се у'],
  headerCut: ['The name of the library and the selection are too long for the head of a page, and are cut', 'Името на библиотеката и изборът са твърде дълги за заглавката на страницата и са съкратени', 'Назив библиотеке и избор су предугачки за заглавље стране, па су скраћени'],
  missingGlyphs: ['The font lacks these characters, which print as boxes (XLSX and CSV keep them)', 'Шрифтът няма тези знаци и те се отпечатват като квадратчета (XLSX и CSV ги запазват)', 'Фонт нема ове знакове, па се штампају као квадратићи (XLSX и CSV их чувају)'],
} as const satisfies Record<string, Phrase>;

export type Words = Readonly<Record<keyof typeof WORDS, string>>;

export function say(phrase: Phrase, language: BookLanguage): string {
  return phrase[PLACES[language]];
}

export function wordsIn(language: BookLanguage): Words {
  const pairs = Object.entries(WORDS).map(([name, phrase]) => [name, say(phrase, language)]);
  return Object.fromEntries(pairs) as Words;
}

// The headings of the КДБФ, from the annexes to Bulgaria's Ordinance No. 3 of 18 November 2014.
import type { WriteOffReason } from '@signatura/holdings';
import type { Content, Kind, TextLanguage } from '../categories.ts';

/** Columns that count copies under one heading. */
export interface CountGroup<Value extends string = string> {
  readonly title: string;
  readonly headings: Readonly<Record<Value, string>>;
  /** Our own heading for the copies that cannot be placed. The form has no such column. */
  readonly unknown: string;
}

export const BY_KIND: CountGroup<Kind> = {
  title: 'По вид',
  unknown: 'с неопределен вид',
  headings: {
    books: 'книги',
    periodicals: 'периодични издания',
    graphics: 'графични издания',
    maps: 'картографски издания',
    scores: 'нотни издания',
    'gramophone-records': 'грамофонни плочи',
    slides: 'диапозитиви и диафилми',
    other: 'други',
  },
};

export const BY_CONTENT: CountGroup<Content> = {
  title: 'По съдържание',
  unknown: 'С неопределено съдържание',
  headings: {
    general: '0 Общ отдел',
    philosophy: '1 Философия',
    religion: '2 Религия, атеизъм',
    'social-sciences': '3 Обществено-политическа литература',
    'natural-sciences': '5 Математика. Естествени науки',
    medicine: '61 Медицина',
    technology: '62 Техника, 64-69 Промишленост',
    agriculture: '63 Селско стопанство',
    art: '7 Изкуство',
    sport: '793-799 Спорт',
    linguistics: '80 Езикознание',
    'literary-studies': '82-89 Литературознание',
    history: '9 История',
    geography: '91 География',
    fiction: 'Художествена литература',
    'childrens-non-fiction': 'Детска отраслова литература',
    'childrens-fiction': 'Детска художествена литература',
  },
};

export const BY_LANGUAGE: CountGroup<TextLanguage> = {
  title: 'По език',
  unknown: 'с неопределен език',
  headings: { bulgarian: 'български', russian: 'руски', other: 'други' },
};

/** Columns 7 to 13 of part 2. Point 7 of article 30, `unusable`, has none. */
export const BY_REASON: CountGroup<Exclude<WriteOffReason, 'unusable'>> = {
  title: 'Причини за отчисляване',
  unknown: 'Без посочена причина',
  headings: {
    outdated: 'Остарели по съдържание',
    worn: 'Физически изхабени',
    'not-returned': 'Повредени и невърнати от читателите',
    'out-of-profile': 'Неподходящи за профила на библиотеката',
    surplus: 'Многоекземплярни',
    disaster: 'Повредени или унищожени при стихийни бедствия и установена кражба',
    missing: 'Липсващи при инвентаризация',
  },
};

export const FORM = {
  title: 'Книга за движение на библиотечния фонд',
  date: 'Дата на вписването',
  number: 'Номер на вписването',
  part1: {
    title: 'Част 1. Регистриране на постъпили книги, периодични издания и други материали',
    sheet: 'Част 1. Постъпили',
    source: 'Откъде са постъпили',
    document: 'Вид, номер и дата на първичния счетоводен документ',
    sums: ['Всичко постъпили', 'вписани в инвентарната книга', 'на стойност'],
    numbers: 'от № до №',
  },
  part2: {
    title: 'Част 2. Регистриране на отчислените книги, периодични издания и други материали',
    sheet: 'Част 2. Отчислени',
    act: 'Номер и дата на акта за отчисляване',
    sums: ['Всичко отчислени', 'Вписани в инвентарната книга', 'На стойност'],
  },
  part3: {
    title: 'Част 3. Резултати от движението на библиотечния фонд',
    sheet: 'Част 3. Резултати',
    sums: ['Всичко', 'вписани в инвентарната книга', 'на стойност'],
    held: 'Остават наличност на',
    added: 'Постъпили през',
    writtenOff: 'Отчислени през',
  },
  total: 'Всичко',
} as const;

/** Our own words in the cells and under the form. */
export const CELLS = {
  documents: {
    invoice: 'Фактура',
    'internal-invoice': 'Служебна фактура',
    'accompanying-document': 'Съпроводителен документ',
  },
  reinstated: 'Възстановени след отчисляване',
  noAct: 'без посочен акт',
  unusable:
    'Формулярът няма колона за негодните за ползване документи (чл. 30, т. 7), затова те са преброени с физически изхабените. Брой:',
} as const;

import type { RecordKind } from '../check/kind.ts';
import {
  ACCESS_POINT_STATUSES,
  AUDIENCES,
  AUTHORITY_TRANSLITERATIONS,
  DATE_TYPES,
  GOVERNMENT_LEVELS,
  MODIFICATIONS,
  SCRIPTS,
  TRANSLITERATIONS,
} from './general-codes.ts';
import type { FieldTable, SubfieldRow } from './table.ts';
import {
  BIOGRAPHIES,
  CONFERENCE,
  CONTENT_FORMS,
  FESTSCHRIFT,
  GENRES,
  ILLUSTRATIONS,
  INDEX,
} from './text-codes.ts';

// biome-ignore format: a row a line
export const GENERAL_DATA = {
  tag: '100',
  subfields: {
    b: { name: ['Type of date', 'Означение за годината на публикуване'], codes: DATE_TYPES },
    c: { name: ['Date 1', 'Година на публикуване 1'] },
    d: { name: ['Date 2', 'Година на публикуване 2'] },
    e: { name: ['Audience', 'Код за предназначение'], codes: AUDIENCES },
    f: { name: ['Government publication', 'Официално издание'], codes: GOVERNMENT_LEVELS },
    g: { name: ['Modified record', 'Модифициран запис'], codes: MODIFICATIONS },
    h: { name: ['Language of cataloguing', 'Език на каталогизиране'], syntax: 'language', missing: 'error' },
    i: { name: ['Transliteration', 'Транслитерация'], codes: TRANSLITERATIONS },
    l: { name: ['Script of title', 'Азбука на основното заглавие'], codes: SCRIPTS, missing: 'error' },
  },
} as const satisfies FieldTable;

// biome-ignore format: a row a line
export const TEXT_DATA = {
  tag: '105',
  subfields: {
    a: { name: ['Illustrations', 'Илюстрации'], codes: ILLUSTRATIONS, repeatable: true },
    b: { name: ['Form of contents', 'Форма на съдържанието'], codes: CONTENT_FORMS, repeatable: true },
    c: { name: ['Conference', 'Конференция'], codes: CONFERENCE },
    d: { name: ['Festschrift', 'Юбилеен сборник'], codes: FESTSCHRIFT },
    e: { name: ['Index', 'Показалец'], codes: INDEX },
    f: { name: ['Genre', 'Жанр'], codes: GENRES },
    g: { name: ['Biography', 'Биография'], codes: BIOGRAPHIES },
  },
} as const satisfies FieldTable;

// The page makes the field mandatory and says that c and g are set automatically. It leaves the
// repeatability of d blank; d describes one heading, so we read it as not repeatable.
// biome-ignore format: a row a line
export const AUTHORITY_DATA = {
  tag: '100',
  subfields: {
    b: { name: ['Status of access point', 'Статус на точката за достъп'], codes: ACCESS_POINT_STATUSES, missing: 'warning' },
    c: { name: ['Language of cataloguing', 'Език на каталогизацията'], syntax: 'language', missing: 'warning' },
    d: { name: ['Transliteration', 'Транслитерация'], codes: AUTHORITY_TRANSLITERATIONS },
    g: { name: ['Script of cataloguing', 'Азбука на каталогизацията'], codes: SCRIPTS, missing: 'warning' },
  },
} as const satisfies FieldTable;

export const CORES_NUMBER = {
  tag: '011',
  hasIndicators: true,
  subfields: {
    e: { name: ['ISSN', 'Валиден ISSN'], syntax: 'issn' },
    c: { name: ['Internal number', 'Вътрешен номер'] },
  },
} as const satisfies FieldTable;

export const CORES_TITLE = {
  tag: '200',
  hasIndicators: true,
  subfields: {
    a: { name: ['Title proper', 'Основно заглавие'], repeatable: true, missing: 'error' },
    b: { name: ['General material designation', 'Общо означение за материал'], repeatable: true },
    h: { name: ['Number of part', 'Номер на част'], repeatable: true },
    i: { name: ['Name of part', 'Наименование на част'], repeatable: true },
  },
} as const satisfies FieldTable;

// biome-ignore format: a row a line
const RESPONSIBILITY = {
  a: { name: ['Entry element', 'Първи елемент от редната дума'], missing: 'error' },
  0: { name: ['Period', 'Хронологичен период'], syntax: 'period', repeatable: true, missing: 'warning' },
  4: { name: ['Role', 'Роля'], syntax: 'role', repeatable: true, missing: 'warning' },
  // The table of 702 calls 9 a former authority number; its text and example use it for notes.
  9: { name: ['Note on the period', 'Забележки за хронологичния период'] },
} as const satisfies Readonly<Record<string, SubfieldRow>>;

export const CORES_PERSON = {
  tag: '702',
  repeatable: true,
  hasIndicators: true,
  subfields: {
    ...RESPONSIBILITY,
    b: { name: ['Rest of name', 'Останала част от името'] },
    c: { name: ['Addition to name', 'Допълнение към името'], repeatable: true },
    d: { name: ['Roman numerals', 'Римски цифри'] },
    f: { name: ['Dates', 'Дати'] },
    7: { name: ['Researcher code', 'Шифър на изследователя'] },
    8: { name: ['Institution code', 'Шифър на институцията'], repeatable: true },
  },
} as const satisfies FieldTable;

export const CORES_ORGANISATION = {
  tag: '712',
  repeatable: true,
  hasIndicators: true,
  subfields: {
    ...RESPONSIBILITY,
    b: { name: ['Subdivision', 'Подразделение'], repeatable: true },
    c: { name: ['Addition to name', 'Допълнение към наименованието'], repeatable: true },
    d: { name: ['Number of meeting', 'Поредност на конференцията'] },
    e: { name: ['Place of meeting', 'Място на конференцията'], repeatable: true },
    f: { name: ['Year of meeting', 'Година на конференцията'] },
    g: { name: ['Inverted element', 'Инвертиран елемент'] },
    h: { name: ['Rest of name', 'Останала част от наименованието'] },
    8: { name: ['Institution code', 'Код на институцията'] },
  },
} as const satisfies FieldTable;

export const TABLES: Readonly<Record<RecordKind, readonly FieldTable[]>> = {
  bibliographic: [GENERAL_DATA, TEXT_DATA],
  authority: [AUTHORITY_DATA],
  cores: [CORES_NUMBER, CORES_TITLE, CORES_PERSON, CORES_ORGANISATION],
};

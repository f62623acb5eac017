import type { CodeList } from './table.ts';

/** 100b */
export const DATE_TYPES = {
  a: ['continuing resource still published', 'текущо публикуван продължаващ ресурс'],
  b: ['continuing resource no longer published', 'спрял продължаващ ресурс'],
  c: ['continuing resource of unknown status', 'продължаващ ресурс с неизвестен статус'],
  d: ['monograph issued at once or within a year', 'монография, издадена в рамките на една година'],
  e: ['reproduction', 'репродукция на документ'],
  f: ['monograph of uncertain year', 'монография с несигурна година на издаване'],
  g: ['monograph issued over several years', 'монография, издавана повече от една година'],
  h: ['monograph with a year of copyright', 'монография с година на авторско право'],
  i: ['years of release and of production', 'години на разпространение и на създаване'],
  j: ['monograph with a detailed date', 'монография с детайлизирана дата на публикуване'],
} as const satisfies CodeList;

/** 100e */
export const AUDIENCES = {
  a: ['children and young people, general', 'за деца и юноши (общо)'],
  b: ['pre-school children, ages 0-5', 'деца от предучилищна възраст, 0-5 години'],
  c: ['children, ages 5-10', 'деца, 5-10 години'],
  d: ['children, ages 9-14', 'деца, 9-14 години'],
  e: ['young people, ages 14-20', 'младежи, 14-20 години'],
  k: ['adults, non-fiction', 'възрастни, нехудожествена литература'],
  m: ['adults, general', 'възрастни, общо'],
  u: ['unknown', 'неизвестна'],
} as const satisfies CodeList;

/** 100f */
export const GOVERNMENT_LEVELS = {
  a: ['federal or national', 'федерация/независима държава'],
  b: ['state or province', 'щат/провинция'],
  c: ['county, department or district', 'област, графство, департамент'],
  d: ['local (municipal and the like)', 'местно (общинско и др.)'],
  e: ['regional (several local units)', 'регионално'],
  f: ['intergovernmental', 'междудържавно'],
  g: ['government in exile or underground', 'правителство в изгнание или нелегалност'],
  h: ['level not determined', 'издание на организация с неизвестен статус'],
  y: ['not a government publication', 'не е официално издание'],
  z: ['other administrative level', 'друг вид административно ниво'],
} as const satisfies CodeList;

/** 100g */
export const MODIFICATIONS = {
  0: ['unmodified record', 'немодифициран запис'],
  1: ['modified record', 'модифициран запис'],
} as const satisfies CodeList;

/** Authority 100d */
export const AUTHORITY_TRANSLITERATIONS = {
  a: ['ISO transliteration', 'стандарт за транслитерация на ISO'],
  b: ['other transliteration rules', 'други правила за транслитерация'],
  c: ['several transliterations', 'различни транслитерации'],
  y: ['no transliteration', 'не са използвани правила за транслитерация'],
} as const satisfies CodeList;

/** 100i */
export const TRANSLITERATIONS = {
  ...AUTHORITY_TRANSLITERATIONS,
  b1: ['COBISS rules for Cyrillic', 'правила за транслитерация на COBISS за кирилица'],
  b2: ['COBISS rules for all scripts', 'правила за транслитерация на COBISS за всички азбуки'],
} as const satisfies CodeList;

/** 100l, and authority 100g, whose own page lists only the first four but uses `fa`. */
export const SCRIPTS = {
  ba: ['Latin', 'латиница'],
  ca: ['Cyrillic, unspecified', 'кирилица – неопределена'],
  cb: ['Cyrillic, Serbian', 'кирилица – сръбска'],
  cc: ['Cyrillic, Macedonian', 'кирилица – македонска'],
  da: ['Japanese, unspecified', 'японска – неопределена'],
  db: ['Japanese, kanji', 'японска – канджи'],
  dc: ['Japanese, kana', 'японска – кана'],
  ea: ['Chinese', 'китайска'],
  fa: ['Arabic', 'арабска'],
  ga: ['Greek', 'гръцка'],
  ha: ['Hebrew', 'иврит'],
  ia: ['Thai', 'тайска'],
  ja: ['Devanagari', 'деванагари'],
  ka: ['Korean', 'корейска'],
  la: ['Tamil', 'тамилска'],
  oc: ['Cyrillic, old', 'кирилица – стара'],
  zz: ['other', 'друга'],
} as const satisfies CodeList;

/** Authority 100b */
export const ACCESS_POINT_STATUSES = {
  a: ['established', 'установена'],
  c: ['provisional', 'временна'],
  x: ['not applicable', 'неприложимо'],
} as const satisfies CodeList;

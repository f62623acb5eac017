import { type CodeBook, createCodeBook, entryName, readPrice } from '@signatura/holdings/internal';
import { LOCALES } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import { IMPORT_MESSAGES } from '../messages/index.ts';
import { codeFor } from '../rows/codes.ts';
import { columnChoices, entryOf, slotOf } from './values.ts';
import { bare, HEADINGS, LOOSE_HEADINGS, meaningIn } from './vocabulary.ts';

/** What a heading says of its column. */
export interface Meaning {
  readonly value: string;
  /** Whether it gives way to another column with the same value. */
  readonly loose: boolean;
  /** As typed in `Цена (лв.)`. */
  readonly currency?: string;
  /** The heading is itself the value, such as `Поклон`, and a tick says which rows have it. */
  readonly isTicked?: boolean;
}

/** `Invoice number (1\m)`, as our `full` book heads a subfield. */
const WITH_PATH = /^(.+?)\s*\(((?:99[67])?\w(?:\\\w)?)\)$/;
/** A lone letter or digit is more often a column's own label than a subfield. */
const PATH = /^(?:\d{3} ?\$?\w|\$\w|\w(?=\\))(?:\\\w)?$/;
const WITH_CURRENCY = /^(.+?)[\s,(/[]+(?:(?:in|в|у|во|u)\s+)?([\p{L}€$£]{1,6}\.?)[)\]/]?$/iu;

let printed: ReadonlyMap<string, string> | undefined;
let tableNames: ReadonlyMap<string, string> | undefined;
let codes: CodeBook | undefined;

function inOurBooks(heading: string): string | undefined {
  printed ??= new Map(
    Object.values(IMPORT_MESSAGES).flatMap(({ headings }) =>
      Object.entries(headings).flatMap(([value, text]) => [
        [bare(text), value],
        [bare(value), value],
      ]),
    ),
  );
  return printed.get(bare(heading));
}

function namesOf(value: string): string[] {
  const entry = entryOf(value);
  return entry ? LOCALES.map((locale) => entryName(entry, locale)) : [];
}

/** The manual's own names, but for those of a call number's parts, which also describe a book. */
function inTheManual(heading: string): string | undefined {
  tableNames ??= new Map(
    columnChoices()
      .filter(({ value }) => !/^d\\[a5f]/.test(value))
      .flatMap(({ value }) => namesOf(value).map((name) => [bare(name), value] as const)),
  );
  return tableNames.get(bare(heading));
}

function byPath(heading: string): string | undefined {
  const [, name = '', named] = WITH_PATH.exec(heading) ?? [];
  if (namesOf(named ?? '').some((known) => bare(known) === bare(name))) return named;
  const path = PATH.test(heading) ? heading.replace(/[ $]/g, '') : '';
  return path && slotOf(path) ? path : undefined;
}

function byWords(heading: string): Meaning | undefined {
  if (bare(heading) === '') return undefined;
  const clear = meaningIn(HEADINGS, heading);
  const loose = clear ? undefined : meaningIn(LOOSE_HEADINGS, heading);
  const value = clear ?? loose ?? inOurBooks(heading) ?? inTheManual(heading);
  if (value) return { value, loose: loose !== undefined };
  codes ??= createCodeBook({});
  const isMethod = heading.length > 2 && codeFor(heading, 'acquisitionMethod', codes);
  return isMethod ? { value: 'acquisitionMethod', loose: false, isTicked: true } : undefined;
}

/** The currency that a heading ends in. */
export function currencyIn(heading: string): string | undefined {
  const [, , word = ''] = WITH_CURRENCY.exec(heading) ?? [];
  const price = readPrice(`1 ${word}`);
  const isUnit = !price.problem && price.currency && price.amount === '1';
  // Any three capitals pass for a code, and so would the tax.
  return isUnit && !/^(?:VAT|PDV|DDS|DDV|NET)$/.test(word) ? word : undefined;
}

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 120) return undefined;
  const path = byPath(heading);
  if (path) return { value: path, loose: false };
  const currency = currencyIn(heading);
  const price = currency ? byWords(WITH_CURRENCY.exec(heading)?.[1] ?? '') : undefined;
  return price?.value === 'price' ? { ...price, currency } : byWords(heading);
}

/** Words that the headings of only one language have. */
const TELLING: readonly (readonly [Language, RegExp])[] = [
  ['bg', /заглавие|номер|издаване|вписване|забележка/i],
  ['sr', /аутор|инвентарни|inventarni|напомена|napomena|naslov/iu],
  ['mk', /инвентарен број|забелешка|издавање|автор.*наслов/i],
];

export function languageOf(headings: readonly string[]): Language | undefined {
  const text = headings.join(' ');
  return TELLING.find(([, words]) => words.test(text))?.[0];
}

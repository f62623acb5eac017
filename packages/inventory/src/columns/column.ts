import type { CatalogueOptions, RecordSummary } from '@signatura/catalogue';
import type { Copy } from '@signatura/holdings';
import type { CodeBook, CodeListName } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { Renderer } from '@signatura/shelfmark/internal';
import type { Standing } from '../book/standing.ts';
import type { Words } from '../messages/en.ts';
import type { BookLanguage, InventorySettings } from '../options.ts';
import type { CellKind } from './notation.ts';

/** A column as the writers see it. */
export interface Column {
  readonly heading: string;
  readonly kind: CellKind;
  /** In characters. */
  readonly width: number;
  /** Its values are short, and a page must not break them. */
  readonly whole?: boolean;
  /** On a page, it goes into the small print beneath the row. */
  readonly detail?: boolean;
}

/** What a row is made from. */
export interface Subject {
  readonly record: MarcRecord;
  readonly recordName: string;
  readonly summary: RecordSummary;
  /** The letter table of the record's call numbers. */
  readonly letters: ReturnType<Renderer['languageOf']>;
  readonly copy: Copy;
  /** Whether its field holds something that the copy leaves out. */
  readonly hasStrays: boolean;
  readonly standing: Standing;
  readonly amount: string;
  readonly currency: string;
}

export type Reader = (subject: Subject) => string | undefined;

export type Show = (value: unknown) => string;

/** A property of a copy, such as `callNumber` and then `udc`, and how its value shows. */
export interface Property {
  readonly keys: readonly string[];
  readonly show: Show;
}

export interface BookColumn extends Column {
  readonly source: Reader | Readonly<Partial<Record<Copy['tag'], Property>>>;
  /** Whether it is the same for all the copies of a record. */
  readonly perRecord?: boolean;
  /** Whether the book's own remarks go here. */
  readonly remarks?: boolean;
  /** In a book of two registers, the one that has it. */
  readonly only?: Copy['tag'];
}

/** What columns are compiled with. */
export interface Context {
  readonly language: BookLanguage;
  readonly words: Words;
  readonly codes: CodeBook;
  readonly renderer: Renderer;
  readonly settings: InventorySettings & CatalogueOptions;
  /** Whether a label is followed by its code, since several codes may share one. */
  readonly withCodes: boolean;
  /** The names of all the layout's columns. */
  readonly values: readonly string[];
}

/** Puts the codes of a list into words. An unknown code shows as it is. */
export function labeller(
  list: CodeListName,
  context: Pick<Context, 'codes' | 'language' | 'withCodes'>,
): (code: string | undefined) => string {
  const labels = new Map<string | undefined, string>();
  for (const [code, { label }] of context.codes.get(list) ?? []) {
    const text = label[context.language === 'sr-Latn' ? 'sr' : context.language];
    labels.set(code, context.withCodes && text !== code ? `${text} (${code})` : text);
  }
  return (code) => labels.get(code) ?? code ?? '';
}

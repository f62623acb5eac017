import type { CatalogueOptions, RecordSummary } from '@signatura/catalogue';
import type { Column } from '@signatura/documents/internal';
import type { Copy } from '@signatura/holdings';
import type { CodeBook, CodeListName } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { Renderer } from '@signatura/shelfmark/internal';
import type { BookEntry } from '../book/entry.ts';
import type { Words } from '../messages/en.ts';
import type { BookLanguage, InventorySettings } from '../options.ts';

/** Writes a text in the script that the manual's table gives to notes. */
export type NoteScript = (text: string) => string;

/** What a row takes from its record. */
export interface Title {
  readonly record: MarcRecord;
  readonly summary: RecordSummary;
  /** The letter table of the record's call numbers. */
  readonly letters: ReturnType<Renderer['languageOf']>;
  readonly noteScript: NoteScript;
}

/** What a row is made from. */
export interface Subject extends Title {
  readonly copy: Copy;
  readonly entry: BookEntry;
  /** Whether its field holds something that the copy leaves out. */
  readonly hasStrays: boolean;
}

export type Reader = (subject: Subject) => string | undefined;

export type Show = (value: unknown, noteScript: NoteScript) => string;

/** A property of a copy, such as `callNumber` and then `udc`, and how its value shows. */
export interface Property {
  readonly keys: readonly string[];
  readonly show: Show;
}

export interface BookColumn extends Column {
  readonly source: Reader | Readonly<Partial<Record<Copy['tag'], Property>>>;
  /** What it reads of the record's summary. Only what some column names is decoded. */
  readonly parts?: readonly (keyof RecordSummary)[];
  /** Whether the book's own remarks go here. */
  readonly remarks?: boolean;
  /** Whether it shows the entry in the movement book. */
  readonly stockBook?: boolean;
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
  /** The full layout loses nothing. So a label is followed by its code, which may be one of several. */
  readonly isFull: boolean;
  /** The names of all the layout's columns. */
  readonly values: readonly string[];
}

/** Puts the codes of a list into words. An unknown code shows as it is. */
export function labeller(
  list: CodeListName,
  context: Pick<Context, 'codes' | 'language' | 'isFull'>,
): (code: string | undefined) => string {
  const labels = new Map<string | undefined, string>();
  for (const [code, { label }] of context.codes.get(list) ?? []) {
    const text = label[context.language];
    labels.set(code, context.isFull && text !== code ? `${text} (${code})` : text);
  }
  return (code) => labels.get(code) ?? code ?? '';
}

import { summarizeRecord } from '@signatura/catalogue';
import { titleWithPart } from '@signatura/catalogue/internal';
import { createMatcher } from '@signatura/collection/internal';
import { type Copy, type CopyState, type LibraryFunction, parseHolding } from '@signatura/holdings';
import {
  type CodeBook,
  createCodeBook,
  lookUp,
  stateIn,
  stateName,
} from '@signatura/holdings/internal';
import type { DataField, Finding } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import { Renderer } from '@signatura/shelfmark/internal';
import { isShown } from './finding-list.ts';
import { PAGE_SIZE, type Page, pageOf } from './page.ts';
import type { HeldCopy, HeldFile } from './read-file.ts';

export interface CopyRow {
  readonly id: number;
  readonly record: string;
  readonly field: DataField;
  readonly language: Language;
  readonly callNumber: string;
  readonly inventoryNumber: string;
  readonly title: string;
  readonly author: string;
  readonly year: string;
  readonly state: CopyState;
  readonly status: string;
  readonly findings: readonly Finding[];
}

export interface TableRequest {
  readonly query: string;
  /** A page, or the page that holds a copy. */
  readonly at: number | { readonly copy: number };
  readonly functions: readonly LibraryFunction[];
}

/** The copies in shelf order. Only the rows of one page are ever put into words. */
export class CopyTable {
  readonly #renderer: Renderer;
  readonly #codes: CodeBook;
  #last: { readonly query: string; readonly copies: readonly HeldCopy[] } | undefined;

  constructor(readonly file: HeldFile) {
    this.#renderer = new Renderer(file.profile);
    this.#codes = createCodeBook(file.profile);
  }

  matching(query: string): readonly HeldCopy[] {
    const { shelf, profile } = this.file;
    if (query.trim() === '') return shelf;
    if (this.#last?.query !== query) {
      this.#last = { query, copies: shelf.filter(createMatcher(query, profile)) };
    }
    return this.#last.copies;
  }

  page({ query, at, functions }: TableRequest): Page<CopyRow> {
    const copies = this.matching(query);
    const page =
      typeof at === 'number'
        ? at
        : Math.floor(copies.findIndex(({ id }) => id === at.copy) / PAGE_SIZE);
    return pageOf(copies, page, (copy) => this.#row(copy, functions));
  }

  #row(held: HeldCopy, functions: readonly LibraryFunction[]): CopyRow {
    const { id, record, field, findings = [] } = held;
    const { profile } = this.file;
    const { locale = 'en' } = profile;
    const summary = summarizeRecord(record, profile);
    const { author = '', year = '' } = summary;
    const copy = parseHolding(field) as Copy;
    const state = stateIn(this.#codes, copy);
    const code = lookUp(this.#codes, 'status', copy.status);
    return {
      id,
      record: recordName(record),
      field,
      language: this.#renderer.languageOf(record),
      callNumber: this.#renderer.field(field, record).display,
      inventoryNumber: copy.inventoryNumber ?? '',
      title: titleWithPart(summary),
      author,
      year,
      state,
      status: code?.local ? code.label[locale] : stateName(state, locale),
      findings: findings.filter(({ kind }) => isShown(kind, functions)).map(({ whole }) => whole()),
    };
  }
}

import {
  type Block,
  type Column,
  moneyCell,
  type Report,
  type Table,
} from '@signatura/documents/internal';
import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryWriteOptions } from '../options.ts';
import {
  conversionTables,
  convertedColumn,
  currenciesOf,
  sumInWords,
  valueColumns,
} from '../output/sums.ts';
import { writeDocument } from '../output/write.ts';
import type { Listing } from './copy-list.ts';
import type { PaperOptions } from './options.ts';

/** Room to write by hand what the records do not say. */
export const BLANK: string = '.'.repeat(60);

/** What an act and a protocol each put into the same frame. */
export interface Paper {
  readonly title: string;
  /** Short enough for the name of a sheet. */
  readonly sheet: string;
  readonly language: Locale;
  readonly statements: readonly Block[];
  readonly listTitle: string;
  readonly listing: Listing;
  /** The last column of the list that is not money. */
  readonly lastColumn: 'udc' | 'callNumber';
  readonly options: PaperOptions;
}

/** The count and the value of a list. A sum must not pass for that of copies with no price. */
export function totalStatements(
  label: string,
  { total, unpriced }: Listing,
  language: Locale,
): Block[] {
  const sum: Block = { text: `${label}: ${sumInWords(total, language)}`, look: 'strong' };
  if (unpriced === 0) return [sum];
  const copies = sumInWords({ copies: unpriced, values: [] }, language);
  return [sum, { text: `${MESSAGES[language].papers.unpriced}: ${copies}` }];
}

/** Each currency has a column, so that a spreadsheet can add it up. */
function listTable({ listing, language, lastColumn, listTitle, options }: Paper): Table {
  const { headings, words, papers } = MESSAGES[language];
  const currencies = currenciesOf(listing.total);
  const hasOriginals = listing.total.conversions !== undefined;
  const text = (heading: string, width: number): Column => ({ heading, kind: 'text', width });
  const price: Column = { heading: headings.price, kind: 'money', width: 12, whole: true };
  const columns: Column[] = [
    { heading: papers.rowNumber, kind: 'count', width: 5, whole: true },
    { ...text(headings.inventoryNumber, 12), whole: true },
    text(headings.author, 20),
    text(headings.title, 30),
    text(papers.volume, 9),
    text(papers.year, 7),
    text(lastColumn === 'udc' ? papers.udc : headings.callNumber, 20),
    ...(hasOriginals ? [price] : []),
    ...currencies.flatMap((code) =>
      code && code === options.in
        ? convertedColumn(code, language)
        : valueColumns([code], words.value, language),
    ),
  ];
  const rows = listing.copies.map((copy, at) => ({
    cells: [
      String(at + 1),
      ...[copy.inventoryNumber, copy.author, copy.title, copy.volume, copy.year, copy[lastColumn]],
      ...(hasOriginals
        ? [copy.price ? moneyCell(copy.price.amount, copy.price.currency) : '']
        : []),
      ...currencies.map((code) => (copy.value?.currency === code && copy.value?.amount) || ''),
    ],
    origin: { record: copy.record, path: '', inventoryNumber: copy.inventoryNumber },
  }));
  const sums = currencies.map(
    (code) => listing.total.values.find(({ currency }) => currency === code)?.amount ?? '',
  );
  const blanks: string[] = Array(columns.length - sums.length - 2).fill('');
  const total = { cells: ['', words.total, ...blanks, ...sums], look: 'total' } as const;
  return {
    caption: listTitle,
    columns,
    rows: rows.length > 0 ? [...rows, total] : [],
    whenEmpty: words.nothing,
  };
}

function signatures({ options, language }: Paper): Block {
  const { papers } = MESSAGES[language];
  const { inventory, commission = inventory?.commission, director = inventory?.director } = options;
  const members = commission?.length ? commission : papers.usualMembers;
  return { signatures: [...members, [papers.approvedBy, director].filter(Boolean).join(' ')] };
}

/** A PDF has the title at the head of each page. A sheet needs it as a row, and prints wider. */
function reportOf(paper: Paper, isPdf: boolean): Report {
  const { title, sheet, language, listing, options } = paper;
  const problems = listing.problems.table(language);
  const blocks: Block[] = [
    ...(isPdf ? [] : [{ text: title, look: 'title' } as const]),
    ...paper.statements,
    listTable(paper),
    ...conversionTables([[MESSAGES[language].words.total, listing.total]], language),
    ...(problems.rows.length > 0 ? [problems] : []),
    signatures(paper),
  ];
  const { inventory, libraryName = inventory?.libraryName } = options;
  const masthead = libraryName ? [libraryName] : [];
  return { title, language, masthead, portrait: isPdf, sections: [{ title, sheet, blocks }] };
}

/** A result is plain data, so what its pages need besides is kept here. */
const PAPERS: WeakMap<object, Paper> = new WeakMap();

export function withPaper<Result extends object>(result: Result, paper: Paper): Result {
  PAPERS.set(result, paper);
  return result;
}

export function paperOf(result: object, builder: string): Paper {
  const paper = PAPERS.get(result);
  if (paper) return paper;
  throw new TypeError(`Give the object that "await ${builder}(…)" returns.`);
}

export function writePaper(
  paper: Paper,
  options: InventoryWriteOptions,
): AsyncIterable<Uint8Array> {
  if (options?.format !== 'pdf' && options?.format !== 'xlsx') {
    throw new RangeError(`There is no format "${options?.format}". Use "pdf" or "xlsx".`);
  }
  return writeDocument(reportOf(paper, options.format === 'pdf'), options, paper.options.locale);
}

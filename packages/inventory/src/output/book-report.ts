import type { CarriedSums, Column, Report, Section, Table } from '@signatura/documents/internal';
import type { Book, Part } from '../book/book.ts';
import { BookRows } from '../book/book-rows.ts';
import type { BookEntry } from '../book/entry.ts';
import type { Context } from '../columns/column.ts';
import { MESSAGES } from '../messages/index.ts';
import { Tally } from '../money/money.ts';
import { datesInWords, selectionInWords, totalsTables } from './book-totals.ts';
import { currenciesOf, sumInWords, valueColumns } from './sums.ts';

function carriedSums(entries: readonly BookEntry[], { words, language }: Context): CarriedSums {
  return {
    labels: words,
    start() {
      const [all, writtenOff] = [new Tally(), new Tally()];
      return {
        add(row: number): void {
          const entry = entries[row] as BookEntry;
          all.add(entry);
          if (entry.standing === 'writtenOff') writtenOff.add(entry);
        },
        inWords(): string {
          const text = sumInWords(all.sum(), language);
          if (writtenOff.copies === 0) return text;
          return `${text}   (${words.ofThemWrittenOff}: ${sumInWords(writtenOff.sum(), language)})`;
        },
      };
    },
  };
}

/** A national form has one column for prices in any currency. For sums, one for each follows it. */
function registerTable({ layout, source, totals, options }: Book, part: Part): Table {
  const { context, isNational, fixedWidths } = layout;
  const { language, words } = context;
  const currencies = isNational
    ? currenciesOf(totals.listed).filter((code) => !options.in || code !== options.in)
    : [];
  const addable = valueColumns(currencies, MESSAGES[language].headings.price, language);
  return {
    columns: [
      ...part.places.flatMap((at): Column | [] => layout.columns[at] ?? []),
      ...addable.map((column) => ({ ...column, unprinted: true })),
    ],
    rows: new BookRows(layout, source, part.entries, part.places, currencies),
    whenEmpty: words.noCopies,
    fixedWidths,
    carried: carriedSums(part.entries, context),
  };
}

function registerSection(book: Book, part: Part): Section {
  const { words } = book.layout.context;
  const { register, apart } = part;
  const title = [words.book, register, apart && words.apart].filter(Boolean).join(' · ');
  const short = register && `, ${register.slice(0, 5).toLowerCase()}.`;
  const sheet = apart ? words.apart + short : register || words.book;
  return { title, sheet, blocks: [registerTable(book, part)] };
}

/** The gaps, the numbers used twice and the problems. */
function faultTables(book: Book): Table[] {
  const { words, language } = book.layout.context;
  const short = (heading: string): Column => ({ heading, kind: 'text', width: 18, whole: true });
  const gaps: Table = {
    caption: words.gaps,
    whenEmpty: words.nothing,
    columns: [short(words.first), short(words.last), { ...short(words.numbers), kind: 'count' }],
    rows: book.gaps.map(({ from, to, count }) => ({ cells: [from, to, String(BigInt(count))] })),
  };
  const duplicates: Table = {
    caption: words.duplicates,
    whenEmpty: words.nothing,
    columns: [short(words.number), { heading: words.records, kind: 'text', width: 120 }],
    rows: book.duplicates.map((one) => ({ cells: [one.inventoryNumber, one.records.join(', ')] })),
  };
  return [gaps, duplicates, book.problems.table(language)];
}

function closingSections(book: Book): Section[] {
  const { words, language } = book.layout.context;
  const title = `${words.book} · ${words.totals}`;
  const notes = datesInWords(book, language).map((text) => ({ text }));
  const signatures = [words.preparedBy, words.checkedBy, words.date];
  return [
    { title, sheet: words.totals, aligned: true, blocks: [...notes, ...totalsTables(book)] },
    ...faultTables(book).map((one) => ({ title, sheet: one.caption, runsOn: true, blocks: [one] })),
    { title, runsOn: true, blocks: [{ signatures }] },
  ];
}

/** The book as the writers read it. CSV holds one table, so there it is the rows alone. */
export function bookReport(book: Book, rowsAlone: boolean): Report {
  const { words, language } = book.layout.context;
  const sections = rowsAlone
    ? [registerSection(book, book.whole)]
    : [...book.parts().map((part) => registerSection(book, part)), ...closingSections(book)];
  const masthead = [book.options.libraryName ?? '', selectionInWords(book)].filter(Boolean);
  return { title: words.book, language, masthead, sections };
}

import { showCount } from '@signatura/documents/internal';
import { Book, type InventoryBook } from '../book/book.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryOptions } from '../options.ts';
import { breakdowns, datesInWords, overallLines, writeOffLines } from './book-totals.ts';
import { conversionsInWords, type Line, sumInWords } from './sums.ts';

const MOST_LINES = 30;

/**
 * Returns the totals, the gaps and the numbers used twice as lines for people, in the book's locale
 * or in this one.
 *
 * @example
 * formatInventorySummary(book).split('\n')[0]; // => 'Entered: 1 copy; 19.56 BGN'
 */
export function formatInventorySummary(
  inventoryBook: InventoryBook,
  options: Pick<InventoryOptions, 'locale' | 'inventory'> = {},
): string {
  const book = Book.from(inventoryBook);
  const locale = options.locale ?? book.options.locale ?? 'en';
  const { words, conversion } = MESSAGES[locale];
  const overall = overallLines(book, words);
  const line = ([label, sum]: Line): string => `${label}: ${sumInWords(sum, locale)}`;

  function section<Item>(
    title: string,
    items: readonly Item[],
    show: (item: Item) => string,
  ): string[] {
    const lines = items.slice(0, MOST_LINES).map(show);
    const more = items.length - MOST_LINES;
    if (more > 0) lines.push(`${words.more}: ${showCount(more, locale)}`);
    return lines.length > 0 ? [`${title}:`, ...lines.map((text) => `  ${text}`)] : [];
  }

  return [
    ...overall.map(line),
    ...datesInWords(book, locale),
    ...section(
      conversion.title(book.options.in ?? ''),
      conversionsInWords(overall, locale),
      String,
    ),
    ...breakdowns(book, locale).flatMap(({ title, lines }) =>
      section(title, lines, ([label, { entered, writtenOff }]) => {
        const text = line([label, entered]);
        return writtenOff.copies > 0
          ? `${text} (${line([words.ofThemWrittenOff, writtenOff])})`
          : text;
      }),
    ),
    ...section(words.byWriteOffYear, writeOffLines(book, words), line),
    ...section(words.gaps, book.gaps, ({ from, to, count }) =>
      count === 1 ? from : `${from} – ${to} (${showCount(count, locale)})`,
    ),
    ...section(
      words.duplicates,
      book.duplicates,
      ({ inventoryNumber, records }) =>
        `${inventoryNumber} (${words.records.toLowerCase()} ${records.join(', ')})`,
    ),
  ]
    .join('\n')
    .replaceAll('\u00a0', ' ');
}

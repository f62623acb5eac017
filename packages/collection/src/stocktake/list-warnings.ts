import type { Finding } from '@signatura/records';
import type { StocktakeMessages } from '../messages/index.ts';
import type { ListedNumber } from '../numbers/column.ts';
import type { Book } from './book.ts';

type List = readonly ListedNumber<Book>[];

function unreadNumbers(list: List, name: string, words: StocktakeMessages): Finding[] {
  return list.flatMap(({ line, number, unread }): Finding[] => {
    if (!unread) return [];
    const message = words.unread(line, name, number, unread.join(', '));
    return [{ record: '', path: '', rule: 'unread-number', severity: 'warning', message }];
  });
}

function unrecordedReturns(
  scanned: List,
  lent: ReadonlySet<Book>,
  words: StocktakeMessages,
): Finding[] {
  const waiting = new Set(lent);
  return scanned.flatMap(({ line, number, matches: [book, other] }): Finding[] => {
    if (!book || other || !waiting.delete(book)) return [];
    const { record, inventoryNumber } = book;
    const message = words.returned(inventoryNumber || number, line);
    const finding: Finding = {
      record,
      path: '',
      rule: 'scanned-on-loan',
      severity: 'warning',
      message,
    };
    return [inventoryNumber ? { ...finding, inventoryNumber } : finding];
  });
}

/** What is doubtful in the two lists, though nothing need be wrong on the shelf. */
export function listWarnings(
  scanned: List,
  loans: List,
  lent: ReadonlySet<Book>,
  words: StocktakeMessages,
): Finding[] {
  return [
    ...unreadNumbers(scanned, words.lists.scanned, words),
    ...unreadNumbers(loans, words.lists.loans, words),
    ...unrecordedReturns(scanned, lent, words),
  ];
}

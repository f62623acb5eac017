import { MESSAGES as DOCUMENT } from '@signatura/documents/internal';
import type { Book } from '../book/book.ts';
import type { BookEntry } from '../book/entry.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryWriteOptions } from '../options.ts';

const PHRASES = {
  'cell-too-long': 'cellCut',
  'sheet-continued': 'sheetContinued',
  'header-too-long': 'headerCut',
  'missing-glyph': 'missingGlyphs',
} as const;

/** Warns of something that a format cannot hold. `entry` is the copy, if it concerns one. */
export type Warn = (rule: keyof typeof PHRASES, detail: string, entry?: BookEntry) => void;

export function warnerFor(book: Book, { onFinding }: InventoryWriteOptions): Warn {
  const words = MESSAGES[book.options.locale ?? 'en'].words;
  return (rule, detail, entry) => {
    const { record = '', tag: path = '', number } = entry ?? {};
    const copy = number ? ` (${words.number.toLowerCase()} ${number.slice(0, 40)})` : '';
    const message = `${DOCUMENT[book.options.locale ?? 'en'].losses[rule]}${detail ? `: ${detail}${copy}` : '.'}`;
    const finding = { record, path, rule, severity: 'warning', message } as const;
    onFinding?.(number ? { ...finding, inventoryNumber: number } : finding);
  };
}

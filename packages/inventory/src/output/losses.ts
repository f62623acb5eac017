import type { Book } from '../book/book.ts';
import type { Entry } from '../book/entry.ts';
import type { InventoryWriteOptions } from '../options.ts';
import { wordsIn } from '../words.ts';

const PHRASES = {
  'cell-too-long': 'cellCut',
  'sheet-continued': 'sheetContinued',
  'header-too-long': 'headerCut',
  'missing-glyph': 'missingGlyphs',
} as const;

/** Warns of something that a format cannot hold. `entry` is the copy, if it concerns one. */
export type Warn = (rule: keyof typeof PHRASES, detail: string, entry?: Entry) => void;

export function warnerFor(book: Book, { onFinding }: InventoryWriteOptions): Warn {
  const words = wordsIn(book.options.locale ?? 'en');
  return (rule, detail, entry) => {
    const { record = '', tag: path = '', number } = entry ?? {};
    const copy = number ? ` (${words.number.toLowerCase()} ${number.slice(0, 40)})` : '';
    const message = `${words[PHRASES[rule]]}${detail ? `: ${detail}${copy}` : '.'}`;
    const finding = { record, path, rule, severity: 'warning', message } as const;
    onFinding?.(number ? { ...finding, inventoryNumber: number } : finding);
  };
}

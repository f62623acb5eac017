import type { LabelKind } from '../options.ts';
import type { LabelStock } from './measures.ts';

/**
 * A4 sheets, named by the size of a label. Each grid is centred on its page. Where labels reach the
 * edge of the paper, the padding is what office printers cannot print on.
 */
// biome-ignore format: a sheet a line
export const SHEETS: Readonly<Record<string, LabelStock & { readonly like: string }>> = {
  'a4-35.6x16.9': { width: 35.6, height: 16.9, columns: 5, rows: 16, gapX: 2.5, like: 'Avery L4732' },
  'a4-38.1x21.2': { width: 38.1, height: 21.2, columns: 5, rows: 13, gapX: 2.5, like: 'Avery L7651' },
  'a4-45.7x25.4': { width: 45.7, height: 25.4, columns: 4, rows: 10, gapX: 2.6, like: 'Avery L7654' },
  'a4-48.5x25.4': { width: 48.5, height: 25.4, columns: 4, rows: 10, like: 'Zweckform 4780' },
  'a4-52.5x29.7': { width: 52.5, height: 29.7, columns: 4, rows: 10, padding: 4.5, like: 'Zweckform 3651' },
  'a4-63.5x38.1': { width: 63.5, height: 38.1, columns: 3, rows: 7, gapX: 2.5, like: 'Avery L7160' },
  'a4-70x36': { width: 70, height: 36, columns: 3, rows: 8, padding: 4.5, like: 'Zweckform 3475' },
  'a4-70x37': { width: 70, height: 37, columns: 3, rows: 8, padding: 4.5, like: 'Zweckform 3474' },
  'a4-99.1x38.1': { width: 99.1, height: 38.1, columns: 2, rows: 7, gapX: 2.5, like: 'Avery L7163' },
};

export const DEFAULT_STOCK: Readonly<Record<LabelKind, Record<'sheet' | 'roll', string>>> = {
  combined: { sheet: 'a4-63.5x38.1', roll: '60x40' },
  spine: { sheet: 'a4-38.1x21.2', roll: '30x30' },
  barcode: { sheet: 'a4-48.5x25.4', roll: '50x25' },
};

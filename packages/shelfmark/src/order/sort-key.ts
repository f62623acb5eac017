import type { CallNumber, Copy } from '@signatura/holdings';
import { inStep } from '@signatura/holdings/internal';
import type { ShelfmarkOptions } from '../options.ts';
import { toStored } from '../render/stored.ts';
import { ShelfOrder } from './shelf-order.ts';

export interface SortKeyOptions extends ShelfmarkOptions {
  /** Decides for a call number that has both a running number and a subject. A copy has its own. */
  readonly indicator?: number | string;
}

/**
 * ASCII letters and digits whose plain byte order is the shelf order. With `portable`, the key
 * keeps that order under a database's language collations too.
 *
 * @example
 * sortKey('f2\\n9') < sortKey('f2\\n10'); // true
 * sortKey('f2\\n9', { portable: true }); // 'erpctbfeffep'
 */
export function sortKey(of: Copy | CallNumber | string, options: SortKeyOptions = {}): string {
  const order = new ShelfOrder(options);
  const isCopy = typeof of === 'object' && of !== null && 'field' in of;
  return order.written(
    isCopy
      ? order.ofField(inStep(of).field)
      : order.ofStored(toStored(of), String(options.indicator ?? ' ')),
  );
}

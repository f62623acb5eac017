export type { InventoryBook } from './book.ts';
export { buildInventoryBook } from './build.ts';
export type { InventoryField } from './fields.ts';
export type { NumberGap } from './gaps.ts';
export type { Money } from './money.ts';
export type { DuplicateNumber } from './numbering.ts';
export type {
  InventoryColumn,
  InventoryOptions,
  InventorySettings,
  InventoryWriteOptions,
} from './options.ts';
export { formatInventorySummary } from './summary.ts';
export type { InventoryBalance, InventorySum, InventoryTotals } from './totals.ts';
export { writeInventoryBook } from './write.ts';

export type { InventoryBook } from './book/book.ts';
export { buildInventoryBook } from './book/build.ts';
export type { NumberGap } from './book/gaps.ts';
export type { DuplicateNumber } from './book/numbering.ts';
export type { InventoryField } from './columns/fields.ts';
export type { Conversion, InventorySum, Money } from './money/money.ts';
export type { InventoryBalance, InventoryTotals } from './money/totals.ts';
export type { MovementBalance } from './movement/accounts.ts';
export { buildMovement } from './movement/build.ts';
export type { MovementOptions } from './movement/options.ts';
export { formatMovementSummary } from './movement/output/summary.ts';
export { writeMovement } from './movement/output/write.ts';
export type { Movement } from './movement/types.ts';
export type {
  InventoryColumn,
  InventoryOptions,
  InventorySettings,
  InventoryWriteOptions,
} from './options.ts';
export { formatInventorySummary } from './output/summary.ts';
export { writeInventoryBook } from './output/write.ts';
export { type ActOptions, buildAct, formatAct, type WriteOffAct, writeAct } from './papers/act.ts';
export type { ListedCopy } from './papers/copy-list.ts';
export {
  buildProtocol,
  type ProtocolOptions,
  type StocktakeProtocol,
  writeProtocol,
} from './papers/protocol.ts';

export { type CheckOptions, type CheckResult, checkRecords } from './check.ts';
export { type DescribeOptions, describeRecord, type RecordDescription } from './describe.ts';
export * from './inventory/index.ts';
export * from './labels/index.ts';
export type { Records } from './records-input.ts';
export type { CopySelection } from './selection.ts';
export { stocktake } from './stocktake/stocktake.ts';
export type { Discrepancy, StocktakeOptions, StocktakeResult } from './stocktake/types.ts';

export { type CheckOptions, type CheckResult, checkRecords } from './check/check.ts';
export { type DescribeOptions, describeRecord, type RecordDescription } from './describe.ts';
export type { Records } from './select/records-input.ts';
export type { CopySelection } from './select/selection.ts';
export { listIssues, type VolumeIssues } from './serials/list-issues.ts';
export { stocktake } from './stocktake/stocktake.ts';
export type { Discrepancy, StocktakeOptions, StocktakeResult } from './stocktake/types.ts';

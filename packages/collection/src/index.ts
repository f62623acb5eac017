export type { ChangeEffect, ChangeResult, ChangeStep, CopyPlace } from './change/types.ts';
export { type CheckOptions, type CheckResult, checkRecords } from './check/check.ts';
export { type DescribeOptions, describeRecord, type RecordDescription } from './describe.ts';
export { mapColumns } from './import/columns/layout.ts';
export { importHoldings, readHoldingsTable } from './import/import.ts';
export { itemsTable } from './import/items.ts';
export type { ImportOptions, ImportResult } from './import/options.ts';
export type {
  HoldingsTable,
  ImportFinding,
  ImportSettings,
  MappingOptions,
  SheetMapping,
} from './import/types.ts';
export { openCollection } from './open/open.ts';
export type { Collection, CollectionCopy, CollectionOptions } from './open/types.ts';
export type { Records } from './select/records-input.ts';
export type { CopySelection } from './select/selection.ts';
export { listIssues, type VolumeIssues } from './serials/list-issues.ts';
export { stocktake } from './stocktake/stocktake.ts';
export type { Discrepancy, StocktakeOptions, StocktakeResult } from './stocktake/types.ts';
export { type SummaryResult, summarizeHoldings } from './summaries/summarize.ts';
export type { SummaryOptions } from './summaries/summarizer.ts';

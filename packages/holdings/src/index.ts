export type { WriteOffReason } from './acts/reasons.ts';
export { addDuplicate } from './copies/add-duplicate.ts';
export { type CopyIndex, createCopyIndex, type IndexedCopy } from './copies/copy-index.ts';
export { decideLoan, type LoanDecision } from './copies/lending.ts';
export { replaceCopy } from './copies/replace-copy.ts';
export { editHolding } from './field/edit.ts';
export type { CallNumber, Copy, Holding, HoldingsSummary } from './field/holding.ts';
export { locationOf, parseHolding, readCopies } from './field/parse.ts';
export { toSharedLevel } from './field/shared-level.ts';
export { writeHolding } from './field/write.ts';
export { applyEvent, possibleEvents, whyNot } from './lifecycle/apply-event.ts';
export type { CopyContext } from './lifecycle/context.ts';
export type { CopyEvent } from './lifecycle/event.ts';
export type { EventType } from './lifecycle/event-types.ts';
export { createCopyMachine } from './lifecycle/lifecycle.ts';
export type { CopyMachine } from './lifecycle/machine.ts';
export type { EventResult } from './lifecycle/referee.ts';
export type { LibraryFunction } from './rules/breach.ts';
export { type CopyOptions, checkCopy } from './rules/inspector.ts';
export type { RuleOptions } from './rules/rulebook.ts';
export type { Issue } from './serials/issue.ts';
export {
  displayNumbering,
  type Numbering,
  parseNumbering,
  writeNumbering,
} from './serials/numbering.ts';
export type { NumberingPart } from './serials/tokens.ts';
export { type CodeOptions, stateOf } from './table/code-book.ts';
export type { CopyState, Use } from './table/code-lists.ts';
export type { Price } from './values/price.ts';

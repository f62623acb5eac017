export type { DataField, Finding, Locale, MarcRecord, Subfield } from '@signatura/records';
export { FieldCursor, recordName, subfieldValue } from '@signatura/records/internal';
export { opensWithCode } from './call-number-head.ts';
export { type Code, type CodeBook, createCodeBook, lookUp, stateIn } from './code-book.ts';
export { CODE_LISTS, type CodeListName } from './code-lists.ts';
export { readDate } from './date.ts';
export { digitsValue } from './digits.ts';
export { DuplicateMarks, type DuplicateOptions } from './duplicate-marks.ts';
export {
  elementText,
  isPlain,
  splitCallNumber,
  splitElements,
  splitSubfield,
  tidy,
} from './elements.ts';
export { foldCode } from './fold.ts';
export { displayFormat, formatValue } from './format-code.ts';
export { inStep } from './in-step.ts';
export {
  type InvoiceReference,
  identicalInvoice,
  invoicesOf,
  PricedInvoices,
  sameInvoice,
} from './invoices.ts';
export { type Entry, entryAt, type Layout, layoutOf, layoutOfTag } from './layout.ts';
export { EVENT_TYPES, STATES, TRANSITIONS } from './lifecycle/transitions.ts';
export { fromUnits, hasTwoPlaces, plus } from './money/amount.ts';
export { CurrencyCalendar, type CurrencySettings } from './money/calendar.ts';
export { type Reason, type Valuation, valuate } from './money/valuation.ts';
export { elementsOf, readHolding } from './parse.ts';
export { writePrice } from './price.ts';
export { Recall } from './recall.ts';
export { type Breach, FUNCTIONS, type Place, RULES } from './rules/breach.ts';
export { explain, placeInWords } from './rules/explain.ts';
export { FileCheck, type Readiness } from './rules/file-check.ts';
export { checkStructure } from './rules/structure.ts';
export { setPath } from './set-path.ts';
export { readWrittenDate } from './written-date.ts';

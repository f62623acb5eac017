export { ActReader, type ActSettings } from './acts/act-reader.ts';
export { type ActNote, readActNote, readActNumber, writeActNote } from './acts/note.ts';
export { afterOpening } from './acts/opening.ts';
export { actOpening, reasonName } from './acts/reason-names.ts';
export { WRITE_OFF_REASONS, type WriteOffReason } from './acts/reasons.ts';
export type { ActRegister } from './acts/register.ts';
export { actsOf } from './acts/register.ts';
export { nextNumbers } from './copies/next-number.ts';
export { opensWithCode } from './field/call-number-head.ts';
export type { Patches } from './field/edit.ts';
export {
  elementText,
  isPlain,
  splitCallNumber,
  splitElements,
  splitSubfield,
  tidy,
} from './field/elements.ts';
export { inStep } from './field/in-step.ts';
export { elementsOf, readHolding } from './field/parse.ts';
export { same } from './field/same.ts';
export { setPath } from './field/set-path.ts';
export { codeOrder } from './field/write.ts';
export { ChangeRules, type CopyChange } from './lifecycle/change-rules.ts';
export { EVENT_TYPES } from './lifecycle/event-types.ts';
export { Lifecycle } from './lifecycle/lifecycle.ts';
export { earlierWriteOffs, reinstatementsIn } from './lifecycle/reinstatement.ts';
export { STATES } from './lifecycle/states.ts';
export { entryName, subfieldName } from './messages/entry-name.ts';
export { eventName, eventNames, stateName } from './messages/names.ts';
export { dividedBy, fromUnits, hasTwoPlaces, normalAmount, plus } from './money/amount.ts';
export { CurrencyCalendar, type CurrencySettings } from './money/calendar.ts';
export { CHANGEOVERS, isCurrencyCode } from './money/currencies.ts';
export { type Reason, valuate } from './money/valuation.ts';
export { FUNCTIONS, type Place, RULES } from './rules/breach.ts';
export { seriesKey, shelfKey, volumeKey } from './rules/claims.ts';
export { isBefore, today } from './rules/dates.ts';
export { explain, placeInWords } from './rules/explain.ts';
export { FileCheck } from './rules/file-check.ts';
export { checkStructure } from './rules/structure.ts';
export { claimTies, invoiceTies, numberTie, tiesOf } from './rules/ties.ts';
export type { Readiness } from './rules/units.ts';
export { openClaims } from './serials/claims.ts';
export { isSerialEvent } from './serials/events.ts';
export { among, inRuns } from './serials/issue.ts';
export { volumesBetween } from './serials/missing-years.ts';
export { asWritten, withCaption } from './serials/naming.ts';
export { partsOfYear } from './serials/next-year.ts';
export { countIssues } from './serials/numbering.ts';
export {
  isBound,
  loanNumbersOf,
  type Piece,
  piecesOf,
  readLoanNumbers,
  scannedAs,
} from './serials/pieces.ts';
export {
  isSameVolume,
  surveyVolumes,
  type TitleSurvey,
  type VolumeSurvey,
} from './serials/survey.ts';
export { splitYearIn, yearsIn, yearsInRuns } from './serials/years.ts';
export {
  type Code,
  type CodeBook,
  createCodeBook,
  isPurchase,
  lookUp,
  stateIn,
  statusCode,
} from './table/code-book.ts';
export { CODE_LISTS, type CodeListName } from './table/code-lists.ts';
export { type Entry, entryAt, type Layout, layoutOfTag } from './table/layout.ts';
export { readDate } from './values/date.ts';
export { digitsValue } from './values/digits.ts';
export { DuplicateMarks } from './values/duplicate-marks.ts';
export { foldCode } from './values/fold.ts';
export { displayFormat, formatValue } from './values/format-code.ts';
export {
  type InvoiceReference,
  invoicesOf,
  PricedInvoices,
  sameInvoice,
} from './values/invoices.ts';
export { readPrice, writePrice } from './values/price.ts';
export { readWrittenDate } from './values/written-date.ts';

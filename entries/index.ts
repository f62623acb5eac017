// The engine's everyday calls. Nothing here loads a PDF, barcode, spreadsheet or schema library.
export {
  applyEvent,
  type CallNumber,
  type Copy,
  type CopyEvent,
  type CopyState,
  checkCopy,
  decideLoan,
  editHolding,
  type Holding,
  parseHolding,
  readCopies,
  replaceCopy,
  stateOf,
  writeHolding,
} from '@signatura/holdings';
export {
  createRecord,
  type Finding,
  type MarcRecord,
  readRecords,
  writeRecords,
} from '@signatura/records';
export { transliterate } from '@signatura/scripts';
export {
  formatCallNumber,
  parseCallNumber,
  renderCallNumber,
  renderHolding,
  renderRecord,
  searchKey,
  sortKey,
} from '@signatura/shelfmark';

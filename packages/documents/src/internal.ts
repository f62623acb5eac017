export { expectSeparator } from './csv/csv-cell.ts';
export { readTable, type TextRow, withoutControls } from './csv/table-text.ts';
export { createPdf, POINTS_PER_MM } from './pdf/create-pdf.ts';
export { type Fonts, loadFonts } from './pdf/fonts.ts';
export { Pen } from './pdf/pen.ts';
export { readSheets, type SheetOptions } from './read/read-sheets.ts';
export { type Cell, cellText, type SheetRow, type TableSheet } from './read/sheet.ts';
export { CellStore, skipCell } from './table/cell-store.ts';
export { moneyCell, showCell, showCount, showMoney } from './table/cells.ts';
export type {
  Block,
  CarriedSums,
  CellSink,
  Column,
  Report,
  Row,
  Rows,
  Section,
  Table,
} from './table/model.ts';
export { writeReport } from './table/write-report.ts';
export { columnName } from './xlsx/xml.ts';

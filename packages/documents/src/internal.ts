export { decodeLine, encodeCell } from './csv/csv-cell.ts';
export { readTable, type TextRow, withoutControls } from './csv/table-text.ts';
export { MESSAGES } from './messages/index.ts';
export { createPdf, type Pdf, POINTS_PER_MM } from './pdf/create-pdf.ts';
export { type Fonts, loadFonts } from './pdf/fonts.ts';
export {
  BODY,
  HEADING,
  MARGINAL,
  Pen,
  SMALL,
  SMALL_LABEL,
  STRONG,
  SUBTITLE,
  type TextStyle,
  TITLE,
} from './pdf/pen.ts';
export { readSheets, type SheetOptions, type Sheets } from './read/read-sheets.ts';
export { type Cell, cellText, type SheetRow, type TableSheet } from './read/sheet.ts';
export { packageFiles, type SheetEntry, sheetPath } from './xlsx/package.ts';
export { type Look, Styles } from './xlsx/styles.ts';
export { columnName, DECLARATION, escapeXml, SPREADSHEET } from './xlsx/xml.ts';

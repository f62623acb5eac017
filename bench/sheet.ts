// Writes the copies of the synthetic catalogue as a librarian's workbook: `sheet.ts ROWS FILE`.
import { summarizeRecord } from '@signatura/catalogue';
import { readCopies } from '@signatura/holdings';
import { renderHolding } from '@signatura/shelfmark';
import ExcelJS from 'exceljs';
import { catalogue } from './catalogue.ts';

const [count = '0', filename] = process.argv.slice(2);
// With shared strings, real dates and numbers, as a spreadsheet saves it.
const book = new ExcelJS.stream.xlsx.WorkbookWriter({
  filename,
  useSharedStrings: true,
  useStyles: true,
});
const sheet = book.addWorksheet('Inventar');
const HEADINGS =
  'Inv. br.|Datum|Autor|Naslov|Izdavač|Godina|Signatura|Način nabavke|Dobavljač|Račun|Cena (din.)';
sheet.addRow(HEADINGS.split('|')).commit();
let left = Number(count);
for (const record of catalogue(left)) {
  const { author, title, publisher, year } = summarizeRecord(record);
  for (const copy of readCopies(record).slice(0, left)) {
    const { inventoryNumber, accessionDate = '', supplier, invoices, prices: [price] = [] } = copy;
    const day = new Date(accessionDate.replace(/(....)(..)(..)/, '$1-$2-$3'));
    const edition = [
      author,
      title,
      publisher,
      Number(year),
      renderHolding(copy, { record }).display,
    ];
    const purchase = [
      'kupovina',
      supplier,
      invoices?.[0]?.number,
      Number(price?.problem ? 0 : price?.amount),
    ];
    sheet.addRow([inventoryNumber, day, ...edition, ...purchase]).commit();
    left--;
  }
  if (left === 0) break;
}
await book.commit();

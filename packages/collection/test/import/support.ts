import ExcelJS from 'exceljs';
import { importHoldings } from '../../src/index.ts';

/** A field as a line of text. */
export const line = ({ tag, indicator1, indicator2, subfields }) =>
  `${tag} ${(indicator1 + indicator2).replaceAll(' ', '#')} ${subfields.map(({ code, value }) => `$${code} ${value}`).join(' ')}`;

export const copyLines = (records) =>
  records.flatMap((record) => record.dataFields('996', '997').map(line));

/** Imports lines of a CSV, or bytes. */
export async function imported(table, options = {}) {
  const result = await importHoldings(Array.isArray(table) ? table.join('\n') : table, options);
  return {
    ...result,
    copies: copyLines(result.records),
    rules: result.findings.map(({ rule }) => rule),
  };
}

/** A workbook written by another library. Each sheet is its rows, or a function that fills it. */
export async function workbook(sheets) {
  const book = new ExcelJS.Workbook();
  for (const [name, content] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    if (Array.isArray(content)) sheet.addRows(content);
    else content(sheet);
  }
  return new Uint8Array(await book.xlsx.writeBuffer());
}

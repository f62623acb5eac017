import { strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { rowMarks, struckStyles } from './row-marks.ts';
import {
  type Cell,
  MOST_UNPACKED,
  type SheetRow,
  type TableSheet,
  UnreadableTable,
} from './sheet.ts';
import {
  expectModestSize,
  mergedRanges,
  restoreCells,
  sheetParts,
  tellingStyles,
} from './workbook-extras.ts';
import { unpack, type ZipEntry, zipEntries } from './zip.ts';

const NEEDED = /^xl\/(?!theme|drawings|pivot|charts|calcChain|externalLinks).*\.(?:xml|rels)$/;

type Files = Record<string, Uint8Array>;
type Given = (Cell | boolean | null)[][];

function neededEntries(bytes: Uint8Array): ZipEntry[] {
  const entries = zipEntries(bytes).filter(({ name }) => NEEDED.test(name));
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > MOST_UNPACKED) throw new UnreadableTable('tooLarge', String(Math.ceil(size / 1e6)));
  return entries;
}

/** The library takes only an archive. One that is merely stored costs it no second unpacking. */
function repacked(files: Files, originals: readonly ZipEntry[]): ArrayBuffer {
  const archive = zipSync(files, { level: 0 });
  const checksums = new Map(zipEntries(archive).map(({ name, checksum }) => [name, checksum]));
  const damaged = originals.find(({ name, checksum }) => checksums.get(name) !== checksum);
  if (damaged) throw new UnreadableTable('damaged', damaged.name);
  return archive.buffer as ArrayBuffer;
}

function filledRows(given: Given): SheetRow[] {
  const rows: SheetRow[] = [];
  given.forEach((cells, index) => {
    let length = 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at] ?? '';
      if (cell === '') cells[at] = '';
      else length = at + 1;
      if (typeof cell === 'boolean') cells[at] = cell ? 'TRUE' : 'FALSE';
      else if (cell instanceof Date && Number.isNaN(cell.getTime())) cells[at] = { broken: '####' };
    }
    cells.length = length;
    if (length > 0) rows.push({ number: index + 1, cells: cells as Cell[] });
  });
  return rows;
}

/** The worksheets of an XLSX. Undefined if the archive is something else. */
export async function readWorkbook(bytes: Uint8Array): Promise<TableSheet[] | undefined> {
  const entries = neededEntries(bytes);
  if (!entries.some(({ name }) => name === 'xl/workbook.xml')) return undefined;
  const files: Files = {};
  for (const entry of entries) files[entry.name] = await unpack(entry);
  let archive = repacked(files, entries);
  const text = (path: string): string => new TextDecoder().decode(files[path]);
  const book = text('xl/workbook.xml');
  // LibreOffice writes "true" where the library knows only "1". Every date would be four years early.
  const plain = book.replace(/date1904=(["'])true\1/, 'date1904="1"');
  if (plain !== book) archive = repacked({ ...files, 'xl/workbook.xml': strToU8(plain) }, []);
  const styleSheet = text('xl/styles.xml');
  const [styles, struck] = [tellingStyles(styleSheet), struckStyles(styleSheet)];
  const parts = sheetParts(book, text('xl/_rels/workbook.xml.rels')).map((part) => ({
    ...part,
    xml: text(part.path),
  }));
  for (const { xml, name } of parts) expectModestSize(xml, name);
  const options = { sheets: parts.map(({ name }) => name), trim: true };
  const read = await readExcelFile(archive, options).catch((error: Error) => {
    throw new UnreadableTable('damaged', error.message);
  });
  return parts.map(({ name, hidden, xml }, at) => {
    const given = (read[at]?.data ?? []) as Given;
    restoreCells(xml, styles, given);
    return {
      name,
      hidden,
      rows: filledRows(given),
      merged: mergedRanges(xml),
      marks: rowMarks(xml, struck),
    };
  });
}

import ExcelJS from 'exceljs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { numberShower } from '../src/read/number-formats.ts';
import { readSheets } from '../src/read/read-sheets.ts';

async function workbook(fill) {
  const book = new ExcelJS.Workbook();
  fill(book.addWorksheet('Фонд & co'), book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

const cellsOf = async (bytes) =>
  (await readSheets(typeof bytes === 'string' ? strToU8(bytes) : bytes)).sheets[0].rows.map(
    ({ cells }) => cells,
  );
const refusal = async (bytes) => (await readSheets(bytes)).findings[0];

/** Changes a number in the directory's entry for the first worksheet. */
function withEntry(bytes, offset, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, copy.lastIndexOf('xl/worksheets/sheet1.xml') - 46 + offset);
  return copy;
}

describe('XLSX', () => {
  test.each(['1', 'true'])('counts days from 1904 under date1904="%s"', async (flag) => {
    const files = unzipSync(
      await workbook((sheet, book) => {
        book.properties.date1904 = true;
        sheet.addRow([new Date('2020-03-02')]);
      }),
    );
    const xml = new TextDecoder().decode(files['xl/workbook.xml']);
    expect(xml).toContain('date1904="1"');
    files['xl/workbook.xml'] = strToU8(xml.replace('date1904="1"', `date1904="${flag}"`));
    expect(await cellsOf(zipSync(files))).toEqual([[new Date('2020-03-02')]]);
  });

  test('keeps what a format, an error or a merge says', async () => {
    const bytes = await workbook((sheet, book) => {
      sheet.addRow([42, 12.5, new Date('2024-03-31'), { error: '#REF!' }, true, 0.1 + 0.2]);
      sheet.getCell('A1').numFmt = '0000000';
      sheet.getCell('B1').numFmt = '#,##0.00\\ [$лв.-402]';
      sheet.getCell('A3').value = { formula: 'B1*2' };
      sheet.getCell('B3').value = { formula: 'B1*2', result: 25 };
      sheet.getCell('A4').value = 'two rows';
      sheet.mergeCells('A4:B5');
      book.addWorksheet('Old', { state: 'hidden' }).addRow(['x']);
    });
    const { sheets } = await readSheets(bytes);
    expect(sheets[0]).toEqual({
      name: 'Фонд & co',
      hidden: false,
      marks: { hidden: new Set(), struck: new Set() },
      rows: [
        {
          number: 1,
          cells: [
            '0000042',
            '12.50 лв.',
            new Date('2024-03-31'),
            { broken: '#REF!' },
            'TRUE',
            0.1 + 0.2,
          ],
        },
        { number: 3, cells: [{ broken: '=B1*2' }, 25] },
        { number: 4, cells: ['two rows'] },
      ],
      merged: [{ top: 4, bottom: 5, left: 0, right: 1 }],
    });
    expect(sheets[1]).toMatchObject({ name: 'Old', hidden: true });
  });

  test.each([
    ['#,##0.00 "BGN"', 1234.5, '1234.50 BGN'],
    ['_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-', 3, '3.00 €'],
    ['"Д-"0000', 7, 'Д-0007'],
    ['[$€-2]\\ #,##0', 1.234, '€ 1.2340'],
    ['0%', 0.5, '50%'],
    ['#,##0.00;[Red]-#,##0.00', 1, undefined],
    ['0.00E+00', 1, undefined],
    ['General', 1, undefined],
  ])('the format %s', (format, number, shown) => {
    expect(numberShower(format)?.(number)).toBe(shown);
  });

  test('refuses a workbook past the limit by its directory alone', async () => {
    const bytes = withEntry(await workbook((sheet) => sheet.addRow([1])), 24, 2_000_000_000);
    expect(await refusal(bytes)).toMatchObject({
      rule: 'workbook-too-large',
      message: expect.stringMatching(/2001 MB.*500 MB/),
    });
  });

  test('refuses a part that is larger than it claims, or fails its checksum, or is cut off', async () => {
    const bytes = await workbook((sheet) => sheet.addRow([1]));
    for (const bad of [withEntry(bytes, 24, 100), withEntry(bytes, 16, 1), bytes.slice(0, -200)])
      expect((await refusal(bad)).rule).toBe('damaged-workbook');
  });

  test('refuses a sheet whose far corner would fill the memory', async () => {
    const files = unzipSync(await workbook((sheet) => sheet.addRow([1])));
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    const path = 'xl/worksheets/sheet1.xml';
    files[path] = strToU8(Buffer.from(files[path]).toString().replace('</sheetData>', far));
    expect((await refusal(zipSync(files))).rule).toBe('workbook-too-large');
  });
});

test.each([
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls\).*save it as \.xlsx/],
  [
    Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
    /password/,
  ],
  [
    zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 }),
    /\.ods/,
  ],
  [strToU8('<html><table>'), /web page/],
  [strToU8('%PDF-1.7'), /PDF/],
])('names another kind of file', async (bytes, message) => {
  expect((await refusal(bytes)).message).toMatch(message);
});

describe('CSV', () => {
  test('commas in titles and prices do not pass for the separator', async () => {
    const rows = await cellsOf('Library, town\nList, 2026\nA;B\nVazov, I.;3,20\nBotev, H.;4,10\n');
    expect(rows.at(-1)).toEqual(['Botev, H.', '4,10']);
  });

  test('keeps quotation marks that are text, and drops the guards of a spreadsheet', async () => {
    expect(await cellsOf(`sep=|\r\n"""Zora"""|="007"|"'=1"|"two\r\nlines"\r\n`)).toEqual([
      ['"Zora"', '007', '=1', 'two\nlines'],
    ]);
  });

  test('an open quotation spoils only its own line', async () => {
    expect(await cellsOf('1,"Zora,5\n2,Iskra,6\n3,"a, b",7\n')).toEqual([
      [{ broken: '1,"Zora,5' }],
      ['2', 'Iskra', '6'],
      ['3', 'a, b', '7'],
    ]);
  });
});

import { expect, test } from 'vitest';
import { mapColumns, readHoldingsTable } from '../../src/index.ts';
import { imported, workbook } from './support.ts';

const valuesOf = async (header, options) =>
  mapColumns(await readHoldingsTable(header), options)[0].columns.map(({ value }) => value);

test.each([
  'Inventory no.;Date acquired;Author;Title;Year;Price;Call number',
  'ИНВ. №;ДАТА НА ПОСТЪПВАНЕ;АВТОР;ЗАГЛАВИЕ;ГОДИНА НА ИЗДАВАНЕ;СТОЙНОСТ;ШИФЪР',
  'Инв. бр.;Датум;Аутор;Наслов;Година издавања;Цена;Сигнатура',
  'inventarni broj;datum upisa;autor;naslov;godina izdavanja;cena (din.);signatura',
  'Инвентарен број;Датум на внесување;Автор;Наслов;Година на издавање;Цена во ден.;Сигнатура',
  'Br. inventara;Datum upisa;Ime i prezime autora;Naziv dela;God. izd.;Jed. cena;Signatura',
  'inventoryNumber;accession_date;author;title;year;price;callNumber',
])('knows the headings %s', async (header) => {
  expect(await valuesOf(header)).toEqual([
    'inventoryNumber',
    'accessionDate',
    'author',
    'title',
    'year',
    'price',
    'callNumber',
  ]);
});

test('a clear heading goes before a loose one, and the other is named', async () => {
  const { copies, findings } = await imported([
    '№;Инв. №;Заглавие;Стойност;Цена',
    '1;77;Зора;6,40;3,20',
  ]);
  expect(copies).toEqual(['996 ## $f 77 $3 3,20']);
  expect(findings).toMatchObject([
    { rule: 'column-left-out', message: expect.stringContaining('"№", "Стойност"') },
  ]);
});

test('a bracketed letter is a subfield only after its own name', async () => {
  expect(await valuesOf('Title;Binding (s);Editor (s);996f;1\\m')).toEqual([
    'title',
    's',
    undefined,
    '996f',
    '1\\m',
  ]);
});

test('a choice goes before the profile, and both before the heading', async () => {
  const options = {
    import: { columns: { shelf: 'location', Who: 'author', Absent: 'title' } },
    columns: { WHO: 'keep', D: 'blank' },
  };
  expect(await valuesOf('Title;Shelf;Who;Price', options)).toEqual([
    'title',
    'location',
    'keep',
    'blank',
  ]);
  expect((await imported(['Title;Shelf;Who;Price', 'Zora;A;Ana;3'], options)).copies).toEqual([
    '996 #2 $d lA $n Who: Ana',
  ]);
});

test('letters name the columns of a table without headings', async () => {
  expect((await imported(['7;Zora'])).rules).toEqual(['no-table']);
  expect((await imported(['7;Zora'], { columns: { A: 'f', B: 'title' } })).copies).toEqual([
    '996 ## $f 7',
  ]);
});

test('a slip in a choice is misuse', async () => {
  await expect(imported(['Title'], { columns: { Titel: 'title' } })).rejects.toThrow(
    'There is no column "Titel". There are: Title.',
  );
  await expect(imported(['Title'], { columns: { Title: 'titel' } })).rejects.toThrow(
    'Did you mean "title"?',
  );
  await expect(imported(['Title', 'Zora'], { set: { o: 'soon' } })).rejects.toThrow(
    '"soon" is no calendar date',
  );
  await expect(imported(['Title'], { sheets: ['2020'] })).rejects.toThrow(
    'There is no sheet "2020"',
  );
});

test('reads headings in two rows, and the numbers under them', async () => {
  const bytes = await workbook({
    Книга(sheet) {
      sheet.addRows([
        ['Инвентарна книга'],
        ['Инв. №', 'Заглавие', 'Цена', null, 'Фактура'],
        [null, null, 'лв.', 'ст.', '№', 'дата'],
        [1, 2, 3, 4, 5, 6],
        [7, 'Зора', 3, 5, 41, '01.02.2020'],
      ]);
      for (const range of ['A1:F1', 'A2:A3', 'B2:B3', 'C2:D2', 'E2:F2']) sheet.mergeCells(range);
    },
  });
  expect(await imported(bytes)).toMatchObject({
    copies: ['996 ## $f 7 $1 m41\\q20200201 $3 3,05 лв.'],
    findings: [],
  });
});

test('takes every visible sheet that lists copies, and names the others', async () => {
  const bytes = await workbook({
    Notes: [['Kept by the reading room']],
    2025: [
      ['No.', 'Title'],
      [1, 'Zora'],
    ],
    2026: [
      ['Title', 'No.'],
      ['Iskra', 2],
    ],
    Old(sheet) {
      sheet.state = 'hidden';
      sheet.addRows([
        ['No.', 'Title'],
        [3, 'Luč'],
      ]);
    },
  });
  const all = await imported(bytes);
  expect(all.copies).toEqual(['996 ## $f 1', '996 ## $f 2']);
  expect(all.findings.map(({ sheet, rule }) => `${sheet} ${rule}`)).toEqual([
    'Notes sheet-left-out',
    'Old sheet-left-out',
  ]);
  expect(await imported(bytes, { sheets: ['old'] })).toMatchObject({
    copies: ['996 ## $f 3'],
    findings: [],
  });
});

import { createRecord } from '@signatura/records';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildInventoryBook } from '../src/index.ts';
import { bookOf, entered, fileOf, numbered, sampleBook } from './books.ts';

const read = (bytes, delimiter = ',') => parse(bytes, { bom: true, delimiter });

test.each(['bg', 'rs', 'full'])('%s is one header and one row a copy', async (layout) => {
  const book = await sampleBook({ layout });
  const bytes = await fileOf(book, 'csv');
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(String(bytes).split('\r\n')).toHaveLength(50);
  const own = read(bytes).map((row) => row.slice(0, book.headings.length));
  expect(own).toEqual([book.headings, ...book.rows()]);
});

test.each([
  [',', '1,"a;b",1234.50 EUR,'],
  [';', '1;"a;b";1234,50 EUR;'],
  ['\t', '1\t"a;b"\t1234.50 EUR\t'],
])('the separator %j, set for the book or for the file', async (csvSeparator, line) => {
  const columns = ['f', 'n', 'price'].map((value) => ({ value }));
  const copies = entered('$n a;b $3 EUR 1.234,50');
  const files = [
    await fileOf(bookOf(copies, { columns, csvSeparator }), 'csv'),
    await fileOf(bookOf(copies, { columns, csvSeparator: ';' }), 'csv', { csvSeparator }),
  ];
  expect(files.map((file) => String(file).split('\r\n')[1])).toEqual([line, line]);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)'])('%s is no formula', async (text) => {
  const columns = [{ value: '200a', heading: text }, { value: 'note' }];
  const book = bookOf(entered(`$r ${text}`), { columns }, `200 0# $a ${text}`);
  const [[heading], row] = read(await fileOf(book, 'csv'));
  expect([heading, ...row]).toEqual(Array(3).fill(`'${text}`));
});

test('any text comes back, from the rows and from another parser', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aЧ№😀"\',;=-@'), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(text, text, fc.constantFrom(',', ';', '\t'), async (n, r, csvSeparator) => {
      const subfields = [
        { code: 'n', value: n },
        { code: 'r', value: r },
      ];
      const record = createRecord([{ tag: '996', indicator1: ' ', indicator2: '1', subfields }]);
      const columns = [{ value: 'n' }, { value: 'r' }];
      const book = await buildInventoryBook([record], { columns, csvSeparator });
      expect([...book.rows()][0].slice(0, 2)).toEqual([n, r]);
      const cells = read(await fileOf(book, 'csv'), csvSeparator)[1].slice(0, 2);
      expect(cells.map((cell) => cell.replace(/((?:^|[,;])"*)'('*[=@-])/g, '$1$2'))).toEqual([
        n,
        r,
      ]);
      const pieces = String(await fileOf(book, 'csv')).split(/[,;\t\r\n]/);
      expect(pieces.filter((piece) => /^[ "]*[=+@-]/.test(piece))).toEqual([]);
    }),
  );
});

test('megabytes of rows come out whole, whatever their order in the file', async () => {
  const numbers = Array.from({ length: 3000 }, (_, at) => String(at + 1));
  const mixed = [...numbers.slice(1500), ...numbers.slice(0, 1500).reverse()];
  const title = 'Ж'.repeat(400);
  const book = bookOf(numbered(...mixed), { layout: 'bg' }, `200 0# $a ${title}`);
  const rows = read(await fileOf(book, 'csv')).slice(1);
  expect(rows.map((row) => row[1] + row[3])).toEqual(numbers.map((number) => number + title));
});

test.each([
  ['a;=1+1;b', "a;'=1+1;b"],
  ['a,=1+1,b', "a,'=1+1,b"],
  ['a; "@x', `a; "'@x`],
  ["a;'=1", "a;''=1"],
  ['a\t=1+1', 'a =1+1'],
  ['Sofia, 1990-1991', 'Sofia, 1990-1991'],
])('the note %j is inert under any separator', async (note, cell) => {
  for (const csvSeparator of [',', ';', '\t']) {
    const book = await bookOf(entered(`$r ${note}`), { columns: [{ value: 'r' }], csvSeparator });
    expect(read(await fileOf(book, 'csv'), csvSeparator)[1][0]).toBe(cell);
    expect([...book.rows()][0][0]).toBe(note.replace('\t', ' '));
  }
});

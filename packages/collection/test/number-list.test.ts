import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberFinder } from '../src/numbers/number-finder.ts';
import { readNumberList } from '../src/numbers/number-list.ts';

function listed(text: string, numbers: string[]) {
  const finder = new NumberFinder<string>();
  for (const inventoryNumber of numbers) finder.add({ inventoryNumber }, inventoryNumber);
  return readNumberList(text, finder).listed;
}

function read(text: string, numbers = ['000001', '000002', '000120', '004500'], prefix?: string) {
  const finder = new NumberFinder<string>();
  for (const inventoryNumber of numbers) finder.add({ inventoryNumber }, inventoryNumber);
  return readNumberList(text, finder, { barcodePrefix: prefix }).listed.map(
    ({ number, matches }) => matches.join('|') || `?${number}`,
  );
}

test.each([
  ['clean', '004500\n000120\n'],
  ['a byte-order mark, CRLF and blank lines', '\ufeff004500\r\n\r\n 000120 \r\n'],
  ['a title and a header', 'Stocktake 2026\nBarcode\n004500\n000120'],
  ['extra columns', 'time;code;qty\n2026-12-01 10:00;004500;1\n2026-12-01 10:01;000120;1\n;;\n'],
  ['a row counter that could be copies', '1,4500\n2,120'],
  ['columns parted by spaces', '004500 10:00:01 1\n000120 10:00:05 1'],
  ['quotation marks', '"Code","Title"\n"004500","A, B"\n"000120","C"'],
  ["Excel's separator line and text guards", 'sep=;\n="004500";x\n\'000120;y'],
  ['a broken quotation', '"004500","A\n"000120","B" C""'],
  ['leading zeros lost', '4500\n120'],
  ['a number format', '"4,500"\n120.0'],
  ['a prefix of letters', 'LIB-004500\nLIB-000120'],
  ['a prefix of digits', '70000004500\n70000000120'],
  ['STX, ETX and Ctrl-Z', '\x02004500\x03\r\n\x02000120\x03\r\n\x1a'],
  ['framed scans with no line ends', '\x02004500\x03\x02000120\x03'],
  ['a comma in one name', '004500 Selimović\n000120 Andrić, Ivo'],
  ['a comma in the title line', 'Popis, sala A\n004500 10:00\n000120 10:01'],
  ['a comma in every price', '004500  12,01\n000120  13,02'],
  ['a prefix on one line', '004500\nLIB-000120'],
  ['symbology marks', ']C0004500\n*000120*'],
])('%s', (_, text) => expect(read(text)).toEqual(['004500', '000120']));

test('an unknown number is kept, first line or not, and loses the prefix too', () => {
  expect(read('LIB999\nLIB000120\nabc')).toEqual(['?999', '000120', '?abc']);
});

test('a foreign number that happens to end like ours stays unknown', () => {
  expect(read('000001\n000002\n9000120')).toEqual(['000001', '000002', '?9000120']);
});

test('a stated prefix is taken off even a single number', () => {
  expect(read('77120', undefined, '77')).toEqual(['000120']);
});

test('without leading zeros in the file, a number may mean two copies', () => {
  expect(read('12\n5', ['12', '012', '05'])).toEqual(['12|012', '05']);
  expect(read('12\n05', ['12', '012', '05'])).toEqual(['12', '05']);
});

test('whatever follows, a good line is read', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'0012,;\t\n\r "a=*'),
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(text, (typed) => {
      expect(read(`000120\n${typed}`)).toContain('000120');
    }),
  );
});

test.each([
  ['2\nPolica 1\n3\nKraj police 7', ['2', '?Polica 1', '3', '?Kraj police 7']],
  ['2\nPolica1\n3', ['2', '?Polica1', '3']],
  ['Polica 1\n2\nPolica 7', ['2', '?Polica 7']],
  ['10:00 2\nPolica 1\n10:01 3', ['2', '?Polica 1', '3']],
  ['10:00;2\nPolica;1\n10:01;3', ['2', '?Polica 1', '3']],
  ['1;7\n2;\n3;3', ['7', '?2 –', '3']],
])('in %j a marker or a counter stands for no copy', (text, expected) => {
  expect(read(text, ['1', '2', '3', '7'])).toEqual(expected);
});

test.each([
  ['000101,000102,000103', [['000101', ['000102', '000103']]]],
  [
    '000103\n000101 000102',
    [
      ['000103', undefined],
      ['000101', ['000102']],
    ],
  ],
  ['101;102', [['101', ['102']]]],
  ['member;copy\n101;102', [['102', undefined]]],
  [
    '000101;1;12\n000102;1;12',
    [
      ['000101', undefined],
      ['000102', undefined],
    ],
  ],
])('other copies on the lines of %j', (text, expected) => {
  const items = listed(text, ['000001', '000012', '000101', '000102', '000103']);
  expect(items.map(({ number, unread }) => [number, unread])).toEqual(expected);
});

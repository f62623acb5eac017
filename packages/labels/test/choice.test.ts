import { describe, expect, test } from 'vitest';
import { build, recordOf } from './tools.ts';

const barcodes = ({ labels }) => labels.map(({ barcode }) => barcode);
const rules = ({ findings }) => findings.map(({ rule }) => rule);

const FILE = recordOf(
  '996 #1 $d lB\\n5 $f 010 $o 20240105 $9 900',
  '996 #1 $d lA\\n20 $f 002 $o 20240301',
  '996 #1 $d lA\\n3 $f 0011 $o 20250101 $e EB\\D20250601',
  '996 #1 $d lA\\n4 $f 009 $o 20240105 $q 9',
  '997 01 $d lC\\n1 $f 100 $o 20250102 $9 801 $9 802',
);

describe('which copies, in which order', () => {
  // biome-ignore format: a case a line
  test.each([
    ['by the value of the inventory number', {}, '002 010 0011 100', ['label-written-off']],
    ['in shelf order', { order: 'shelf' }, '0011 002 010 100', ['label-written-off']],
    ['written-off copies on request', { writtenOff: true, to: '10' }, '002 009 010', []],
    ['a local status code', { codes: { status: { 9: { state: 'available' } } }, to: '9' }, '002 009', []],
    ['a range', { from: '10', to: '11' }, '010 0011', []],
    ['a date', { since: '20250101' }, '0011 100', []],
    ['a location, with the copies sent to it', { locations: ['B'] }, '010 0011', []],
    ['a list, in its order and once each', { numbers: ['100', '002', '100'] }, '100 002', []],
    ['a list, sorted', { numbers: ['100', '002'], order: 'inventory' }, '002 100', []],
    ['a listed copy that is written off', { numbers: ['009'] }, '009', []],
    ['a listed loan number', { numbers: ['900'] }, '010', []],
    ['a list and a location together', { numbers: ['002', '010'], locations: ['A'] }, '002', []],
    ['a spreadsheet that lost the zeros', { numbers: 'Title;Barcode\r\nA;11\r\nB;2\r\n' }, '0011 002', []],
    ['a scanner with a prefix', { numbers: '77002\n', barcodePrefix: '77' }, '002', []],
    ['an unknown number', { numbers: ['002', '555'] }, '002', ['label-unknown-number']],
    ['a list with only its heading', { numbers: 'Barcode\n' }, '', ['label-empty-list']],
    ['a label for each loan number', { barcode: 'loan', from: '10' }, '900 801 802', ['label-no-loan-number']],
    ['all issues of a listed volume', { barcode: 'loan', numbers: ['100'] }, '801 802', []],
    ['one listed issue', { barcode: 'loan', numbers: ['802'] }, '802', []],
  ])('%s', async (_, options, expected, found) => {
    const set = await build(FILE, options);
    expect(barcodes(set).join(' ')).toBe(expected);
    expect(rules(set)).toEqual(found);
  });
});

test('a listed number that fits two copies prints neither, and names both', async () => {
  const set = await build(recordOf('$d n1 $f 012', '$d n2 $f 0012'), { numbers: '\n12\n' });
  expect(set.labels).toEqual([]);
  expect(set.findings).toMatchObject([{ rule: 'label-ambiguous-number', severity: 'error' }]);
  expect(set.findings[0].message).toMatch(/^Line 2 .*number 012;.*number 0012\)/);
});

describe('a copy that cannot be printed is named, and the rest still print', () => {
  // biome-ignore format: a case a line
  test.each([
    ['label-too-long', `$d a${'W'.repeat(60)} $f 5`, {}, '996d', 'number 5: '],
    ['label-missing-glyph', '$d a村上 $f 5', {}, '996d', '村 (U+6751)'],
    ['label-unencodable', '$d n1 $f Ч-5', {}, '996f', 'Code 128 cannot hold Ч'],
    ['label-unencodable', '$d n1 $f b5', { symbology: 'code39' }, '996f', 'Code 39 cannot hold b'],
    ['label-barcode-too-wide', '$d n1 $f 01000049779', { symbology: 'code39', stock: '50x30' }, '996f', 'a width of 60 mm'],
    ['label-barcode-too-wide', `$d n1 $f ${'A'.repeat(900)}`, {}, '996f', 'Use wider labels'],
    ['label-no-inventory-number', '$d n1', {}, '996f', 'Record 7, field 996, occurrence 2: '],
    ['label-no-loan-number', '$d n1 $f 5', { barcode: 'loan' }, '9969', 'subfield 9'],
    ['label-no-call-number', '$f 5', { kind: 'spine' }, '996d', 'subfield d'],
  ])('%s', async (rule, copy, options, path, words) => {
    const file = recordOf('$d n9 $f 1 $9 1', copy);
    const { labels, findings } = await build(file, options);
    expect(labels.map(({ inventoryNumber }) => inventoryNumber)).toEqual(['1']);
    expect(findings).toMatchObject([{ rule, path, record: '7', severity: 'error' }]);
    expect(findings[0].message).toContain(words);
    const bulgarian = await build(file, { ...options, locale: 'bg' });
    expect(bulgarian.findings[0].message).toMatch(/^Запис 7.*няма етикет/);
  });
});

describe('warnings', () => {
  // biome-ignore format: a case a line
  test.each([
    ['label-barcode-only', ['$f 5'], {}, ['5']],
    ['label-shared-barcode', ['$d n1 $f 5', '$d n2 $f 5'], {}, ['5', '5']],
    ['label-no-title', ['200 ## $a 村上', '$d n1 $f 5'], { title: true }, ['5']],
    ['label-not-received', ['$q 1'], {}, []],
    ['label-not-selectable', ['$d n1 $f 5'], { since: '20240101' }, []],
  ])('%s', async (rule, copies, options, expected) => {
    const set = await build(recordOf(...copies), options);
    expect(barcodes(set)).toEqual(expected);
    expect(set.findings).toMatchObject([{ rule, severity: 'warning' }]);
  });
});

test('a spine label needs no inventory number', async () => {
  const set = await build(recordOf('$d n1', '$d n2 $f 9'), { kind: 'spine' });
  expect(set.labels.map(({ callNumber }) => callNumber)).toEqual(['2', '1']);
  expect(set.findings).toEqual([]);
});

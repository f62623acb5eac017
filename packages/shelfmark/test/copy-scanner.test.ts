import { readRecords, writeRecords } from '@signatura/records';
import { FieldCursor } from '@signatura/records/internal';
import { expect, test, vi } from 'vitest';
import { record } from '../../../test/fields.ts';
import { CopyScanner } from '../src/render/copy-scanner.ts';
import { holdingsIn } from '../src/render/renderer.ts';

async function bytesOf(made) {
  const pieces: Uint8Array[] = [];
  for await (const bytes of writeRecords([made], { format: 'iso2709' })) pieces.push(bytes);
  return Buffer.concat(pieces);
}

async function recordIn(bytes: Uint8Array, encoding: string) {
  for await (const read of readRecords(bytes, { encoding })) return read;
}

/** Scans these fields as ISO 2709, compares with the plain path, and tells what was decoded. */
async function scan(lines: string[]) {
  const made = record('200 1# $a Title', ...lines);
  const read = await recordIn(await bytesOf(made), 'utf-8');
  const spies = [
    vi.spyOn(FieldCursor.prototype, 'decode'),
    vi.spyOn(FieldCursor.prototype, 'dataField'),
    vi.spyOn(read, 'dataFields'),
  ];
  try {
    const holdings = new CopyScanner().holdingsOf(read);
    const [decoded, ...whole] = spies.map(({ mock }) => mock.results.map(({ value }) => value));
    expect(holdings).toEqual(holdingsIn(made));
    expect(new CopyScanner().copiesOf(read)).toEqual(holdings.filter(({ tag }) => tag !== '998'));
    return { wholeFields: whole.flat().length, decoded };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test.each([
  '996 #7 $d lČ\\idl\\f2\\n129340\\da $f 001',
  '997 01 $f 2 $d n5\\s2020 $f 3',
  '996 #2 $d u821.111\\aTWAIN M.\\5Tom',
  '996 #1 $d lČ',
  '996 #1 $d lposeben\\n5',
  '996 #1 $d lposeben\\u5',
  '996 #1 $d idl\\f2',
  '996 #1 $d aivanov\\lA',
  '996 #1 $f   $d n5 $f  7 ',
])('%s is taken from its bytes', async (line) => {
  expect((await scan([line])).wholeFields).toBe(0);
});

test.each([
  '998 #1 $d n5',
  '996 #1 $f 1',
  '996 #1 $d ',
  '996 #1 $d n1 $d n2',
  '996 #1 $d zz $d n2',
  '996 #1 $d n1\\n2',
  '996 #1 $d n1\\zz',
  '996 #1 $d n1\\f',
  '996 #1 $d n1\\f 2',
  '996 #1 $d n1\\aTWAIN  M.',
  '996 #1 $d lektira',
  '996 #1 $d lektira\\x2',
  '996 #1 $d fantastika\\n5',
  '996 #1 $d 53(075)\\u5',
])('%s is left to the general reader', async (line) => {
  expect((await scan([line])).wholeFields).toBe(1);
});

test('a code is decoded once, and a longer text only when it differs from the last', async () => {
  const numbers = ['1234', '1234', '2234', '2235', '223', '22351', '2235', '223', '224', '124'];
  const { decoded } = await scan(numbers.map((number) => `996 #1 $d lČ\\n${number}`));
  expect(decoded).toEqual(['Č', '1234', '2234', '2235', '223', '22351', '2235', '224', '124']);
});

test('a code is the same code wherever it stands', async () => {
  const { decoded } = await scan(['996 #1 $d lA\\n1234', '996 #1 $d n1234\\lA']);
  expect(decoded).toEqual(['A', '1234']);
});

test('a file in another encoding gives the same, through its fields', async () => {
  const bytes = await bytesOf(record('996 #1 $d lQ\\n5'));
  bytes[bytes.indexOf('Q')] = 0xc8;
  const scanned = new CopyScanner().copiesOf(await recordIn(bytes, 'windows-1250'));
  expect(scanned).toEqual(holdingsIn(record('996 #1 $d lČ\\n5')));
});

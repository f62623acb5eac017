import { readRecords } from '@signatura/records';
import { expect, test } from 'vitest';
import { ScanDesk } from '../src/stocktake/scan-desk.ts';

const FILE = `996 #1 $d lA\\n1 $f 0101
996 #1 $d lA\\n2 $f 0102 $9 900
996 #1 $d lA\\n3 $f 0103 $q 9
996 #1 $d lB\\n4 $f 0104
996 #1 $d lB\\n5 $e EA $f 0105
996 #1 $d lA\\n6 $f 0106
996 #1 $d lA\\n7 $f 0106`;
const SCANS = ['0101', '900', '0103', '0104', '0105', '0106', '777', '101'];
const KINDS = [
  'found',
  'found',
  'written-off',
  'wrong-location',
  'found',
  'ambiguous',
  'unknown',
  'scanned-twice',
];

const open = (scope = {}) => ScanDesk.open(readRecords(FILE), { locations: ['A'], ...scope });
const kinds = (desk) => desk.answers.map(({ kind }) => kind);

test('scans get the same answers one at a time as all at once', async () => {
  const [stepwise, atOnce] = [await open(), await open()];
  for (const at of SCANS.keys()) stepwise.update(SCANS.slice(0, at + 1));
  atOnce.update(SCANS);
  expect([kinds(stepwise), kinds(atOnce)]).toEqual([KINDS, KINDS]);
  expect([stepwise.met, stepwise.expected]).toEqual([3, 5]);
  expect(stepwise.answers.at(-1).message).toBe('First scanned on line 1.');
});

test('a scan that is taken back no longer counts', async () => {
  const desk = await open();
  desk.update(['0101', '0102']);
  desk.update(['0101']);
  expect(desk.met).toBe(1);
  desk.update(['0101', '0102']);
  expect(kinds(desk)).toEqual(['found', 'found']);
});

test('the profile’s barcode prefix holds from the first scan', async () => {
  const desk = await open({ barcodePrefix: 'LIB' });
  desk.update(['LIB0102']);
  expect(desk.answers).toMatchObject([{ kind: 'found', number: '0102', display: 'A 2' }]);
});

import { buildLabels } from '@signatura/labels';
import { expect, test } from 'vitest';
import { record } from '../../../test/fields.ts';
import { checkRecords } from '../src/index.ts';

const ENGLISH = '101 0# $a eng';
const TRANSLATED = '101 1# $a srp $c eng';
const garbled = ({ findings }) => findings.filter(({ rule }) => rule === 'garbled-call-number');

async function findingsOf(fields, indicator, callNumber, options = {}) {
  const books = [record(...fields, `996 #${indicator} $d ${callNumber} $f 1`)];
  const found = garbled(await checkRecords(books, options));
  expect(garbled(await buildLabels(books, options))).toEqual(found);
  return found;
}

// biome-ignore format: a row a line
test.each([
  [[ENGLISH], 8, 'aCHRISTIE A.\\5The murder', '996d\\a', 6],
  [[ENGLISH, '700 #1 $a Austen'], 4, 'aAUSTEN J.', '996d\\a', 2],
  [[ENGLISH], 8, 'aTWAIN M.\\5Adventures', '996d\\5', 6],
  [[TRANSLATED], 8, 'aDICKENS C.', '996d\\a', 6],
  [[], 8, 'aSMITH J.', '996d\\a', 6],
  [[], 8, "aO'NEILL E.", '996d\\a', 6],
  [[], 8, 'aSTEINBECK J.', '996d\\a', 6],
  [[], 8, 'u004\\5Uvod u Windows', '996d\\5', 6],
  [[], 7, 'lDepo W\\n5', '996d\\l', 3],
  [[], 7, 'lDepo W\\n5\\xDeo Q', '996d\\l', 1],
  [[], 2, 'aӘУЕЗОВ М.', '996d\\a', 4],
])('%j under %d: %s is garbled', async (fields, indicator, callNumber, path, better) => {
  const message = expect.stringContaining(`indicator 2 to ${better}`);
  expect(await findingsOf(fields, indicator, callNumber)).toMatchObject([
    { path, severity: 'warning', message },
  ]);
});

// biome-ignore format: a row a line
test.each([
  [[ENGLISH], 6, 'lČ\\aCHRISTIE A.\\5The murder'],
  [[TRANSLATED], 8, 'aKRISTI A.\\5Ubistvo'],
  [[ENGLISH, '700 #1 $a Christie'], 8, 'aKRISTI A.'],
  [['101 1# $a eng $c srp'], 8, 'aPEKIC B.'],
  [[ENGLISH], 8, 'aTWAIN M.'],
  [[ENGLISH], 8, 'u820\\aK 82'],
  [[ENGLISH], 7, 'lCO\\f2\\n5\\xXIV\\da'],
  [[], 8, 'aLUJ XIV\\5Voda H2O'],
])('%j under %d: %s is in order', async (fields, indicator, callNumber) => {
  expect(await findingsOf(fields, indicator, callNumber)).toEqual([]);
});

test('a profile can silence the rule', async () => {
  const rules = { 'garbled-call-number': 'off' };
  expect(await findingsOf([ENGLISH], 8, 'aCHRISTIE A.', { rules })).toEqual([]);
});

test('no indicator is named where the profile fixes the script', async () => {
  const [{ message }] = await findingsOf([ENGLISH], 2, 'aCHRISTIE A.', {
    scripts: { author: 'cyrillic' },
  });
  expect(message).toContain('"ЦХРИСТИЕ А."');
  expect(message).not.toContain('indicator');
});

test.each([
  [8, 'CO 821.111 TWAIN M.', 'indicator 2 to 2'],
  [7, 'Depo W 5', 'indicator 2 to 1'],
  [8, '821.111 CHRISTIE A.', 'indicator 2 to 2'],
  [8, 'CO *821.111 TWAIN M.', undefined],
  [7, 'CO p *II 2771 –a,b', undefined],
  [7, 'Č V 5', undefined],
  [2, 'CO 821.111 TWAIN M.', undefined],
])('998d under %d: %s', async (indicator, text, remedy) => {
  const found = garbled(await checkRecords([record(`998 #${indicator} $d ${text}`)]));
  expect(found).toMatchObject(
    remedy ? [{ path: '998d', message: expect.stringContaining(remedy) }] : [],
  );
});

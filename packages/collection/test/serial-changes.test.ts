import { expect, test } from 'vitest';
import { line, records } from '../../../test/fields.ts';
import { openCollection } from '../src/index.ts';

async function opened(...fields) {
  const collection = await openCollection(records(fields));
  const { accepted, findings } = collection.apply([
    { type: 'open-year', copy: '7', date: '20260105' },
  ]);
  if (!accepted) return findings.map(({ rule }) => rule).join();
  const { field } = collection.get({ record: 0, copy: fields.length }).copy;
  return line(field).replace(' $q 1 $t 20260105', '');
}

// biome-ignore format: a case a line
test.each([
  ['997 27 $d lČ\\n5\\s2025 $f 7 $j Год. 72 $k 2025 $m кн. 1-4 $3 BGN 48,00 $9 80', '997 07 $d lČ\\n5\\s2026 $j Год. 73 $k 2026 $m кн. #'],
  ['997 07 $c 2 $d n5\\s9\\da $f 7 $j Let.\\IX (1999/00) $k 1999/00<late> $m 1', '997 07 $c 2 $d n5\\s10\\da $j Let.\\X (2000/01) $k 2000/01 $m #'],
  ['997 07 $d n5\\s31 $f 7 $j 5/6 $k 2024-2025', '997 07 $d n5 $k 2026-2027 $m #'],
  ['997 07 $f 7 $j 5', 'no-year'],
  ['996 #7 $f 7', 'not-a-serial'],
])('the year after %s is %s', async (last, next) => {
  expect(await opened(last)).toBe(next);
});

test('a year is opened once for each of the runs that the library takes', async () => {
  expect(await opened('997 07 $f 7 $k 2025', '997 07 $f 8 $k 2026')).toBe('year-exists');
  expect(await opened('997 07 $c 2 $f 7 $k 2025', '997 07 $c 1 $k 2026')).toBe(
    '997 07 $c 2 $k 2026 $m #',
  );
});

test('a year of two volumes is followed by the third, whichever is named', async () => {
  const first = '997 27 $d n5\\s2025\\x1 $f 7 $j 10 $k 2025 $m 1-6';
  const second = '997 27 $d n5\\s2025\\x2 $f 8 $j 11 $k 2025 $m 1-6';
  expect(await opened(second, first)).toBe('997 07 $d n5\\s2026 $j 12 $k 2026 $m #');
});

const LOOSE = '997 07 $d lČ\\n5 $f 7 $k 2025 $m 1,3 $9 0801#1 $9 0803#3';

test('a collection says which issue a number means, and lends it', async () => {
  const collection = await openCollection(records([LOOSE]));
  const [{ place, issue }] = collection.find('803');
  expect([issue, collection.find('7')[0].issue]).toEqual(['3', undefined]);
  expect([issue, '2'].map((one) => collection.decideLoan(place, one).use)).toEqual([
    'loan',
    'none',
  ]);
});

test("an issue's loan number is guarded across records", async () => {
  const collection = await openCollection(records([LOOSE], ['996 #7 $f 8 $9 5']));
  const { findings } = collection.apply([{ type: 'edit', copy: '8', values: { 9: '0803' } }]);
  expect(findings.map(({ rule }) => rule)).toContain('duplicate-loan-number');
});

test.each(['write-off', 'mark-unavailable', 'offer-for-exchange'])(
  "an issue's loan number does not send %s to its volume",
  async (type) => {
    const collection = await openCollection(records([LOOSE]));
    const accepts = (copy) => collection.preview([{ type, copy, date: '20260105' }]).accepted;
    expect(['0803', '7'].map(accepts)).toEqual([false, true]);
  },
);

test.each([
  ['13-16', '13-15', ['loss-not-shown']],
  ['13-16', '14', []],
  ['1-4', '1-2', []],
])('of the issues %s, the loss of %s gives the warnings %j', async (held, issues, expected) => {
  const collection = await openCollection(records([`997 07 $f 7 $k 2025 $m ${held}`]));
  const { findings } = collection.apply([{ type: 'remove-issues', copy: '7', issues }]);
  expect(findings.map(({ rule }) => rule)).toEqual(expected);
});

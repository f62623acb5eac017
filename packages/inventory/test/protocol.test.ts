import { readRecords } from '@signatura/records';
import { expect, test } from 'vitest';
import { buildProtocol } from '../src/index.ts';
import { normsOf } from '../src/papers/ordinance.ts';
import { values } from './books.ts';

const STOCK = `996 #1 $d lA\\n1 $f 1 $o 20200101 $3 BGN 1,00
996 #1 $d lA\\n2 $f 2 $o 20200101 $3 BGN 2,00
997 #1 $d lA\\n3 $f 3 $o 20200101 $3 BGN 4,00
996 #1 $d lA\\n4 $f 4 $o 20200101 $3 BGN 8,00 $q 3

996 #1 $d lA\\n5 $f 5 $o 20200101 $3 BGN 16,00 $q 9
996 #1 $d lA\\n6 $3 BGN 32,00 $q 1
996 #1 $d lA\\n7 $3 EUR 64,00
996 #1 $d lB\\n8 $f 8 $o 20200101 $3 BGN 128,00
996 #1 $d lA\\n9 $f 9 $o 20200101 $3 BGN 256,00
996 #1 $d lA\\n10 $f 9 $o 20200101 $3 BGN 512,00`;

const protocolOf = (options = {}) =>
  buildProtocol(readRecords(STOCK), { scanned: ['1', '9'], onLoan: ['2'], ...options });

test('every held copy in the scope is counted once, and the missing ones are valued', async () => {
  const protocol = await protocolOf({ locations: ['A'] });
  expect(protocol).toMatchObject({
    stock: 8,
    checked: 7,
    found: 1,
    onLoan: 1,
    atBindery: 1,
    unclear: 2,
    missing: 2,
    copies: [{ callNumber: 'A 3' }, { callNumber: 'A 7' }],
  });
  expect(values(protocol.total)).toEqual(['4.00 BGN', '64.00 EUR']);
  expect(protocol.norms).toBeUndefined();
});

test('a range is one of call numbers, never of inventory numbers', async () => {
  const protocol = await protocolOf({
    from: 'A 3',
    to: 'A 7',
    digits: 'running-number',
    in: 'EUR',
    layout: 'bg',
  });
  // 4 / 1.95583 = 2.045…
  expect(values(protocol.total)).toEqual(['66.05 EUR']);
  expect(protocol.norms).toMatchObject({ share: 37.5, allowedLoss: 0, beyondAllowed: 2 });
});

test('open access comes from the profile', async () => {
  const { norms } = await protocolOf({ inventory: { layout: 'bg', openAccess: true } });
  expect(norms.lossPerThousand).toBe(10);
});

test.each([
  [50_000, 4_999, 30, false, [9.9, 10, 5, 24, 6]],
  [50_001, 5_000, 30, true, [9.9, 5, 10, 50, 0]],
  [200_000, 10_000, 51, false, [5, 5, 5, 50, 1]],
  [200_001, 200_001, 0, false, [100, 2, 5, 1000, 0]],
  [0, 0, 0, false, [0, 10, 5, 0, 0]],
])('the norms for a stock of %i, with %i checked', (stock, checked, missing, open, expected) => {
  expect(Object.values(normsOf({ stock, checked, missing }, open))).toEqual(expected);
});

test('refuses a date that is none', async () => {
  await expect(protocolOf({ date: '31.02.2026' })).rejects.toThrow('is no date');
});

test('a volume that lacks one loose issue is counted apart, and not valued', async () => {
  const volume = '997 01 $d n5 $f 7001 $k 2025 $m br.\\1-3 $3 EUR 9,00 $9 801#1 $9 802#2 $9 803#3';
  const protocol = await buildProtocol(readRecords(volume), { scanned: ['801', '803'] });
  expect(protocol).toMatchObject({ checked: 1, incomplete: 1, unclear: 0, missing: 0, copies: [] });
});

import { expect, test } from 'vitest';
import { records } from '../../../test/fields.ts';
import { stocktake } from '../src/index.ts';
import { takeStock } from '../src/internal.ts';

const volume = (numbers, binding = 0) =>
  `997 ${binding}1 $d n5 $f 7001 $k 2025 $m br.\\1-3 ${numbers}`;
const NAMED = volume('$9 8001#1 $9 8002#2 $9 8003#3');

async function count(field, scanned, onLoan) {
  const result = await stocktake(records(['200 1# $a Most', field]), { scanned, onLoan });
  const found = result.discrepancies.map(
    ({ kind, loanNumber = 'volume' }) => `${kind} ${loanNumber}`,
  );
  return [...found, `${result.found} of ${result.expected}`];
}

// biome-ignore format: a case a line
test.each([
  ['every issue', NAMED, ['8001', '8002', '8003'], [], ['1 of 1']],
  ['labels that hold all of subfield 9', NAMED, ['8001#1', '8002#2', '8003'], [], ['1 of 1']],
  ['the whole volume', NAMED, ['7001'], [], ['1 of 1']],
  ['all but one', NAMED, ['8001', '8003'], [], ['missing 8002', '0 of 1']],
  ['all but one that is lent', NAMED, ['8001', '8003'], ['8002'], ['1 of 1']],
  ['one twice', NAMED, ['8001', '8002', '8003', '8002'], [], ['scanned-twice 8002', '1 of 1']],
  ['none', NAMED, [], [], ['missing volume', '0 of 1']],
  ['pieces with no names', volume('$9 8001 $9 8002 $9 8003'), ['8001', '8002'], [], ['missing 8003', '0 of 1']],
  ['a bound volume', volume('$9 8001#1 $9 8002#2', 2), ['8002'], [], ['1 of 1']],
])('scanning %s', async (_, field, scanned, onLoan, result) => {
  expect(await count(field, scanned, onLoan)).toEqual(result);
});

test('a missing issue is named by its year and number', async () => {
  const file = records(['200 1# $a Most', NAMED]);
  const { discrepancies } = await stocktake(file, { scanned: ['8001', '8003'] });
  expect(discrepancies).toMatchObject([
    { inventoryNumber: '7001', issue: '2', title: 'Most. 2025, br. 2' },
  ]);
});

test('a volume that lacks only an issue is not among the missing copies of the protocol', async () => {
  const missing = async (scanned) => [
    ...(await takeStock(records([NAMED]), { scanned })).census().missing,
  ];
  expect([await missing(['8001']), await missing([])]).toEqual([[], [0]]);
});

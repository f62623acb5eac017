import { parseHolding } from '@signatura/holdings';
import { expect, test } from 'vitest';
import { needsOf } from '../src/check/needs.ts';

const paths = (findings) => findings.map(({ path }) => path);
const GIFT = { f: '1', o: '20260101', v: 'c', y: 'g1\\h20260101' };

test.each([
  ['circulation', { d: 'lA\\n1' }, 'not-ready', ['996f'], []],
  ['circulation', { d: 'lA\\n1', f: '1' }, 'ready', [], []],
  ['inventory-book', GIFT, 'ready', [], []],
  ['inventory-book', { ...GIFT, o: 'never' }, 'not-ready', [], ['996o']],
  ['serials-register', GIFT, 'other', [], []],
  ['online-catalogue', GIFT, 'record', [], []],
])('%s of %j is %s', (name, values, verdict, required, wrong) => {
  const subfields = Object.entries(values).map(([code, value]) => ({ code, value }));
  const copy = parseHolding({ tag: '996', indicator1: ' ', indicator2: '1', subfields });
  const need = needsOf(copy, {}).find((one) => one.function === name);
  expect([need.verdict, paths(need.required), paths(need.wrong)]).toEqual([
    verdict,
    required,
    wrong,
  ]);
});

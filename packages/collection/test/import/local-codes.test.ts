import { expect, test } from 'vitest';
import { importHoldings, openCollection } from '../../src/index.ts';
import { copyLines, imported } from './support.ts';

const only = (name, list) => ({ codes: { [name]: list }, replaceCodes: [name] });
const ACTIVE = { A: { label: 'active', state: 'available' } };
const SWAPPED = only('acquisitionMethod', {
  a: { label: 'donated' },
  k: { label: 'paid for', purchase: true },
});
const ROOMS = only('availability', { 4: { use: 'loan' }, R: { use: 'reading-room' } });

// biome-ignore format: a case a line
test.each([
  [['withdrawn'], ['yes'], only('status', ACTIVE), undefined],
  [['lost'], ['yes'], only('status', ACTIVE), undefined],
  [['notForLoan'], ['-1'], only('status', ACTIVE), undefined],
  [['notForLoan'], ['1'], only('availability', { 4: { use: 'loan' } }), undefined],
  [['notForLoan'], ['1'], ROOMS, '$p R'],
  [['status', 'lost'], ['active', 'yes'], { codes: { status: { ...ACTIVE, 5: { label: 'damaged' }, 8: { label: 'lost' } } } }, '$q 8'],
  [['status'], ['written off'], only('status', { W: { label: 'gone', state: 'written-off' } }), '$q W'],
  [['acquisitionMethod'], ['bought'], SWAPPED, '$v k'],
  [['acquisitionMethod'], ['purchase'], SWAPPED, '$v k'],
  [['acquisitionMethod'], ['gift'], SWAPPED, '$v a'],
  [['acquisitionMethod'], ['Куповина'], { codes: { acquisitionMethod: { a: { label: 'paid for' } } } }, '$v a'],
])('the columns %j with %j, under %j, give %s', async (values, cells, profile, expected) => {
  const headings = values.map((_, at) => `Column ${at}`);
  const columns = Object.fromEntries(headings.map((heading, at) => [heading, values[at]]));
  const rows = [`Inv. no.;Title;${headings.join(';')}`, `1;Zora;${cells.join(';')}`];
  const { copies, rules } = await imported(rows, { ...profile, columns });
  if (expected) expect(copies).toEqual([expect.stringContaining(expected)]);
  else expect([copies, rules]).toEqual([[], ['no-code']]);
});

test('a row takes the codes of the collection that it joins', async () => {
  const into = await openCollection([], SWAPPED);
  into.apply(
    (await importHoldings('Inv. no.;Title;Acquisition method\n1;Zora;purchase', { into })).change,
  );
  expect(copyLines(into.records)).toEqual(['996 ## $f 1 $v k']);
});

import { expect, test } from 'vitest';
import { importHoldings, openCollection } from '../src/index.ts';

const prepare = async (into, row) =>
  (await importHoldings(`Inv. no.;Title\n${row}`, { into })).change;
const isStale = ({ accepted, findings }) =>
  !accepted && /Prepare the change again/.test(findings[0].message);

test('an import is refused when another has taken the place of its new record', async () => {
  const library = await openCollection('200 0# $a Old\n996 #1 $f 1');
  const [alpha, beta] = [await prepare(library, '2;Alpha'), await prepare(library, '3;Beta')];
  expect(isStale(library.preview([...alpha, ...beta]))).toBe(true);
  expect(library.apply(alpha).accepted).toBe(true);
  expect(isStale(library.apply(beta))).toBe(true);
  library.undo();
  expect(library.apply(beta).accepted).toBe(true);
});

test('an import is refused when the record that it joins is another by now', async () => {
  const library = await openCollection([]);
  library.apply(await prepare(library, '1;Alpha'));
  const more = await prepare(library, '2;Alpha\n3;Alpha');
  expect(library.preview(more).accepted).toBe(true);
  library.undo();
  library.apply(await prepare(library, '4;Beta'));
  expect(isStale(library.apply(more))).toBe(true);
});

test('a refreshed 998 goes with its change, and not without it', async () => {
  const library = await openCollection(
    '996 #1 $d n5 $f 1\n996 #1 $d n5\\da $f 2\n998 #1 $b 7 $c 2 $d 5 a',
  );
  const change = [{ type: 'write-off', copy: '2', date: '20260331' }];
  const { refreshSummaries } = library.preview(change);
  expect(isStale(library.apply(refreshSummaries))).toBe(true);
  expect(library.apply([...change, ...refreshSummaries]).accepted).toBe(true);
});

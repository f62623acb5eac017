import { expect, test } from 'vitest';
import { record, records } from '../../../test/fields.ts';
import { addDuplicate, applyEvent, createCopyIndex, decideLoan } from '../src/index.ts';

test("a number that is one copy's inventory number and another's loan number finds both", () => {
  const index = createCopyIndex(records(['996 #1 $f 1 $9 2'], ['996 #1 $f 2 $9 2']));
  expect(index.find('2').map(({ copy }) => copy.inventoryNumber)).toEqual(['2', '1']);
});

test('the index follows a record that gets a duplicate, and then the new copy', () => {
  const index = createCopyIndex([record('996 #1 $d lČ\\n1 $f 1')]);
  const [found] = index.find('1');
  const added = addDuplicate(found.record, found.copy);
  index.replace(found.record, added.record);
  index.add(added.record);
  expect(index.find('1').map(({ record }) => record)).toEqual([added.record]);
  const numbered = (inventoryNumber: string) =>
    applyEvent(
      added.copy,
      { type: 'edit', edit: (draft) => Object.assign(draft, { inventoryNumber }) },
      { index },
    );
  expect(numbered('1').accepted).toBe(false);
  index.replace(added.copy, numbered('2').copy);
  expect(index.find('2')).toMatchObject([{ copy: { callNumber: { duplicate: 'a' } } }]);
  expect(() => index.replace(found.record, added.record)).toThrow(RangeError);
});

test.each([
  ['15/2025 16/2025 1/2026 2/2026', '3/2026'],
  ['15/25 16/25 1/26 2/26', '3/26'],
  ['2025/15 2025/16 2026/01', '2026/02'],
  ['2026/1999 2026/2000', '2026/2001'],
  ['5-1 5-2 6-1', '6-2'],
  ['100 101 D-5000', '102'],
  ['D-5000 100', '101'],
  ['INV-09 INV-08 7', 'INV-10'],
  ['100 101a', '102'],
  ['7-K 8-K', '9-K'],
])('after %s comes %s', (used, next) => {
  const index = createCopyIndex([
    record(...used.split(' ').map((number) => `996 #1 $f ${number}`)),
  ]);
  expect(index.nextInventoryNumber()).toBe(next);
});

test('misuse says what to do', () => {
  const index = createCopyIndex([record('996 #1 $f 1')]);
  const [found] = index.find('1');
  expect(() => index.find(1)).toThrow('as a string');
  expect(() => index.add(found.copy)).toThrow('takes records');
  expect(() => decideLoan(found)).toThrow('decideLoan takes a copy');
  expect(() => applyEvent(found, { type: 'end-redirection' })).toThrow('takes a copy');
  expect(() => applyEvent(found.copy, 'release')).toThrow('An event is an object');
  expect(() => decideLoan(found.copy, { locale: 'de' })).toThrow(
    new RangeError('Unknown locale "de". Use one of: en, bg, sr, sr-Latn.'),
  );
});

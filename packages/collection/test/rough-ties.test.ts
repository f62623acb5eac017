import { createRecord, readRecords, writeRecords } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RoughTies } from '../src/file/rough-ties.ts';

const SIGNS = [
  'n',
  'm',
  '\\n',
  '\\m',
  '\\',
  '(n)',
  '(m)',
  '#',
  '0',
  '1',
  '2',
  ' ',
  '\u00a0',
  'Ч',
  'l',
];
const subfield = fc.record({
  code: fc.constantFrom(...'f9d13'),
  value: fc.string({ unit: fc.constantFrom(...SIGNS), minLength: 1, maxLength: 6 }),
});
const field = fc
  .array(subfield, { minLength: 1, maxLength: 2 })
  .map((subfields) => ({ tag: '996', indicator1: ' ', indicator2: '1', subfields }));

test('the sieve of bytes never drops a record that the sieve of text keeps', async () => {
  const file = writeRecords(
    fc.sample(field, { numRuns: 600, seed: 1 }).map((one) => createRecord([one])),
    { format: 'iso2709' },
  );
  const stored = [];
  for await (const record of readRecords(file, { encoding: 'utf-8', onFinding() {} }))
    stored.push(record);
  const seen = { kept: 0, dropped: 0 };
  for (const sought of fc.sample(field, { numRuns: 200, seed: 2 })) {
    const ties = new RoughTies();
    ties.add(sought);
    const dropped = stored.filter((record) => !ties.mayMatch(record));
    expect(dropped.flatMap(({ fields }) => fields).filter((one) => ties.matches(one))).toEqual([]);
    seen.dropped += dropped.length;
    seen.kept += stored.filter(({ fields }) => ties.matches(fields[0])).length;
  }
  expect(Math.min(seen.kept, seen.dropped)).toBeGreaterThan(1000);
});

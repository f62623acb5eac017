import { readRecords } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { records } from '../../../test/fields.ts';
import { applyEvents } from '../src/events/apply-events.ts';
import { openCollection } from '../src/index.ts';
import { pick, recordLines, value } from './any-library.ts';

const date = '20260102';
const place = fc.record({ record: fc.nat(11), copy: fc.constant(0) });
const step = fc.oneof(
  fc.record({ type: pick('edit'), copy: place, values: value }),
  fc.record({ type: pick('write-off', 'release', 'reinstate'), copy: place, date: pick(date) }),
  fc.record({ type: pick('share-price'), copy: place }),
);
const asLine = ({ type, copy, ...rest }) =>
  JSON.stringify({ record: copy.record + 1, copy: copy.copy + 1, event: type, ...rest });

test('a change is judged on an excerpt of the file as on the whole collection', async () => {
  const seen = new Set();
  const file = fc.array(
    recordLines.filter(({ length }) => length > 1),
    { minLength: 12, maxLength: 12 },
  );
  const agree = fc.asyncProperty(
    file,
    fc.array(step, { minLength: 1, maxLength: 2 }),
    async (lines, steps) => {
      const collection = await openCollection(records(...lines));
      const bytes = collection.toBytes({ format: 'iso2709' });
      const outcome = await applyEvents(() => readRecords(bytes), steps.map(asLine).join('\n'));
      const stored = collection.records;
      const { accepted, findings } = collection.apply(steps);
      const found = [...outcome.refusals, ...outcome.warnings].filter(
        ({ rule }) => rule !== 'no-change',
      );
      expect(found.map(({ message }) => message).sort()).toEqual(
        findings.map(({ step, message }) => `Line ${step + 1}: ${message}`).sort(),
      );
      for (const { rule } of findings) seen.add(rule);
      const fields = (all) => all.map((record) => record.fields);
      if (accepted) expect(fields(stored.map(outcome.revise))).toEqual(fields(collection.records));
    },
  );
  await fc.assert(agree, { numRuns: 150 });
  expect([...seen]).toEqual(
    expect.arrayContaining(['duplicate-inventory-number', 'price-on-other-copy']),
  );
}, 60_000);

const apply = (events, ...copies) =>
  applyEvents(() => records(...copies.map((copy) => [copy])), events);
const rules = ({ refusals }) => refusals.map(({ line, rule }) => `${line} ${rule}`);

test('two lines may swap numbers, but a number that has moved names neither copy', async () => {
  const copies = ['996 #1 $f 1', '996 #1 $f 2'];
  const swap = '1,edit,,f=2\n2,edit,,f=1\n';
  expect((await apply(swap, ...copies)).applied).toMatchObject([{ record: '1' }, { record: '2' }]);
  expect(rules(await apply(`${swap}1,write-off,${date}`, ...copies))).toEqual(['3 invalid-event']);
});

test('an act is held against the acts of the whole file, and of the same change', async () => {
  const gone = '996 #1 $f 1 $q 9 $r Write-off act no. 4/01.01.2026: worn out $t 20260101';
  const copies = [gone, '996 #1 $f 52', '996 #1 $f 63'];
  const line = (number, act, reason) =>
    `${number},write-off,${date},act=${act}; reason=${reason}\n`;
  expect(rules(await apply(line(52, 4, 'worn'), ...copies))).toEqual(['1 act-number-used']);
  expect(rules(await apply(line(52, 5, 'worn') + line(63, 5, 'missing'), ...copies))).toEqual([
    '2 act-has-other-reason',
  ]);
  expect(rules(await apply(line(52, 5, 'worn') + line(63, 5, 'worn'), ...copies))).toEqual([]);
});

test('a second carrier of the price is found, wherever it is in the file', async () => {
  const priced = (number, invoice) => `996 #1 $f ${number} $1 ${invoice} $3 EUR 5,00`;
  const copies = [priced(1, 'm7'), '996 #1 $f 2 $1 m7 $1 m8'];
  const writeOff = `1,write-off,${date}`;
  expect(rules(await apply(writeOff, ...copies))).toEqual(['1 carries-invoice-price']);
  expect(rules(await apply(writeOff, ...copies, priced(3, 'm8')))).toEqual([]);
});

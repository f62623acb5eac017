import { readRecords, writeRecords } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { field, records } from '../../../test/fields.ts';
import { checkRecords, openCollection } from '../src/index.ts';

// Few values of each kind, so that copies often clash, swap and share invoices.
const NUMBERS = ['1', '2', '02', '002', '3', '4', '5', '6', 'СД-7', 'sd 7', 'L1', '8', '9', '10'];
const pick = (...values) => fc.constantFrom(...values);
const VALUES = {
  f: pick(...NUMBERS),
  9: pick(...NUMBERS, 'L2'),
  d: pick(
    'lA\\n1',
    'lА\\n01',
    'lA\\n1\\db',
    'lA\\n1\\dv',
    'lA\\n2',
    'lA\\n2\\x1',
    'lB\\n3',
    'lB\\n4',
  ),
  o: pick('20200101', '20250101', '20200231'),
  v: pick('a', 'a', 'c'),
  1: pick('m7\\q20200101', 'm7', 'm7\\q20210101', 'm8\\q20200101'),
  2: pick('X', 'Y'),
  3: pick('EUR 10,00', '7,01', '?'),
};
const often = (value) => fc.option(value, { freq: 4 });
const copyLine = fc
  .record({
    tag: pick('996', '996', '996', '997'),
    q: pick('', '', '', '1', '2', '9'),
    values: fc.record({
      ...Object.fromEntries(Object.entries(VALUES).map(([code, value]) => [code, often(value)])),
      3: fc.option(VALUES[3], { freq: 2 }),
      9: fc.oneof(fc.constant(null), fc.constant(null), VALUES[9]),
    }),
  })
  .map(({ tag, q, values }) =>
    Object.entries({ ...values, q }).reduce(
      (line, [code, value]) => (value ? `${line} $${code} ${value}` : line),
      `${tag} #1 $n x`,
    ),
  );
const recordLines = fc
  .array(copyLine, { maxLength: 3 })
  .map((lines) => ['200 ## $a Тест', ...lines]);
const place = fc.record({ record: fc.nat(5), copy: pick(0, 0, 0, 1) });
const value = fc.oneof(
  ...Object.entries(VALUES).map(([code, texts]) => fc.record({ [code]: often(texts) })),
);
const STATUS = 'write-off write-off reinstate release accession send-to-bindery share-price';
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ type: pick('edit'), copy: place, values: value }) },
  {
    weight: 4,
    arbitrary: fc.record({ type: pick(...STATUS.split(' ')), copy: place, date: pick('20260102') }),
  },
  fc.record({
    type: pick('add-copy'),
    record: fc.nat(6),
    field: copyLine.map(field),
    asIs: pick(true, true, false),
  }),
  fc.record({
    type: pick('add-record'),
    record: recordLines.map((lines) => records(lines)[0]),
    asIs: pick(true, true, false),
  }),
  fc.record({
    type: pick('set-fields'),
    record: fc.nat(5),
    tag: pick('000'),
    fields: pick([], [field('000 ## $x 77')]),
  }),
);
const move = fc.oneof(
  { weight: 5, arbitrary: fc.array(step, { minLength: 1, maxLength: 2 }) },
  pick('undo', 'undo', 'redo'),
);

const sorted = (findings) => findings.map(({ step, ...rest }) => JSON.stringify(rest)).sort();

test('after any changes, refusals, undos and redos, a collection agrees with a fresh check', async () => {
  const seen = { accepted: 0, refused: 0, undone: 0, redone: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(recordLines, { minLength: 5, maxLength: 8 }),
      pick('iso2709', 'marcxml', 'text', 'json'),
      pick({}, { functions: ['circulation', 'inventory-book'] }, { functions: [] }),
      fc.array(move, { minLength: 8, maxLength: 16 }),
      async (file, format, options, moves) => {
        const pieces = [];
        for await (const piece of writeRecords(records(...file), { format })) pieces.push(piece);
        const collection = await openCollection(Buffer.concat(pieces), options);
        const saved = () => Buffer.from(collection.toBytes()).toString('latin1');
        // The model is a list of files, and a finger on the present one.
        const files = [Buffer.concat(pieces).toString('latin1')];
        let at = 0;
        for (const next of moves) {
          if (next === 'undo') {
            expect(collection.undo().length > 0).toBe(at > 0);
            if (at > 0) [at, seen.undone] = [at - 1, seen.undone + 1];
          } else if (next === 'redo') {
            expect(collection.redo().length > 0).toBe(at < files.length - 1);
            if (at < files.length - 1) [at, seen.redone] = [at + 1, seen.redone + 1];
          } else {
            const preview = collection.preview(next);
            expect(saved()).toBe(files[at]);
            const result = collection.apply(next);
            expect(result).toEqual(preview);
            seen[result.accepted ? 'accepted' : 'refused']++;
            if (result.records.length > 0) files.splice(++at, files.length, saved());
          }
          expect(saved()).toBe(files[at]);
          const fresh = await checkRecords(readRecords(collection.toBytes()), options);
          expect(sorted(collection.findings)).toEqual(sorted(fresh.findings));
          expect(collection.readiness).toEqual(fresh.readiness);
        }
        while (collection.canUndo) collection.undo();
        expect(saved()).toBe(files[0]);
      },
    ),
    { numRuns: 40 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
}, 60_000);

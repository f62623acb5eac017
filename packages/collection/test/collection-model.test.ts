import { readRecords, writeRecords } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { field, records } from '../../../test/fields.ts';
import { checkRecords, openCollection } from '../src/index.ts';
import { copyLine, pick, place, recordLines, value } from './any-library.ts';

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
  { weight: 3, arbitrary: pick('undo', 'redo') },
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

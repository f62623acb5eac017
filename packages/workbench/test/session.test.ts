import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChange, previewChange } from '../src/worker/changes.ts';
import { copyRows } from '../src/worker/copy-rows.ts';
import { nextAct } from '../src/worker/papers.ts';
import { saveFile } from '../src/worker/save.ts';
import { listCopies } from '../src/worker/selection.ts';
import { Session } from '../src/worker/session.ts';
import { importSheet } from '../src/worker/sheet.ts';
import { Task } from '../src/worker/task.ts';

const task = () => new Task(() => {});

async function open(text, steps = []) {
  const journal = [];
  const session = new Session(({ step }) => step && journal.push(step));
  await session.open({ file: new Blob([text]), profile: {}, steps }, task());
  return { session, journal };
}

const saved = async (session) => (await saveFile(session, { inUtf8: false }, task())).file.text();

function rows(session, column = 'callNumber', functions = []) {
  const { ids } = listCopies(session, { filter: {}, sort: { column, descending: false } });
  return copyRows(session, { ids, functions });
}

test('a finding reaches its own copy, though records share an ID and copies have no number', async () => {
  const { session } = await open(`000 ## $x 5
996 #1 $d lA\\n1

000 ## $x 5
997 #1 $c 1 $d lA\\n2 $o never
996 #1 $d lA\\n3
996 #1 $d lA\\n4 $o never
`);
  const faulty = rows(session).filter(({ findings }) => findings.includes('error'));
  expect(faulty.map(({ callNumber }) => callNumber)).toEqual(['A 2', 'A 4']);
});

test.each([
  ['price', ['9.50 BGN', '2.00 EUR', '10.00 EUR']],
  ['date', ['2019-12-31', '2020-01-02', '2020-02-01']],
  ['number', ['9', '0010', '100']],
])('the column %s sorts by value', async (column, expected) => {
  const { session } = await open(`996 #1 $d n1 $f 100 $o 20200201 $3 EUR 10,00
996 #1 $d n2 $f 9 $o 20200102 $3 BGN 9,50
996 #1 $d n3 $f 0010 $o 20191231 $3 EUR 2
`);
  expect(rows(session, column).map((row) => row[column])).toEqual(expected);
});

test.each([
  ['a room that the file has, typed in the other script', 'ч', 'Č'],
  ['a new room, typed in Cyrillic', 'Ф', 'F'],
])('a move to %s is stored as the file spells its rooms', async (_, to, stored) => {
  const { session } = await open('996 #7 $d lA\\n1 $e EB\\D20260101 $f 1\n996 #7 $d lČ\\n2 $f 2\n');
  applyChange(session, { ids: Uint32Array.of(0), type: 'move', to });
  expect(await saved(session)).toContain(`996 #7 $d l${stored}\\n1 $f 1\n`);
});

test('after any edits, additions and undos, the journal and the kept order equal a fresh start', async () => {
  const text = [5, 3, 8, 1].map((n) => `000 ## $x ${n}\n996 #1 $d lA\\n${n} $f ${n}\n`).join('\n');
  const action = fc.tuple(fc.constantFrom('edit', 'add', 'undo', 'redo'), fc.nat(3), fc.nat(30));
  await fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 12 }), async (actions) => {
      const { session, journal } = await open(text);
      for (const [kind, record, n] of actions) {
        rows(session);
        const subfields = [{ code: 'd', value: `lB\\n${n}` }];
        const fields = [{ tag: '996', indicator1: ' ', indicator2: '1', subfields }];
        if (kind === 'add') session.apply([{ type: 'add-record', record: { fields }, asIs: true }]);
        else if (kind !== 'edit') session[kind]();
        else
          session.apply([{ type: 'edit', copy: { record, copy: 0 }, values: { 'd\\n': `${n}` } }]);
      }
      const file = await saved(session);
      const shelf = (of) => rows(of).map(({ callNumber }) => callNumber);
      expect(await saved((await open(text, journal)).session)).toBe(file);
      expect(shelf(session)).toEqual(shelf((await open(file)).session));
    }),
    { numRuns: 40 },
  );
});

test('a long preview reports its progress, can be cancelled, and is what Apply then does', async () => {
  const text = '996 #1 $d lA\\n1 $f 1\n996 #1 $d lA\\n2 $f 2\n';
  const { session } = await open(text);
  const dated = (o) => ({ ids: Uint32Array.of(0, 1), type: 'edit', values: { o } });
  const shares = [];
  const slow = new Task(({ share }) => shares.push(share));
  Object.defineProperty(slow, 'isDue', { value: true });
  await previewChange(session, dated('20260101'), slow);
  expect(shares).toEqual([0.5, 1]);
  applyChange(session, dated('20260202'));
  expect(await saved(session)).toBe(text.replaceAll('\n', ' $o 20260202\n'));

  await previewChange(session, dated('20260303'), task());
  applyChange(session, dated('20260303'));
  slow.cancelled = true;
  await expect(previewChange(session, dated('20260404'), slow)).rejects.toThrow('Cancelled');
  expect(await saved(session)).toBe(text.replaceAll('\n', ' $o 20260303\n'));
});

test('an act is offered the number after the highest of its own year', async () => {
  const { session } = await open([1, 2, 3].map((n) => `996 #1 $d lA\\n${n} $f ${n}\n`).join(''));
  for (const [id, [act, date]] of [
    ['9', '20250301'],
    ['10', '20250401'],
    ['2', '20260301'],
  ].entries())
    expect(
      applyChange(session, {
        ids: Uint32Array.of(id),
        type: 'write-off',
        act,
        date,
        reason: 'worn',
      }).findings,
    ).toEqual([]);
  expect(['2024', '2025', '2026'].map((year) => nextAct(session, year))).toEqual(['1', '11', '3']);
});

test('a sheet whose import is cancelled adds nothing', async () => {
  const { session } = await open('996 #1 $d lA\\n1 $f 1\n');
  const request = { file: new Blob(['Inventory number;Title\n2;Zora\n']), reading: 1, choices: {} };
  const cancelled = Object.assign(task(), { cancelled: true });
  await expect(importSheet(session, request, cancelled)).rejects.toThrow('Cancelled');
  expect(session.status).toMatchObject({ copies: 1, canUndo: false });
  await importSheet(session, request, task());
  expect(session.status.copies).toBe(2);
});

import { execFileSync } from 'node:child_process';
import { readRecords, writeRecords } from '@signatura/records';
import { applyPatches } from 'immer';
import { describe, expect, test } from 'vitest';
import { createActor } from 'xstate';
import { copy, line, record } from '../../../test/fields.ts';
import {
  applyEvent,
  checkCopy,
  createCopyIndex,
  createCopyMachine,
  decideLoan,
  editHolding,
  readCopies,
  replaceCopy,
  writeHolding,
} from '../src/index.ts';

const writeOff = { type: 'write-off', date: '20200331' } as const;
const lines = (of) => of.fields.map(line);

describe('replaceCopy', () => {
  const stored = record('200 ## $a Title', '996 #1 $f 1', '996 #1 $f 1', '996 #1 $f 2');

  test('changes the one field, even beside its double', () => {
    const [, second] = readCopies(stored);
    const next = replaceCopy(stored, second, applyEvent(second, writeOff).copy);
    expect(lines(next)).toEqual(lines(stored).with(2, '996 #1 $f 1 $q 9 $t 20200331'));
    expect(readCopies(stored)[1].status).toBeUndefined();
  });

  test('keeps a change to a record from ISO 2709', async () => {
    const chunks = [];
    for await (const chunk of writeRecords([stored], { format: 'iso2709' })) chunks.push(chunk);
    const changed = [];
    for await (const read of readRecords(Buffer.concat(chunks))) {
      const last = readCopies(read)[2];
      changed.push(lines(replaceCopy(read, last, applyEvent(last, writeOff).copy)));
    }
    expect(changed).toEqual([lines(stored).with(3, '996 #1 $f 2 $q 9 $t 20200331')]);
  });

  test('knows a copy that was stored, and refuses one that the record lacks', () => {
    const before = structuredClone(readCopies(stored)[2]);
    const next = replaceCopy(stored, before, { ...before, status: '9' });
    expect(lines(next)[3]).toBe('996 #1 $f 2 $q 9');
    expect(() => replaceCopy(next, before, before)).toThrow(RangeError);
    expect(() => replaceCopy(stored, before, { ...before, issues: '1' })).toThrow(/"issues"/);
    expect(() => replaceCopy(stored, before, undefined)).toThrow(/takes a copy/);
  });
});

test.each([
  [{ issues: '1-12' }, 'issues', 'unknown-property'],
  [{ inventoryNumer: '2' }, 'inventoryNumer', 'unknown-property'],
  [{ callNumber: { runingNumber: '2' } }, 'callNumber.runingNumber', 'unknown-property'],
  [{ general: { receipt: '4' } }, 'general.receipt', 'unknown-property'],
  [{ invoices: [{ numer: '1' }] }, 'invoices[0].numer', 'unknown-property'],
  [{ funders: [{ nam: 'A' }] }, 'funders[0].nam', 'unknown-property'],
  [{ prices: [{ amount: '1', curency: 'EUR' }] }, 'prices[0].curency', 'unknown-property'],
  [{ prices: [{ amount: 1.5 }] }, 'prices[0].amount', 'wrong-type'],
  [{ prices: ['EUR 1,50'] }, 'prices[0]', 'wrong-type'],
  [{ inventoryNumber: 7 }, 'inventoryNumber', 'wrong-type'],
  [{ binding: null }, 'binding', 'wrong-type'],
  [{ accessionDate: new Date(0) }, 'accessionDate', 'wrong-type'],
  [{ callNumber: 'lA\\n5' }, 'callNumber', 'wrong-type'],
  [{ notes: 'torn' }, 'notes', 'wrong-type'],
  [{ supplier: ['A'] }, 'supplier', 'wrong-type'],
])('the edit %j is refused by every call', (change, name, rule) => {
  const stored = copy('996 #1 $f 1');
  const edit = (draft) => Object.assign(draft, change);
  expect(() => editHolding(stored, edit)).toThrow(`"${name}"`);
  expect(() => writeHolding({ ...stored, ...change })).toThrow(TypeError);
  expect(applyEvent(stored, { type: 'edit', edit })).toMatchObject({
    accepted: false,
    findings: [{ rule, message: expect.stringContaining(`"${name}"`) }],
  });
});

test('an edit that would be lost, because it returns its result or waits, is misuse', () => {
  const stored = copy('996 #1 $f 1');
  expect(() => editHolding(stored, (draft) => ({ ...draft, binding: 'b' }))).toThrow(TypeError);
  expect(() => editHolding(stored, async () => {})).toThrow(TypeError);
});

test('every call takes a spread copy by its properties', () => {
  const stored = record('996 #1 $d lA\\n1 $f 1 $9 L1', '996 #1 $d lA\\n2 $f 2');
  const options = { index: createCopyIndex([stored]), functions: ['circulation'] };
  const [first] = readCopies(stored);
  const spread = { ...first, callNumber: { sublocation: 'B' } };
  expect(checkCopy(spread, options).map(({ path }) => path)).toEqual(['996d\\n']);
  expect(checkCopy({ ...first, inventoryNumber: '2' }, options)).toMatchObject([
    { rule: 'duplicate-inventory-number' },
  ]);
  expect(decideLoan(spread, options).use).toBe('reading-room');
  expect(line(editHolding(spread, () => {}).holding.field)).toBe('996 #1 $d lB $f 1 $9 L1');
  const result = applyEvent(spread, writeOff, options);
  expect(line(result.copy.field)).toBe('996 #1 $d lB $f 1 $q 9 $t 20200331 $9 L1');
  expect(applyPatches(result.copy, result.inversePatches)).toEqual(spread);
});

test('a stored snapshot is undone in a new process', () => {
  const stored = copy('996 #1 $f 1');
  const actor = createActor(createCopyMachine(), { input: { copy: stored } }).start();
  actor.send(writeOff);
  const program = `
    import { readFileSync } from 'node:fs';
    import { createCopyMachine } from './packages/holdings/src/index.ts';
    import { applyPatches } from 'immer';
    import { createActor } from 'xstate';
    const snapshot = JSON.parse(readFileSync(0, 'utf8'));
    const { copy, history } = createActor(createCopyMachine(), { snapshot }).start().getSnapshot().context;
    console.log(JSON.stringify(applyPatches(copy, history[0].inversePatches)));`;
  const input = JSON.stringify(actor.getPersistedSnapshot());
  const flags = ['--import', 'tsx', '--input-type=module', '--eval', program];
  expect(JSON.parse(execFileSync(process.execPath, flags, { input, encoding: 'utf8' }))).toEqual(
    stored,
  );
}, 60_000);

test('an async edit is refused, and leaves no rejection to end the process', async () => {
  const late = async (draft) => {
    await null;
    draft.inventoryNumber = '2';
  };
  expect(() => editHolding(copy('996 #1 $f 1'), late)).toThrow(/cannot be async/);
  // Vitest fails the run on a rejection that nothing has handled by the next turn.
  await new Promise((resolve) => setTimeout(resolve));
});

import { expect, test } from 'vitest';
import { copy, line, records } from '../../../test/fields.ts';
import { applyEvent, createCopyIndex, type EventResult, whyNot } from '../src/index.ts';
import { COMPLETE } from './findings.ts';

const date = '20260102';
const outcome = (result: EventResult) =>
  result.accepted
    ? line(result.copy.field)
    : result.findings.map(({ rule, path }) => `${rule} ${path}`);
const edit = (changes: object) =>
  ({ type: 'edit', edit: (draft) => void Object.assign(draft, changes) }) as const;

test('a refusal lists exactly what is missing', () => {
  const ordered = copy('996 #1 $f 1 $q 1 $v a $y g1\\h20200101 $2 X');
  expect(whyNot(ordered, 'accession').map(({ path }) => path)).toEqual(['996o', '9961', '9963']);
  expect(whyNot(copy('996 #2 $d lČ $q 2'), 'release').map(({ path }) => path)).toEqual([
    '996d\\u',
    '996f',
  ]);
  expect(whyNot(ordered, 'release')[0]?.message).toContain(
    'not possible for a copy in the state "ordered"',
  );
});

test('an event brings the data that it needs', () => {
  const changes = {
    inventoryNumber: '5',
    accessionDate: date,
    acquisitionMethod: 'c',
    accompanyingDocument: { number: '1', date },
  };
  expect(
    outcome(
      applyEvent(copy('996 #1 $q 1'), { ...edit(changes), type: 'accession', date: '2.1.2026' }),
    ),
  ).toBe('996 #1 $f 5 $o 20260102 $q 2 $t 20260102 $v c $y g1\\h20260102');
});

test.each([
  [
    'removes what the state needs',
    COMPLETE,
    { inventoryNumber: undefined },
    ['required-for-circulation 996f', 'required-for-inventory-book 996f'],
  ],
  [
    'removes it from a copy that was incomplete already',
    '996 #1 $f 1 $q 2',
    { inventoryNumber: undefined },
    ['required-for-inventory-book 996f'],
  ],
  [
    'makes a gift a purchase with no invoice',
    '996 #1 $f 1 $o 20200101 $q 2 $v c $y g1\\h20200101 $2 X $3 1',
    { acquisitionMethod: 'a' },
    ['required-for-inventory-book 9961'],
  ],
  ['brings a bad date', COMPLETE, { statusDate: '20200230' }, ['invalid-date 996t']],
  ['changes the state', COMPLETE, { status: '9' }, ['status-by-event 996q']],
  [
    'removes what an order does not need',
    '996 #1 $f 1 $q 1',
    { inventoryNumber: undefined },
    '996 #1 $q 1',
  ],
  ['picks another code of the same state', '996 #1 $q 5', { status: '8' }, '996 #1 $q 8'],
])('an edit that %s', (_, stored, changes, expected) => {
  expect(outcome(applyEvent(copy(stored), edit(changes)))).toEqual(expected);
});

test('an invalid copy is repaired one subfield at a time', () => {
  let present = copy('996 #1 $o never $q 2');
  for (const changes of [
    { callNumber: { sublocation: 'Č' } },
    { acquisitionMethod: 'a' },
    { invoices: [{ number: '1' }] },
    { inventoryNumber: '1' },
    { callNumber: { sublocation: 'Č', runningNumber: '1' } },
  ]) {
    expect(whyNot(present, 'release')).not.toEqual([]);
    const result = applyEvent(present, edit(changes));
    expect(result.accepted).toBe(true);
    present = result.copy;
  }
  expect(whyNot(present, 'release')).toEqual([]);
});

test('a redirection writes e, and leaves the status alone', () => {
  expect(outcome(applyEvent(copy('996 #1 $d lČ $f 1'), { type: 'redirect', to: 'D', date }))).toBe(
    '996 #1 $d lČ $e ED\\D20260102 $f 1',
  );
  expect(outcome(applyEvent(copy('996 #1 $f 1'), { type: 'end-redirection' }))).toEqual([
    'not-redirected 996e',
  ]);
});

test("transitions write the library's own codes", () => {
  const codes = { status: { A: { state: 'available' }, 7: { label: 'lost' } } } as const;
  expect(
    applyEvent(copy(`${COMPLETE} $q 3`), { type: 'release', date }, { codes }).copy.status,
  ).toBe('A');
  expect(
    outcome(
      applyEvent(
        copy('996 #1 $q A'),
        { type: 'write-off', date },
        { codes, replaceCodes: ['status'] },
      ),
    ),
  ).toEqual(['no-status-code 996q']);
});

test('a function that the library has not switched on guards nothing', () => {
  expect(whyNot(copy('996 #1 $q 1'), 'accession', { functions: ['circulation'] })).toEqual([]);
});

test('rules that span copies reach the guards through the index', () => {
  const ordered = '996 #1 $f 2 $o 20200101 $q 1 $v a $1 m7';
  const index = createCopyIndex(records([COMPLETE], [ordered]));
  expect(whyNot(copy(ordered), 'accession')).toHaveLength(3);
  expect(whyNot(copy(ordered), 'accession', { index })).toEqual([]);
  const change = (stored: string, changes: object) =>
    outcome(applyEvent(copy(stored), edit(changes), { index }));
  expect(change(ordered, { inventoryNumber: '001' })).toEqual(['duplicate-inventory-number 996f']);
  expect(
    change(ordered, { callNumber: { sublocation: 'Ч', format: 'II', runningNumber: '10' } }),
  ).toEqual(['running-number-reused 996d\\n']);
  expect(change(COMPLETE, { prices: undefined })).toEqual([
    'required-for-inventory-book 9963',
    'invoice-relied-on 9963',
  ]);
});

test("another title's whole call number is one fault, and not a duplicate as well", () => {
  const other = '996 #1 $d n11 $f 2';
  const index = createCopyIndex(records(['996 #1 $d n10 $f 1'], [other]));
  const options = { index, rules: { 'duplicate-call-number': 'error' } } as const;
  const result = applyEvent(copy(other), edit({ callNumber: { runningNumber: '10' } }), options);
  expect(outcome(result)).toEqual(['running-number-reused 996d\\n']);
});

test('an unknown event, or none of its date, is misuse', () => {
  expect(() => applyEvent(copy(COMPLETE), { type: 'burn' } as never)).toThrow(
    /Unknown event "burn"/,
  );
  expect(() => applyEvent(copy(COMPLETE), { type: 'write-off' } as never)).toThrow(/needs a date/);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { copy, line, record } from '../../../test/fields.ts';
import {
  applyEvent,
  createCopyIndex,
  createCopyMachine,
  decideLoan,
  parseNumbering,
  possibleEvents,
} from '../src/index.ts';

function after(stored, event, options) {
  const result = applyEvent(copy(stored), event, options);
  return result.accepted ? line(result.copy.field) : result.findings.map(({ rule }) => rule).join();
}
const receive = (issues, loanNumbers) => ({ type: 'receive-issues', issues, loanNumbers });
const remove = (issues) => ({ type: 'remove-issues', issues });
const claim = (issues, date = '2025-09-01') => ({
  type: 'claim-issues',
  issues,
  date,
  claim: '12',
});

// biome-ignore format: a case a line
test.each([
  ['997 07 $m кн. 1-2,4', receive('3'), '997 07 $m кн. 1-4'],
  ['997 07 $m кн. 1', receive('kn. 3, 2'), '997 07 $m кн. 1-3'],
  ['997 07 $m 1', receive('кн. 2'), '997 07 $m 1-2'],
  ['997 07 $m br. 1', receive('pril. 1'), '997 07 $m br. 1+[pril. 1]'],
  ['997 17 $m 1-6', receive('7-8'), '997 17 $m 1-6+7+8'],
  ['997 07 $m 1 $9 81#1', receive('2/3,4', ['82', '84']), '997 07 $m 1+2/3+4 $9 81#1 $9 82#2/3 $9 84#4'],
  ['997 07 $k 2026 $q 1', receive('1'), '997 07 $k 2026 $m 1# $q 1'],
  ['997 07 $m 1+2/3', receive('3'), 'issue-held'],
  ['997 27 $m 1-2', receive('3'), 'volume-bound'],
  ['997 07 $m 1 $q 9', receive('2'), 'event-not-possible'],
  ['997 07 $m 1<open', receive('2'), 'numbering-not-understood'],
  ['997 07 $m 1', receive('2-3', ['82']), 'loan-number-count'],
  ['997 07 $m 1 $9 81#1', receive('2', ['81']), 'loan-number-taken'],
  ['996 #7 $f 1', receive('2'), 'not-a-serial'],
  ['997 07 $m 1-3 $9 81#1 $9 82#2', remove('2'), '997 07 $m 1,3 $9 81#1'],
  ['997 07 $m 1+2/3', remove('2'), 'part-of-issue'],
  ['997 07 $m 1+2/3', remove('4'), 'issue-not-held'],
  ['997 07 $m br.\\1,3', claim('2'), '997 07 $m br.\\1,3 $z j12\\k20250901\\Zbr. 2'],
  ['997 07 $m 1,3', claim('3'), 'issue-held'],
  ['997 07 $m 1,3', claim('2', '20250231'), 'invalid-date'],
  ['997 07 $m 1-4# $9 81#1 $9 82#2', { type: 'bind' }, '997 27 $m 1-4 $9 81'],
  ['997 17 $m 1-4 $9 81#1 $9 80', { type: 'bind' }, '997 27 $m 1-4 $9 80'],
  ['997 07 $m 1-4 $9 81#1', { type: 'bind', loanNumbers: ['90'] }, '997 27 $m 1-4 $9 90'],
  ['997 27 $m 1-4', { type: 'bind' }, 'volume-bound'],
])('%s with %j gives %s', (stored, event, result) => {
  expect(after(stored, event)).toBe(result);
});

test.each([undefined, '', 'next', '5-3', '5-', '2/3,3', '1-99999', '2 bez 3'])(
  'the issues "%s" are refused',
  (issues) => {
    expect(after('997 07 $m 1', receive(issues))).toBe('unclear-issues');
  },
);

test("a loan number that another copy has is refused, whatever follows its '#'", () => {
  const index = createCopyIndex([record('997 07 $f 1 $m 1'), record('996 #7 $f 2 $9 82')]);
  expect(after('997 07 $f 1 $m 1', receive('2', ['82']), { index })).toBe('duplicate-loan-number');
});

test('only a serial is offered these events', () => {
  const events = ['receive-issues', 'remove-issues', 'claim-issues', 'bind'];
  const offered = (stored) => possibleEvents(copy(stored)).filter((type) => events.includes(type));
  expect([offered('997 07 $m 1-2'), offered('996 #7 $f 1')]).toEqual([events, []]);
});

test('an actor that receives issues in any order holds exactly those', () => {
  const machine = createCopyMachine();
  const arrivals = fc.array(fc.integer({ min: 1, max: 9 }).map(String), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom('0', '1'), arrivals, (binding, received) => {
      const actor = createActor(machine, { input: { copy: copy(`997 ${binding}7 $k 2025`) } });
      actor.start();
      for (const issue of received) actor.send(receive(issue));
      const { issues } = parseNumbering(actor.getSnapshot().context.copy.issues);
      expect(issues.map(({ name }) => name).sort()).toEqual([...new Set(received)].sort());
    }),
  );
});

const LOOSE = '997 07 $d lČ\\n5 $f 7 $k 2025 $m 1+2/3,5 $9 00024480#1 $9 00024481#2/3';

test('the index says which issue a loan number means', () => {
  const index = createCopyIndex([record(LOOSE)]);
  const issues = (number) => index.find(number).map(({ issue }) => issue);
  expect(['00024481', '00024480#1', '00024480#5', '7'].map(issues)).toEqual([
    ['2/3'],
    ['1'],
    [],
    [undefined],
  ]);
});

test('an issue is lent only if the volume has it', () => {
  const uses = ['1', '2/3', '3', '4'].map((issue) => decideLoan(copy(LOOSE), { issue }).use);
  expect(uses).toEqual(['loan', 'loan', 'loan', 'none']);
});

import fc from 'fast-check';
import { applyPatches } from 'immer';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { copy } from '../../../test/fields.ts';
import { applyEvent, checkCopy, createCopyMachine, possibleEvents, stateOf } from '../src/index.ts';
import { COMPLETE } from './findings.ts';

/** The model, written apart from the machine: for each status code, where each event leads. */
const away = {
  'send-to-bindery': '3',
  'start-revision': '4',
  'mark-unavailable': '5',
  'offer-for-exchange': '+',
  'write-off': '9',
  release: '',
};
const held = (own: string) => ({
  ...Object.fromEntries(Object.entries(away).filter(([, to]) => to !== own)),
  redirect: own,
  'end-redirection': own,
  edit: own,
});
const MODEL: Record<string, [state: string, moves: Record<string, string>]> = {
  '-': ['desideratum', { order: '1', accession: '2', edit: '-' }],
  1: ['ordered', { 'cancel-order': '-', accession: '2', edit: '1' }],
  2: ['in-processing', held('2')],
  '': ['available', held('')],
  3: ['at-bindery', held('3')],
  4: ['in-revision', held('4')],
  5: ['unavailable', held('5')],
  '+': ['for-exchange', held('+')],
  9: ['written-off', { reinstate: '2', edit: '9' }],
};
const EVENTS = [...new Set(Object.values(MODEL).flatMap(([, moves]) => Object.keys(moves)))];
const REDIRECTED = `${COMPLETE} $e ED\\D20200101`;
const eventOf = (type: string) => ({ type, date: '20260102', to: 'Z', edit: () => {} });

test('walking the machine from a desideratum meets every state and transition of the model', () => {
  const machine = createCopyMachine();
  const start = createActor(machine, { input: { copy: copy(`${REDIRECTED} $q -`) } }).start();
  const waiting = new Map([['-', start.getPersistedSnapshot()]]);
  for (const [code, snapshot] of waiting) {
    const [state, moves] = MODEL[code];
    for (const type of EVENTS) {
      const actor = createActor(machine, {
        snapshot: JSON.parse(JSON.stringify(snapshot)),
      }).start();
      const before = actor.getSnapshot();
      expect([before.value, before.can(eventOf(type))]).toEqual([state, type in moves]);
      expect(possibleEvents(before.context.copy).includes(type)).toBe(type in moves);
      actor.send(eventOf(type));
      const { value, context } = actor.getSnapshot();
      const to = moves[type] ?? code;
      expect([value, context.copy.status ?? '']).toEqual([MODEL[to][0], to]);
      if (to !== code) expect(context.copy.statusDate).toBe('20260102');
      if (!(type in moves)) expect(context).toBe(before.context);
      if (!waiting.has(to)) waiting.set(to, actor.getPersistedSnapshot());
    }
  }
  expect([...waiting.keys()].sort()).toEqual(Object.keys(MODEL).sort());
});

test.each([
  ...Object.entries(MODEL).map(([code, [state]]) => [code, state]),
  ['8', 'unavailable'],
  ['A', 'unavailable'],
])('a stored copy with status %j starts as %s, however invalid it is', (code, state) => {
  const input = { copy: copy(`996 ## $o never $Z ? $q ${code}`) };
  expect(createActor(createCopyMachine(), { input }).start().getSnapshot().value).toBe(state);
});

const CHANGES = {
  inventoryNumber: [undefined, '002', ' '],
  accessionDate: [undefined, '20210101', '20210231'],
  acquisitionMethod: [undefined, 'a', 'c'],
  accompanyingDocument: [undefined, { number: '1' }],
  invoices: [undefined, [{ number: '1' }]],
  prices: [undefined, [{ amount: '3' }], [{ problem: 'unreadable', text: '?' }]],
  supplier: [undefined, 'X'],
  callNumber: [undefined, { sublocation: 'D' }, { sublocation: 'D', runningNumber: '1' }],
  redirection: [undefined, { sublocation: 'D' }],
  status: [undefined, '9', '6'],
};
const anyChange = fc.constantFrom(
  ...Object.entries(CHANGES).flatMap(([key, values]) => values.map((value) => ({ [key]: value }))),
);
const anyEvent = fc.record({
  type: fc.constantFrom(...EVENTS),
  date: fc.constantFrom('20260102', '20260102', '2.1.2026', '20260230'),
  to: fc.constantFrom('Z', ''),
  changes: fc.array(anyChange, { maxLength: 2 }),
});

test('no sequence of events takes a valid copy to one that breaks a rule, and all can be undone', () => {
  const functions = fc.subarray(['circulation', 'inventory-book'] as const);
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(MODEL)),
      functions,
      fc.array(anyEvent, { maxLength: 15, size: 'max' }),
      (code, functions, events) => {
        const first = copy(code ? `${COMPLETE} $q ${code}` : COMPLETE);
        let [present, undo] = [first, []];
        for (const { changes, ...event } of events) {
          const result = applyEvent(
            present,
            { ...event, edit: (draft) => void Object.assign(draft, ...structuredClone(changes)) },
            { functions },
          );
          if (result.accepted) undo = [...result.inversePatches, ...undo];
          else expect(result.copy).toBe(present);
          present = result.copy;
          expect(
            checkCopy(present, { functions }).filter(({ severity }) => severity === 'error'),
          ).toEqual([]);
        }
        expect(applyPatches(present, undo)).toEqual(first);
      },
    ),
  );
});

test('with no functions named, a copy that has become available is fit to lend', () => {
  fc.assert(
    fc.property(fc.array(anyEvent, { maxLength: 20, size: 'max' }), (events) => {
      let present = copy(`${COMPLETE} $q 1`);
      for (const { changes, ...event } of events) {
        present = applyEvent(present, {
          ...event,
          edit: (draft) => void Object.assign(draft, ...structuredClone(changes)),
        }).copy;
        const functions =
          stateOf(present) === 'available' ? (['circulation', 'inventory-book'] as const) : [];
        expect(
          checkCopy(present, { functions }).filter(({ severity }) => severity === 'error'),
        ).toEqual([]);
      }
    }),
  );
});

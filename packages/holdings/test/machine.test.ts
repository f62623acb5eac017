import { LOCALES } from '@signatura/records/internal';
import { expect, test, vi } from 'vitest';
import { createActor } from 'xstate';
import { copy, records } from '../../../test/fields.ts';
import { applyEvent, createCopyIndex, createCopyMachine, possibleEvents } from '../src/index.ts';
import { earlierWriteOffs } from '../src/internal.ts';
import { COMPLETE } from './findings.ts';

const date = '20260102';
const rules = (result) => (result.findings ?? result.warnings ?? []).map(({ rule }) => rule);

function start(stored, machine = createCopyMachine()) {
  const actor = createActor(machine, { input: { copy: copy(stored) } });
  const refusals = [];
  actor.on('refused', ({ findings }) => refusals.push(findings));
  return { actor: actor.start(), refusals };
}

test('a refusal is emitted once, with the findings that applyEvent gives', () => {
  const stored = '996 #2 $d lČ $q 2';
  const { actor, refusals } = start(stored);
  const event = { type: 'release', date };
  expect(actor.getSnapshot().can(event)).toBe(false);
  expect(refusals).toEqual([]);
  actor.send(event);
  expect(refusals).toEqual([applyEvent(copy(stored), event).findings]);
  expect(refusals[0].map(({ path }) => path)).toEqual(['996d\\u', '996f']);
  actor.send({ type: 'write-off', date });
  expect([actor.getSnapshot().value, refusals.length]).toEqual(['written-off', 1]);
});

test('actors of one machine do not hear of each other', () => {
  const machine = createCopyMachine();
  const [gone, held] = [start('996 #1 $q 9', machine), start(COMPLETE, machine)];
  const event = { type: 'write-off', date };
  expect(held.actor.getSnapshot().can(event)).toBe(true);
  gone.actor.send(event);
  expect(gone.actor.getSnapshot().can(event)).toBe(false);
  held.actor.send(event);
  expect(gone.refusals).toMatchObject([[{ rule: 'event-not-possible' }]]);
  expect([held.refusals, held.actor.getSnapshot().value]).toEqual([[], 'written-off']);
});

test.each([
  ['accepted', { notes: ['torn'] }],
  ['refused', { inventoryNumber: undefined }],
])('a recipe runs once when its event is %s', (_, changes) => {
  const edit = vi.fn((draft) => void Object.assign(draft, changes));
  start(COMPLETE).actor.send({ type: 'edit', edit });
  expect(edit).toHaveBeenCalledTimes(1);
  applyEvent(copy(COMPLETE), { type: 'edit', edit });
  expect(edit).toHaveBeenCalledTimes(2);
});

test.each([
  [{ type: 'write-off' }],
  [{ type: 'write-off', date: 20260102 }],
  [{ type: 'write-off', date: new Date() }],
  [{ type: 'redirect', date }],
  [{ type: 'burn' }],
  [{ type: 'constructor' }],
  [{ type: '*' }],
  [{ type: 'edit', edit: 'notes' }],
  [{ type: 'edit', edit: () => JSON.parse('{') }],
  [{}],
])('the malformed event %j is refused, and the actor lives on', (event) => {
  const { actor, refusals } = start(COMPLETE);
  actor.send(event);
  expect(refusals).toMatchObject([[{ rule: 'invalid-event', severity: 'error' }]]);
  actor.send({ type: 'send-to-bindery', date });
  expect(actor.getSnapshot()).toMatchObject({ status: 'active', value: 'at-bindery' });
});

test.each(['', '3', '4', '5'])('a copy with status %j keeps its circulation data', (code) => {
  const stored = copy(code ? `${COMPLETE} $q ${code}` : COMPLETE);
  const edit = (draft) => void delete draft.callNumber;
  expect(rules(applyEvent(stored, { type: 'edit', edit }))).toEqual(['required-for-circulation']);
});

test.each(['2', '+', '9'])('a copy with status %j may lose its circulation data', (code) => {
  const edit = (draft) => void delete draft.callNumber;
  expect(applyEvent(copy(`${COMPLETE} $q ${code}`), { type: 'edit', edit }).accepted).toBe(true);
});

test.each(LOCALES)('reinstating notes each write-off, in %s', (locale) => {
  let present = copy(`${COMPLETE} $r Act 4/2024`);
  for (const [type, day] of [
    ['write-off', '20241130'],
    ['reinstate', '20250115'],
    ['write-off', '20250115'],
    ['reinstate', '20260102'],
  ]) {
    present = applyEvent(present, { type, date: day }, { locale }).copy;
  }
  expect(present.inventoryNotes).toHaveLength(3);
  expect(earlierWriteOffs(present)).toEqual([
    { writtenOff: '20241130', reinstated: '20250115' },
    { writtenOff: '20250115', reinstated: '20260102' },
  ]);
});

test('the note is in words, also for a write-off with no date', () => {
  const back = applyEvent(copy(`${COMPLETE} $q 9`), { type: 'reinstate', date }).copy;
  expect(back.inventoryNotes).toEqual(['Written off ?, reinstated 2026-01-02']);
  expect(earlierWriteOffs(back)).toEqual([{ writtenOff: undefined, reinstated: date }]);
  expect(earlierWriteOffs({ inventoryNotes: ['Lent 2025-01-01, back 2025-02-01'] })).toEqual([]);
});

test('a copy cannot return before it left, or leave before it returned', () => {
  const gone = copy(`${COMPLETE} $q 9 $t 20250601`);
  const early = { date: '20250531' };
  expect(rules(applyEvent(gone, { type: 'reinstate', ...early }))).toEqual(['date-out-of-order']);
  const back = applyEvent(gone, { type: 'reinstate', date: '20250701' }).copy;
  expect(rules(applyEvent(back, { type: 'write-off', ...early }))).toEqual(['date-out-of-order']);
  expect(possibleEvents(copy(`${COMPLETE} $q 9 $t 29990101`))).toContain('reinstate');
});

const CARRIER = '996 #1 $f 1 $o 20200101 $v a $1 m7\\q20200101 $2 X $3 EUR 30,00';
const MATE = '996 #1 $f 2 $o 20200101 $v a $1 m7';
const writeOff = { type: 'write-off', date };
const setting = (changes) => ({
  type: 'edit',
  edit: (draft) => void Object.assign(draft, changes),
});
const invoice = (number) => setting({ invoices: [{ number, date: '20200101' }] });

test.each([
  [CARRIER, [MATE], writeOff, ['carries-invoice-price']],
  [CARRIER, [`${MATE} $q 9`], writeOff, []],
  [CARRIER, [`${MATE} $3 EUR 1,00`], writeOff, []],
  [CARRIER, [MATE, CARRIER.replace('$f 1', '$f 3')], writeOff, []],
  [CARRIER, [`${MATE}\\q20210101`], writeOff, []],
  [CARRIER, [MATE], invoice('8'), ['invoice-relied-on']],
  [CARRIER, [MATE], setting({ prices: [{ amount: '31.00', currency: 'EUR' }] }), []],
  [CARRIER, [MATE], setting({ supplier: 'Y' }), []],
  [CARRIER, [`${MATE} $2 X`], setting({ supplier: 'Y' }), ['invoice-relied-on']],
  [MATE, [CARRIER], writeOff, ['price-on-other-copy']],
])('an index protects the price of a whole invoice: %#', (own, others, event, expected) => {
  const index = createCopyIndex(records([own], others));
  const result = applyEvent(copy(own), event, { index });
  expect(rules(result)).toEqual(expected);
  expect(result.accepted).toBe(expected.every((rule) => rule === 'price-on-other-copy'));
});

test('a write-off dated in a year before the last status gets a warning', () => {
  const bound = copy(`${COMPLETE} $q 3 $t 20260120`);
  const warned = (type, date) =>
    applyEvent(bound, { type, date }).warnings?.map(({ rule }) => rule);
  expect(warned('write-off', '20251230')).toEqual(['dated-into-earlier-year']);
  expect(warned('write-off', '20260110')).toBeUndefined();
  expect(warned('start-revision', '20251230')).toBeUndefined();
});

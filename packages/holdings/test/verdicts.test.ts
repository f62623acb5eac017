import { describe, expect, test } from 'vitest';
import { createActor } from 'xstate';
import { copy, line, records } from '../../../test/fields.ts';
import {
  applyEvent,
  checkCopy,
  createCopyIndex,
  createCopyMachine,
  readCopies,
  whyNot,
} from '../src/index.ts';
import { COMPLETE } from './findings.ts';

// The expected values are those of "Guards" in docs/lifecycle.md.

const date = '20240102';
const set = (changes) => (draft) => void Object.assign(draft, changes);
const inBrief = ({ severity, rule, path }) => `${severity} ${rule} ${path.slice(3)}`.trim();
const said = (result) => (result.findings ?? result.warnings ?? []).map(inBrief);
const RETURNED = '$r Written off 2021-01-01, reinstated 2025-01-01';
const UNGUARDED = { functions: [] };

// biome-ignore format: a case a line
test.each([
  ['$q 3', { type: 'order', date }, ['error event-not-possible q']],
  ['$q 3', { type: 'release', date: '31.2.2024' }, ['error invalid-date t']],
  ['$q 3', { type: 'redirect', to: 'A', date: 'soon' }, ['error invalid-date e\\D']],
  ['$o 20250101', { type: 'redirect', to: 'A', date }, ['error date-before-accession e\\D']],
  ['$o 20250101', { type: 'write-off', date }, ['error date-before-accession t']],
  ['$o 20250101', { type: 'write-off', date, edit: set({ statusDate: 'x', accessionDate: '20250102', redirection: { sublocation: 'A' } }) }, ['error date-before-accession t', 'error incomplete-subfield e\\D']],
  ['$q 9 $t 20250101', { type: 'reinstate', date }, ['error date-out-of-order t']],
  [RETURNED, { type: 'write-off', date }, ['error date-out-of-order t']],
  [RETURNED, { type: 'send-to-bindery', date }, []],
  ['$r Written off 2021-01-01, reinstated ?', { type: 'write-off', date }, []],
  ['$q 3 $t 20250101', { type: 'write-off', date }, ['warning dated-into-earlier-year t']],
  ['$q 1 $t 20250101', { type: 'accession', date }, ['warning dated-into-earlier-year t']],
  ['$q 3 $t 20250101', { type: 'release', date }, []],
  ['$q 3', { type: 'release', date: '29990101' }, ['warning future-date t']],
  ['$f 1', { type: 'edit', edit: set({ binding: 'z' }) }, ['warning unknown-code s']],
  ['$f 1', { type: 'edit', edit: set({ colour: 'red' }) }, ['error unknown-property']],
  ['$f 1', { type: 'write-off', date, reason: 'worn' }, ['error invalid-act-number r']],
  [RETURNED, { type: 'edit', edit: set({ accessionDate: '20220101' }) }, ['error accession-after-write-off o']],
  [`$o 20220101 ${RETURNED}`, { type: 'edit', edit: set({ binding: 'b' }) }, []],
  ['$q 9 $3 EUR 1,00', { type: 'reinstate', date, edit: set({ prices: [{ amount: '2.00' }] }) }, ['warning reinstated-at-other-price 3']],
  ['$o 19980505 $q 9 $3 4500 лв.', { type: 'reinstate', date, edit: set({ invoices: [{ number: '1', date }] }) }, ['warning currency-changes 3']],
  ['$o 19980505 $q 9 $3 4500 лв.', { type: 'reinstate', date, edit: set({ invoices: [{ number: '1', date }], prices: [{ amount: '4500.00', currency: 'BGL' }] }) }, []],
  ['$3 12,00 лв.', { type: 'edit', edit: set({ accessionDate: '19900101' }) }, ['warning currency-changes 3']],
  ['$3 12,00 лв.', { type: 'edit', edit: set({ accessionDate: '20150101' }) }, []],
  ['$q - $3 12,00 лв.', { type: 'edit', edit: set({ accessionDate: '19900101' }) }, []],
  ['$q 9 $3 EUR 1,00', { type: 'reinstate', date, edit: set({ prices: [{ amount: '2.00', currency: 'EUR' }] }) }, ['warning reinstated-at-other-price 3']],
  ['$q 9 $3 EUR 1,00', { type: 'reinstate', date, edit: set({ prices: [{ amount: '1.00', currency: 'BGN' }] }) }, ['warning reinstated-at-other-price 3']],
  ['$q 9 $3 1,00', { type: 'reinstate', date, edit: set({ prices: [{ amount: '1.00', currency: 'EUR' }] }) }, []],
  ['$q 9', { type: 'reinstate', date, edit: set({ prices: [{ amount: '1.00', currency: 'EUR' }] }) }, []],
  ['$d lZ', { type: 'edit', edit: set({ callNumber: { sublocation: 'M' } }) }, []],
  ['$e ED\\D20200101', { type: 'edit', edit: set({ callNumber: { sublocation: 'M' } }) }, []],
  ['$d lZ $e ED\\D20200101', { type: 'edit', edit: set({ callNumber: undefined }) }, ['warning moved-while-redirected d\\l']],
  ['$d lZ', { type: 'redirect', to: 'D', date, edit: set({ callNumber: { sublocation: 'M' } }) }, []],
  ['$3 BGN 12,00', { type: 'edit', edit: set({ accessionDate: '19900101' }) }, []],
  ['$q 1 $3 12,00 лв.', { type: 'edit', edit: set({ accessionDate: '19900101' }) }, []],
  ['$d lZ $e ED\\D20200101', { type: 'edit', edit: set({ callNumber: { sublocation: 'M' } }) }, ['warning moved-while-redirected d\\l']],
  ['$d lZ $e ED\\D20200101', { type: 'edit', edit: set({ callNumber: { sublocation: 'Z', runningNumber: '1' } }) }, []],
  ['$d lZ $e ED\\D20200101', { type: 'end-redirection', edit: set({ callNumber: { sublocation: 'M' } }) }, []],
])('a copy with %s, given %j', (subfields, event, expected) => {
  const result = applyEvent(copy(`996 #1 ${subfields}`), event, UNGUARDED);
  expect(said(result)).toEqual(expected);
  expect(result.accepted).toBe(!expected.some((one) => one.startsWith('error')));
  if (expected.length === 0) expect(result).not.toHaveProperty('warnings');
});

// biome-ignore format: a case a line
test.each([
  ['$q -', { type: 'order', date }, '$q 1 $t 20240102'],
  ['$q 1', { type: 'cancel-order', date }, '$q - $t 20240102'],
  ['$q 3', { type: 'start-revision', date }, '$q 4 $t 20240102'],
  ['$q 4', { type: 'offer-for-exchange', date }, '$q + $t 20240102'],
  ['$q 4', { type: 'mark-unavailable', date, edit: set({ status: '7' }) }, '$q 7 $t 20240102'],
  ['$e EA\\D20200101 $f 1', { type: 'end-redirection' }, '$f 1'],
])('a copy with %s, given %j, has %s', (before, event, after) => {
  expect(line(applyEvent(copy(`996 #1 ${before}`), event).copy.field)).toBe(`996 #1 ${after}`);
});

test.each([
  ['1', 'accession', 'inventory-book'],
  ['9', 'reinstate', 'inventory-book'],
  ['2', 'release', 'circulation'],
])('from status %s, "%s" waits until the copy is ready for %s', (status, type, name) => {
  const rules = whyNot(copy(`996 #1 $q ${status}`), type).map(({ rule }) => rule);
  expect(new Set(rules)).toEqual(new Set([`required-for-${name}`]));
});

test.each([
  ['2', true],
  ['3', false],
  ['4', false],
  ['5', false],
  ['+', true],
  ['9', true],
])('under status %s, a copy may lose its call number: %s', (status, accepted) => {
  const event = { type: 'edit', edit: set({ callNumber: undefined }) };
  expect(applyEvent(copy(`${COMPLETE} $q ${status}`), event).accepted).toBe(accepted);
});

test("the profile's severities decide what refuses and what warns", () => {
  const under = (rules, event) => applyEvent(copy('996 #1 $o 20250101'), event, { rules });
  const early = under({ 'date-before-accession': 'warning' }, { type: 'write-off', date });
  expect([early.accepted, said(early)]).toEqual([true, ['warning date-before-accession t']]);
});

test('an incomplete gift that becomes a purchase is not refused for what it always lacked', () => {
  const event = { type: 'edit', edit: set({ acquisitionMethod: 'a' }) };
  expect(applyEvent(copy('996 #1 $f 1 $v c $y g1\\h20200101'), event).accepted).toBe(true);
});

test('a copy that is not ready for circulation still keeps what the inventory book needs', () => {
  const event = { type: 'edit', edit: set({ inventoryNumber: undefined }) };
  const unshelved = copy('996 #1 $f 1 $o 20200101 $v c $y g1\\h20200101');
  expect(said(applyEvent(unshelved, event))).toContain('error required-for-inventory-book f');
});

test.each([
  ['20240103', 'worn', 'error act-number-used r'],
  [date, 'missing', 'error act-has-other-reason r'],
])('an act has one day and one reason: not also %s, %s', (day, reason, expected) => {
  const held = copy('996 #1 $f 1');
  const gone = applyEvent(held, { type: 'write-off', date, act: 3, reason: 'worn' }).copy;
  const index = createCopyIndex(records([line(gone.field)]));
  const event = { type: 'write-off', date: day, act: 3, reason };
  expect(said(applyEvent(copy('996 #1 $f 2'), event, { index }))).toEqual([expected]);
});

test('whyNot tries the latest date that the copy has', () => {
  expect(whyNot(copy(`996 #1 $o 29990101 ${RETURNED}`), 'write-off')).toEqual([]);
  expect(whyNot(copy('996 #1 $o 20200101 $q 9 $t 29990101'), 'reinstate', UNGUARDED)).toEqual([]);
});

describe('misuse', () => {
  const held = copy('996 #1 $f 1');

  test.each([
    [null, 'An event is an object'],
    [{ type: 'lend' }, 'Unknown event "lend". Use one of: order, cancel-order,'],
    [{ type: 'write-off', date: 20240102 }, 'needs a date'],
    [{ type: 'redirect', date }, 'needs a location'],
  ])('the event %j is answered with: %s', (event, words) => {
    expect(() => applyEvent(held, event)).toThrow(words);
  });

  test('what is no copy is refused in the name of the caller', () => {
    expect(() => applyEvent({}, { type: 'release', date })).toThrow('The lifecycle');
    expect(() => whyNot({}, 'release')).toThrow('The lifecycle');
    expect(() => checkCopy({})).toThrow('checkCopy');
  });

  test('an actor names the event that it refuses, and keeps a history of those that it takes', () => {
    const actor = createActor(createCopyMachine(), { input: { copy: held } }).start();
    const refusals: string[] = [];
    actor.on('refused', ({ findings }) =>
      refusals.push(`${findings[0].path} ${findings[0].message}`),
    );
    const odd = ['a*', '*a', 'an xstate.error'];
    for (const type of [...odd, 'send-to-bindery', 'write-off']) actor.send({ type, date });
    expect(refusals).toEqual(odd.map((type) => expect.stringContaining(`Unknown event "${type}"`)));
    const { value, context } = actor.getSnapshot();
    expect([value, context.copy.status]).toEqual(['written-off', '9']);
    expect(context.history.map(({ type }) => type)).toEqual(['send-to-bindery', 'write-off']);
  });
});

describe('the price of a whole invoice', () => {
  const [CARRIER, MATE] = ['996 #1 $f 1 $1 m7 $3 EUR 9,00', '996 #1 $f 2 $1 m7'];
  const writeOff = { type: 'write-off', date };
  const change = (changes) => ({ type: 'edit', edit: set(changes) });
  function resultOf(lines, event, options = {}) {
    const file = records(lines);
    const index = createCopyIndex(file);
    return applyEvent(readCopies(file[0])[0], event, { index, ...options });
  }

  // biome-ignore format: a case a line
  test.each([
    [[CARRIER, MATE], writeOff, {}, ['error carries-invoice-price 3']],
    [[CARRIER, MATE], writeOff, { functions: ['inventory-book'] }, ['error carries-invoice-price 3']],
    [[CARRIER, MATE], writeOff, { functions: ['circulation'] }, []],
    [[CARRIER, `${MATE} $q 9`], writeOff, {}, []],
    [[MATE, CARRIER], writeOff, {}, ['warning price-on-other-copy 3']],
    [[MATE, '996 #1 $f 3 $1 m7'], writeOff, {}, []],
    [[CARRIER, MATE], change({ prices: undefined }), {}, ['error invoice-relied-on 3']],
    [[CARRIER, MATE], change({ invoices: [{ number: '8' }] }), {}, ['error invoice-relied-on 1']],
    [[CARRIER, `${MATE} $1 m5`], change({ invoices: [{ number: '7' }, { number: '8' }] }), {}, []],
  ])('the first of %j, given %j under %j', (lines, event, options, expected) => {
    const result = resultOf(lines, event, options);
    expect(said(result).filter((one) => /invoice|price/.test(one))).toEqual(expected);
  });

  test.each([
    [MATE, 'invoice 7, and 2 stays'],
    ['996 #1 $1 m7', 'invoice 7, and (record 1) stays'],
  ])('a refusal names %s', (mate, words) => {
    expect(resultOf([CARRIER, mate], writeOff).findings[0].message).toContain(words);
  });
});

test.each([
  ['13-16', { type: 'remove-issues', issues: '13' }, ['warning loss-not-shown m']],
  ['13-16', { type: 'remove-issues', issues: '16' }, []],
  ['13', { type: 'remove-issues', issues: '13' }, ['warning loss-not-shown m']],
  ['13-16+[index]', { type: 'remove-issues', issues: '[index]' }, []],
  ['13-16', { type: 'edit', edit: set({ issues: '15-16' }) }, []],
])('a volume with the issues %s, given %j', (issues, event, expected) => {
  expect(said(applyEvent(copy(`997 01 $m ${issues}`), event, UNGUARDED))).toEqual(expected);
});

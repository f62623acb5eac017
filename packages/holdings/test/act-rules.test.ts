import { expect, test } from 'vitest';
import { copy, line, records } from '../../../test/fields.ts';
import { applyEvent, createCopyIndex } from '../src/index.ts';

const held = (number: number) =>
  `996 #1 $d n${number} $f ${number} $o 20200101 $v e $y g1\\h20200101 $3 EUR 5,00`;
const ACT = { type: 'write-off', date: '20260302', act: 4, reason: 'worn' };
const outcome = (result) =>
  result.accepted ? result.copy.inventoryNotes : result.findings.map(({ rule }) => rule);

/** Sends events to the copies of one file, and keeps its index up to date. */
function library(...lines: string[]) {
  const index = createCopyIndex(records(...lines.map((one) => [one])));
  return (number: number, event: object, options = {}) => {
    const [{ copy }] = index.find(`${number}`);
    const result = applyEvent(copy, { ...ACT, ...event }, { index, ...options });
    if (result.accepted) index.replace(copy, result.copy);
    return Object.assign(result, { undo: () => index.replace(result.copy, copy) });
  };
}

test('a write-off notes its act after the notes that are there, in the locale', () => {
  const event = { ...ACT, date: '2.3.2026', act: '№ 04' };
  const result = applyEvent(copy(`${held(1)} $r Дар`), event, { locale: 'bg' });
  expect(line(result.copy.field)).toContain(
    '$r Дар $r Акт за отчисляване № 4/02.03.2026: физически изхабени',
  );
});

test.each([
  [{ act: undefined }, 'invalid-act-number', 'Give the number of the act too'],
  [{ act: '4/2026' }, 'invalid-act-number', '"4/2026" is no number'],
  [{ reason: undefined }, 'invalid-act-reason', 'an act needs a reason. Use one of: outdated,'],
  [{ reason: 'old' }, 'invalid-act-reason', '"old" is no reason'],
  [{ type: 'send-to-bindery' }, 'act-without-write-off', 'only a write-off'],
])('%o is refused', (event, rule, words) => {
  expect(library(held(1))(1, event).findings).toMatchObject([
    { rule, path: '996r', message: expect.stringContaining(words) },
  ]);
});

test('an act has one day and one reason, and its number is free again the next year', () => {
  const send = library(held(1), held(2), held(3));
  send(1, {}, { locale: 'sr' });
  expect(send(2, { reason: 'missing' }).findings).toMatchObject([
    { rule: 'act-has-other-reason', message: expect.stringContaining('"worn out"') },
  ]);
  expect(send(2, { date: '20261231' }).findings).toMatchObject([
    { rule: 'act-number-used', message: expect.stringContaining('dated 20260302') },
  ]);
  expect(outcome(send(2, {}))).toEqual(['Write-off act no. 4/02.03.2026: worn out']);
  expect(send(3, { date: '20270101', reason: 'missing' }).accepted).toBe(true);
});

test('a number is free again only when all the copies of its act are undone', () => {
  const send = library(held(1), held(2), held(3));
  const [first, second] = [send(1, {}), send(2, {})];
  second.undo();
  expect(send(3, { reason: 'missing' }).accepted).toBe(false);
  first.undo();
  expect(send(3, { reason: 'missing' }).accepted).toBe(true);
});

test('a reinstated copy keeps its act, with or without an index', () => {
  const send = library(held(1), held(2));
  send(1, {});
  const back = send(1, { type: 'reinstate', date: '20260401', act: undefined, reason: undefined });
  expect(back.accepted).toBe(true);
  const later = { ...ACT, date: '20260501' };
  expect(outcome(send(2, later))).toEqual(['act-number-used']);
  expect(outcome(applyEvent(back.copy, later))).toEqual(['act-number-used']);
});

test("an act in the profile's form holds its number, unless its copy was never written off", () => {
  const send = library(
    held(1),
    `${held(2)} $q 9 $t 20260110 $r Акт № 4`,
    `${held(3)} $r Акт № 5/10.01.2026`,
  );
  const profile = { inventory: { writeOffAct: { subfield: 'r', startsWith: 'Акт' } } };
  const unseen = send(1, {});
  expect(unseen.accepted).toBe(true);
  unseen.undo();
  expect(outcome(send(1, {}, profile))).toEqual(['act-number-used']);
  expect(send(1, { act: 5 }, profile).accepted).toBe(true);
});

import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { copy } from '../../../test/fields.ts';
import { applyEvent, possibleEvents } from '../src/index.ts';
import { brief, checkFile } from './findings.ts';

beforeAll(() => vi.setSystemTime(new Date(2026, 2, 31, 12)));
afterAll(() => vi.useRealTimers());

test.each([
  ['$o 20200102 $q 9 $t 20200101', ['error date-before-accession 996t']],
  ['$o 2.1.2020 $t 2019-12-31', ['warning date-before-accession 996t']],
  ['$o 20200102 $e EA\\D20200101', ['warning date-before-accession 996e\\D']],
  ['$o 20200102 $q 1 $t 20200101', []],
  ['$o 20200102 $q 9 $t 20200102', []],
  ['$o 20260331 $t 20260331', []],
  ['$o 20260401', ['warning future-date 996o']],
  ['$o 20200102 $q 9 $t 20620101', ['warning future-date 996t']],
  ['$o 20629999 $t 20200101', ['error invalid-date 996o']],
])('the dates %s', (subfields, expected) => {
  expect(brief([`996 #1 ${subfields}`])).toEqual(expected);
});

const stored = copy('996 #1 $f 1 $o 20200102');

test.each(['write-off', 'send-to-bindery', 'redirect'])(
  '%s is refused before the accession, and warned of in the future',
  (type) => {
    const on = (date: string, rules = {}) => applyEvent(stored, { type, date, to: 'A' }, { rules });
    expect(on('20200101')).toMatchObject({
      accepted: false,
      findings: [{ rule: 'date-before-accession' }],
    });
    expect(on('20200101', { 'date-before-accession': 'off' }).accepted).toBe(true);
    expect(on('20620101')).toMatchObject({ accepted: true, warnings: [{ rule: 'future-date' }] });
    expect(on('20620101', { 'future-date': 'error' }).accepted).toBe(false);
    expect(on('20200102').accepted).toBe(true);
    expect(on('20200102')).not.toHaveProperty('warnings');
  },
);

test('an accession date does not make an event impossible', () => {
  expect(possibleEvents(stored)).toContain('write-off');
  expect(possibleEvents(copy('996 #1 $f 1 $o 20620101'))).toContain('write-off');
});

test.each([
  ['4', '0000004', true],
  ['04', '004', true],
  ['4', `${'0'.repeat(20)}4`, true],
  ['4/2024', '004/2024', true],
  ['SD-07', 'сд 7', true],
  ['4', '40', false],
  ['104', '14', false],
  ['1-12', '11-2', false],
])('the numbers %s and %s are taken for one: %s', (a, b, similar) => {
  for (const code of 'f9') {
    for (const pair of [
      [a, b],
      [b, a],
    ]) {
      const file = pair.map((number) => [`996 #1 $${code} ${number}`]);
      expect(checkFile(file).brief).toEqual(similar ? [`warning similar-number 996${code}`] : []);
    }
  }
});

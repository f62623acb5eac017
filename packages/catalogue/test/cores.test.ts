import { expect, it } from 'vitest';
import { checkCatalogue } from '../src/check/check.ts';
import { decodeCores, encodeCores, roleHolders, startCores } from '../src/index.ts';
import { AB, MINISTRY, SERIALS, VESTNIK } from './cores-examples.ts';
import { field, record } from './record.ts';

it.each([
  ['a closed period', VESTNIK, 1958, undefined, ['Korošec, Josip 340']],
  ['two editors at once', VESTNIK, 1960, '340', ['Kastelic, Jože 340', 'Gabrovec, Stane 340']],
  ['a gap between periods', VESTNIK, 1967, undefined, []],
  ['a single year', VESTNIK, 1968, undefined, ['Gabrovec, Stane 340']],
  ['a later role', VESTNIK, 1983, undefined, ['Kastelic, Jože 341']],
  ['an open period', VESTNIK, 2030, undefined, ['Dolenc Vičič, Andreja 349']],
  [
    'two roles at once',
    AB,
    1999,
    undefined,
    ['Koželj, Janez 730', 'Koželj, Janez 341', 'Lobnik, Uroš 342'],
  ],
  ['one role', AB, 1999, '730', ['Koželj, Janez 730']],
  ['an organisation', MINISTRY, 1994, undefined, ['Slovenija. Ministrstvo za kulturo 400']],
])('who held a role: %s', (_, example, year, role, expected) => {
  const holders = roleHolders(decodeCores(example), year, role);
  expect(holders.map((holder) => `${holder.name} ${holder.role}`)).toEqual(expected);
});

it('finds nothing wrong with the whole examples', () => {
  expect([VESTNIK, AB].flatMap((example) => checkCatalogue(example))).toEqual([]);
});

it('decodes a 702', () => {
  expect(decodeCores(AB).responsibilities[1]).toEqual({
    kind: 'person',
    name: [
      { kind: 'entry', text: 'Lobnik' },
      { kind: 'rest', text: 'Uroš' },
    ],
    roles: ['342'],
    periods: [{ from: 1999, to: 1999 }],
    researcher: '21512',
    note: 'Gost. urednik za št. 143/144, julij 1999',
  });
});

it.each([
  ['example 1', VESTNIK],
  ['example 3', MINISTRY],
  [
    'faulty data',
    record(
      '011 ## $e 1 $e 2',
      '200 ## $a A $h 1 $i B $h 2 $f C',
      '300 ## $a D',
      '702 00 $a E $4 340 $0 1999 $0 about 1950 $3 5',
    ),
  ],
])('encodes %s as it was', (_, example) => {
  expect(encodeCores(decodeCores(example)).fields).toEqual(example.fields);
});

it('starts a record from the catalogue with 011ec and 200abhi only', () => {
  expect(encodeCores(startCores(SERIALS[1])).fields).toEqual([
    field('011 ## $e 0352-1982'),
    field('200 ## $a AB $i Arhitektov bilten'),
  ]);
});

it('refuses misuse', () => {
  const name = [{ kind: 'subdivision', text: 'Oddelek' }];
  const responsibilities = [{ kind: 'person', name, roles: [], periods: [] }];
  expect(() => encodeCores({ title: [], responsibilities })).toThrow(/Use one of: entry, rest/);
  expect(() => roleHolders(decodeCores(AB), '1999')).toThrow(TypeError);
});

import { afterEach, describe, expect, test, vi } from 'vitest';
import { copy, field, records } from '../../../test/fields.ts';
import { checkCopy } from '../src/index.ts';
import { breach } from '../src/rules/breach.ts';
import { isBefore, today } from '../src/rules/dates.ts';
import { explain, placeInWords } from '../src/rules/explain.ts';
import { FileCheck } from '../src/rules/file-check.ts';
import { Owners } from '../src/rules/owners.ts';
import { blocks, Rulebook } from '../src/rules/rulebook.ts';
import { looseNumber } from '../src/rules/similar-numbers.ts';
import { tiesOf } from '../src/rules/ties.ts';

const inWords = ({ severity, rule, path, value, other }) =>
  [severity, rule, path, value, other].filter(Boolean).join(' ');

afterEach(() => void vi.useRealTimers());

test("today is the computer's own day", () => {
  vi.useFakeTimers({ now: new Date(2031, 11, 5, 23, 59) });
  expect(today()).toBe('20311205');
});

test('only two readable dates have an order', () => {
  expect(isBefore('20200101', '20200102')).toBe(true);
  // biome-ignore format: one list
  const others = [['20200101', '20200101'], ['2020', '20200102'], ['20200101', '20209999'], [undefined, '20200101'], ['20200101', undefined]];
  expect(others.filter(([a, b]) => isBefore(a, b))).toEqual([]);
});

// biome-ignore format: a case a line
test.each([
  ['996 ## $f 1', ['error invalid-indicator /2 1-8']],
  ['998 #3 $b 1', ['error invalid-indicator /2 3 1, 2, 7, 8']],
  ['996 01 $f 1', ['warning unknown-code /1 0']],
  ['997 31 $f 1', ['warning unknown-code /1 3']],
  ['997 21 $f 1', []],
  ['996 #1 $j 5', ['error unknown-subfield j 5']],
  ['996 #1 $y g1\\z2', ['error unknown-element y\\z z2 g h']],
  ['996 #1 $d n1\\n2', ['error repeated-element d\\n 2']],
  ['996 #1 $f 1 $f 2', ['error repeated-subfield f 2']],
  ['996 #1 $e ', ['warning empty-value e']],
  ['996 #1 $e EA', ['error incomplete-subfield e\\D']],
  ['996 #3 $x b1', []],
  ['996 #1 $y ', ['warning empty-value y']],
  ['996 #1 $d lA f2', ['warning missing-backslash d\\l A f2 f']],
  ['996 #1 $r see n2', []],
  ['996 #1 $r Kњ.', ['warning mixed-script r Kњ']],
  ['998 #1 $3 BGN 19,56 / EUR 9,00', []],
  ['996 #1 $3 EUR 1,00 / EVR 2,00', ['warning unknown-currency 3 EVR']],
  ['996 #1 $3 EVR 1,00 / EUR 2,00', ['warning unknown-currency 3 EVR']],
  ['996 #1 $3 BGN 19,56 / EUR 9,00', ['warning prices-disagree 3 EUR 9,00 BGN 19,56']],
  ['996 #1 $3 BGN 19,56 $3 EUR 9,00', ['warning prices-disagree 3 EUR 9,00 BGN 19,56']],
  ['996 #1 $3 BGN 19,56 $3 EUR 10,00', []],
  ['998 #1 $4 FA\\P60 $4 FB\\P40', []],
  ['998 #1 $4 FA\\P60 $4 FB\\P40,5', ['error shares-over-100 4\\P 100.5']],
  ['998 #1 $4 FA\\Phalf', ['error invalid-share 4\\P half']],
  ['996 #1 $e EA\\D29990101 $o 29980101 $t 29990102', ['warning future-date e\\D 29990101', 'warning future-date o 29980101', 'warning future-date t 29990102']],
  ['996 #1 $e EA\\D20190101 $o 20200101', ['warning date-before-accession e\\D 20190101 20200101']],
  ['996 #1 $o 20200101 $q 3 $t 20190101', ['warning date-before-accession t 20190101 20200101']],
  ['996 #1 $o 20200101 $q 9 $t 20190101', ['error date-before-accession t 20190101 20200101']],
  ['996 #1 $o 20200101 $q 1 $t 20190101', []],
  ['996 #1 $o 20200101 $q - $t 20190101', []],
])('%s', (line, expected) => {
  expect(new Rulebook().check(field(line), []).found.map(inWords)).toEqual(expected);
});

test('an unknown function is refused, with the names of those that exist', () => {
  expect(() => new Rulebook({ functions: ['circulation', 'loans'] })).toThrow(
    'Unknown function "loans". Use one of: online-catalogue, circulation, serials-register,',
  );
});

// biome-ignore format: a case a line
test.each([
  [breach('invalid-date', 'o'), 'inventory-book', '996', true],
  [breach('invalid-date', 'o'), 'circulation', '996', false],
  [breach('repeated-element', 'd\\n'), 'circulation', '996', true],
  [breach('repeated-subfield', 'f'), 'inventory-book', '996', true],
  [breach('repeated-subfield', 'd'), 'serials-register', '996', false],
  [breach('invalid-date', 'y\\h'), 'inventory-book', '996', true],
  [breach('repeated-element', 'd\\x'), 'circulation', '996', true],
  [breach('empty-value', 'o'), 'inventory-book', '996', false],
  [breach('unknown-subfield', '#'), 'circulation', '996', false],
  [breach('required-for-circulation', 'f'), 'inventory-book', '996', false],
])('%o stops %s for a %s: %s', (found, name, tag, stops) => {
  expect(blocks(found, name, tag)).toBe(stops);
});

describe('a finding in words', () => {
  test('names its copy by number, else by its place in the record', () => {
    const place = { record: '5', tag: '996', occurrence: 2 };
    expect(placeInWords({ ...place, inventoryNumber: '7' }, 'en')).toBe(
      'record 5, inventory number 7',
    );
    expect(placeInWords(place, 'en')).toBe('record 5, field 996, occurrence 2');
  });

  test.each([
    ['empty-value', '', 'Field 996 is'],
    ['empty-value', '/2', 'Indicator 2 (996) is'],
    ['empty-value', '/', 'Subfield 996 $/ is'],
    ['empty-value', 'd\\', 'Call number (996 $d) is'],
    ['empty-value', 'j', 'Subfield 996 $j is'],
    ['empty-value', 'd\\n', 'Running number (996 $d\\n) is'],
    ['unknown-element', 'd\\n', 'Call number (996 $d) has'],
  ])('%s at "%s"', (rule, path, start) => {
    const finding = explain(breach(rule, path), { record: '', tag: '996' });
    expect(finding.message.slice(0, start.length)).toBe(start);
    expect(finding).not.toHaveProperty('inventoryNumber');
  });

  test('an index must be one of ours', () => {
    expect(() => checkCopy(copy('996 #1 $f 1'), { index: {} })).toThrow('createCopyIndex');
  });
});

test('numbers are the same only letter for letter, however long they are', () => {
  const keys = ['7', '07', '17', '007', '999999999', '0999999999', '1999999999', 'A7', 'B7', ''];
  const owners = new Owners();
  expect(keys.map((key) => owners.claim(key, `first ${key}`)).filter(Boolean)).toEqual([]);
  for (const key of keys) owners.claim(key, 'second');
  expect(keys.map((key) => owners.get(key))).toEqual(keys.map((key) => `first ${key}`));
});

test('a space or hyphen matters only between digits', () => {
  const typed = ['SD-007', 'сд 7', '7-SD', '1-12', '100', '0', '1 002'];
  expect(typed.map(looseNumber)).toEqual(['sd7', 'sd7', '7sd', '1-12', '100', '0', '1 2']);
});

test.each([
  ['$f 7', '$9 007', true],
  ['$d lA\\n7', '$d la\\n07', true],
  ['$d lA\\n7', '$d lB\\n7', false],
  ['$d lA', '$d lA', false],
  ['$1 m7 $3 1,00', '$1 m7 $3 2,00', true],
  ['$1 m7 $3 1,00', '$1 m7', false],
  ['$1 q20200101', '$1 q20200101', false],
  ['$f 7', '$1 m7', false],
  ['$f 7', '$f 8', false],
])('a copy with %s is tied to one with %s: %s', (a, b, tied) => {
  const [first, second] = [a, b].map((subfields) => tiesOf(copy(`996 #1 ${subfields}`)));
  expect(first.some((tie) => second.includes(tie))).toBe(tied);
});

describe('a whole file', () => {
  function check(file: string[][], options = {}) {
    const said: string[] = [];
    const checker = new FileCheck(options, (found, { record, tag, occurrence = 0 }) =>
      said.push(`${record} ${tag}/${occurrence} ${inWords(found)}`),
    );
    const fields = records(...file).map((record) => checker.add(record));
    const ready = checker.finish().map((one) => `${one.ready} of ${one.total} ${one.unit}`);
    return { said, fields, ready };
  }
  const numbered = (...numbers: string[]) => numbers.map((number) => [`996 #1 $f ${number}`]);

  test('each tag counts its own occurrences, and a record with no holdings counts nowhere', () => {
    const faulty = ['996 #1 $f 1', '997 #1 $o x', '998 #1 $b 1', '996 #1 $o x', '998 #1 $f 1'];
    const { said, fields, ready } = check([faulty, ['200 ## $a Title']]);
    expect(said.map((line) => line.split(' ')[1])).toEqual(['997/1', '996/2', '998/2']);
    expect(fields).toEqual([5, 0]);
    expect(ready).toEqual(['0 of 1 records', '0 of 3 copies', '0 of 1 copies', '0 of 3 copies']);
  });

  // biome-ignore format: a case a line
  test.each([
    [['4', '0004'], ['2 996/1 warning similar-number f 4 1']],
    [['0004', '15', '04', '4'], ['3 996/1 warning similar-number f 0004 1', '4 996/1 warning similar-number f 04 3']],
    [['4', '-4'], ['2 996/1 warning similar-number f 4 1']],
    [['-4', '4'], ['2 996/1 warning similar-number f -4 1']],
    [['A-4', 'a4', 'А 04'], ['2 996/1 warning similar-number f A-4 1', '3 996/1 warning similar-number f A-4 1']],
    [['4', '40', '400', 'A4'], []],
    [['4 $9 4', '5 $9 05'], []],
    [['4', '5 $9 4'], ['2 996/1 warning ambiguous-number 9 4 1']],
  ])('the numbers %j', (numbers, expected) => {
    expect(check(numbered(...numbers)).said).toEqual(expected);
  });

  // biome-ignore format: a case a line
  test.each([
    ['996 #1 $d n1\\u82', '996 #1 $d n1\\u83', []],
    ['996 #1 $d n1\\aANA', '996 #1 $d n1\\aEVA', []],
    ['996 #1 $d n1\\5Ana', '996 #1 $d n1\\5Eva', []],
    ['996 #1 $d n1\\u82', '996 #1 $d n01\\u82', ['1 996/2 warning duplicate-call-number d\\d 01 1']],
    ['996 #1 $d n1\\x1 $f 1', '996 #1 $d n1\\x2 $f 1', ['1 996/2 error duplicate-inventory-number f 1 1']],
    ['997 01 $j 1 $l 12', '997 01 $j 11 $l 2', []],
    ['997 01 $k 2020 $c 1', '997 01 $k 2020', ['1 997/2 error missing-copy-id c']],
    ['997 01 $k 2020 $9 4 $9 04', '997 01 $k 2021', []],
  ])('%s beside %s', (first, second, expected) => {
    expect(check([[first, second]]).said).toEqual(expected);
  });

  test.each([
    ['996 #1 $d n1', 'error'],
    ['996 #1 $d n1\\x2', 'warning'],
    ['997 01 $d n1\\s2020', 'error'],
  ])('%s on a second title is an %s, unless it may be a volume of one set', (line, severity) => {
    expect(check([[line], [line]]).said).toEqual([
      `2 ${line.slice(0, 3)}/1 ${severity} running-number-reused d\\n 1 1`,
    ]);
  });

  test('a number that is used twice does not stop the duplicates of its first copy', () => {
    const shelved = (place, number) => `996 #1 $d lA\\n${place} $f ${number}`;
    const file = [[shelved('1', 1), shelved('1\\da', 2)], [shelved('2', 1)]];
    expect(check(file, { functions: ['circulation'] }).ready).toEqual(['1 of 3 copies']);
  });

  test('copies do not go to the shared level', () => {
    expect(check([['996 #1 $f 1']], { level: 'shared' }).said).toEqual([
      '1 996/1 error not-at-shared-level',
    ]);
  });

  test('a running number that another title takes stops all of its copies, once', () => {
    const shelved = (number, mark) => `996 #1 $d lA\\n1\\d${mark} $f ${number} $9 L${number}`;
    const file = [[shelved(1, 'a'), shelved(2, 'b'), shelved(3, 'c')], [shelved(4, 'a')]];
    const functions = ['circulation'];
    expect(check(file.slice(0, 1), { functions }).ready).toEqual(['3 of 3 copies']);
    expect(check([...file, [shelved(5, 'a')]], { functions }).ready).toEqual(['0 of 5 copies']);
    const rules = { 'running-number-reused': 'warning' };
    expect(check(file, { functions, rules }).ready).toEqual(['4 of 4 copies']);
  });

  test('the price of an invoice may stand before or after the copies that share it', () => {
    const bought = (number, rest) => [`996 #1 $f ${number} $o 20200101 $v a $1 m7${rest}`];
    const priced = bought(2, '\\q20200101 $2 Shop $3 EUR 5,00');
    const functions = ['inventory-book'];
    expect(check([bought(1, ''), priced, bought(3, '')], { functions }).said).toEqual([]);
    expect(check([bought(1, '')], { functions }).said.map((line) => line.split(' ')[4])).toEqual([
      '1\\q',
      '2',
      '3',
    ]);
  });
});

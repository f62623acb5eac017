import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumbering } from '../src/index.ts';
import { withIssue, withoutIssue } from '../src/serials/revise.ts';

const issue = (text) => parseNumbering(text).issues[0];
const names = (issues) => issues.map(({ name }) => name).sort();

// biome-ignore format: a case a line
test.each([
  ['', '1', '1'],
  ['št.\\#', '1', 'št.\\1#'],
  ['кн.', '1', 'кн. 1'],
  ['1', '2', '1-2'],
  ['1-3#', '4', '1-4#'],
  ['1-3', '6', '1-3,6'],
  ['1-2,', '3', '1-3'],
  ['1-2,', '4', '1-2,4'],
  ['кн. 1-2,4', '3', 'кн. 1-4'],
  ['1-2 , 4-6', '3', '1-6'],
  ['1,5', '3', '1,3,5'],
  ['1,5', '4', '1,4-5'],
  ['1-4;8', '5', '1-5;8'],
  ['1-6', '7/8', '1-6+7/8'],
  ['1-6+7/8', '9', '1-6+7/8+9'],
  ['3-4', '1', '1,3-4'],
  [',3-4', '1', '1,3-4'],
  [',3-4', '2', ',2-4'],
  ['1-2<UO>,4', '3', '1-2<UO>+3-4'],
  ['1+2+3', '4', '1+2+3-4'],
  ['I-III', '4', 'I-IV'],
  ['1-2+[index] ?', '3', '1-3+[index] ?'],
  ['1-2#', '[index]', '1-2+[index]#'],
  ['1-2', '3<torn>', '1-3<torn>'],
])('%s with %s is %s', (text, added, result) => {
  expect(withIssue(text, issue(added))).toBe(result);
});

test('in a partly bound volume, an issue is a piece of its own', () => {
  expect(withIssue('1-6', issue('7'), true)).toBe('1-6+7');
  expect(withIssue('1-3,5-6', issue('4'), true)).toBe('1-3,5-6+4');
  expect(names(parseNumbering(withIssue('1-6', issue('8'), true)).missing)).toEqual(['7']);
});

test('a text that would swallow the issue is not rewritten', () => {
  expect(withIssue('1<unclosed', issue('2'))).toBeUndefined();
});

test.each([
  ['кн. 1-6', '3', 'кн. 1-2,4-6'],
  ['1-3', '2', '1,3'],
  ['1-3', '1', ',2-3'],
  ['1-3#', '3', '1-2#'],
  ['1-3', '3', '1-2,'],
  ['1-2<UO>#', '1', ',2<UO>#'],
  ['1+2/3+4', '2/3', '1,4'],
  ['1/2-7/8', '3/4', '1/2,5/6-7/8'],
  ['1-2+[index]+3', '[index]', '1-2+3'],
  ['1+2<<ask>>+3', '2', '1<<ask>>,3'],
  ['št.\\1#', '1', 'št.\\#'],
])('%s without %s is %s', (text, removed, result) => {
  expect(withoutIssue(text, issue(removed))).toBe(result);
});

const YEAR = ['1', '2', '3', '4', '5', '6', '7/8', '9', '10', '11', '12/13', '14', '9a', '[index]'];
const numbersOf = (texts) => texts.flatMap((text) => text.match(/\d+(?![a\d])/g) ?? []).map(Number);

test('after issues are received in any order, exactly those are held', () => {
  const start = fc.constantFrom('', 'št.\\#', 'бр. <<staff>>');
  fc.assert(
    fc.property(start, fc.shuffledSubarray(YEAR), (empty, received) => {
      const text = received.reduce((text, name) => withIssue(text, issue(name)), empty);
      const { issues, missing } = parseNumbering(text);
      expect(names(issues)).toEqual(names(received.map(issue)));
      const numbers = numbersOf(received);
      const between = numbersOf(YEAR).filter(
        (n) => n > Math.min(...numbers) && n < Math.max(...numbers) && !numbers.includes(n),
      );
      expect(missing.map(({ first }) => first)).toEqual(between);
    }),
  );
});

test('after issues are removed in any order, exactly the others are held', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(YEAR), (removed) => {
      const whole = 'br.\\1-6+7/8+9-11+12/13+14+9a+[index]';
      const text = removed.reduce((text, name) => withoutIssue(text, issue(name)), whole);
      const rest = YEAR.filter((name) => !removed.includes(name));
      expect(names(parseNumbering(text).issues)).toEqual(names(rest.map(issue)));
    }),
  );
});

import { expect, it } from 'vitest';
import { indicatorScripts } from '../src/indicator.ts';
import { languageOfCode } from '../src/language-codes.ts';
import { mixedScriptWord, normalizeLetters } from '../src/letters.ts';
import { splitByScriptMarks } from '../src/script-marks.ts';

it.each([
  ['12', 'latin', 'latin'],
  ['34', 'latin', 'cyrillic'],
  ['56', 'cyrillic', 'latin'],
  ['78', 'cyrillic', 'cyrillic'],
])('indicators %s', ([odd, even], part1, part2) => {
  expect(indicatorScripts(odd)).toEqual({ part1, part2, arrangement: 'running-number' });
  expect(indicatorScripts(even)).toEqual({ part1, part2, arrangement: 'subject' });
});

it.each([' ', '', '0', '9', 'constructor'])('knows no indicator "%s"', (indicator) => {
  expect(indicatorScripts(indicator)).toBeUndefined();
});

it.each([
  ['mac', 'mk'],
  [' BUL', 'bg'],
  ...['srp', 'scc', 'ssc', 'scs', 'cnr', 'bos'].map((code) => [code, 'sr']),
  ['slv', undefined],
  [undefined, undefined],
])('language code %s', (code, language) => {
  expect(languageOfCode(code)).toBe(language);
});

// biome-ignore format: a row a line
it.each([
  ["the manual's example", 'CO p *II 2771 –a,b', 'cyrillic', undefined, [['CO p ', 'cyrillic'], ['II 2771 ', 'latin'], ['a,b', 'cyrillic']]],
  ['a mark at the start', '*II 5', undefined, undefined, [['II 5', 'latin']]],
  ['marks inside a word or before a digit', 'a–c 5*b –7 *', 'latin', undefined, [['a–c 5*b –7 *', 'latin']]],
  ["a library's own marks", 'a ^^b *c', undefined, { latin: '^^' }, [['a ', undefined], ['b *c', 'latin']]],
  ['a mark turned off', '–a', 'latin', { cyrillic: '' }, [['–a', 'latin']]],
  ['nothing', '', 'latin', undefined, []],
])('script marks: %s', (_, text, initial, marks, runs) => {
  expect(splitByScriptMarks(text, initial, marks)).toEqual(runs.map(([text, script]) => ({ text, script })));
});

it.each([
  ['C\u030C', 'Č'],
  ['ǄǅǆǇǈǉǊǋǌǱǲǳ', 'DŽDždžLJLjljNJNjnjDZDzdz'],
  ['\u00D0\u00F0', 'Đđ'],
  ['и\u0306', 'й'],
])('normalizes %s', (text, normal) => {
  expect(normalizeLetters(text)).toBe(normal);
});

it.each([
  ['Дела Kњ. 2', 'Kњ'],
  ['ЦО п II 2771', undefined],
  ['Windows-у', undefined],
  ['5×3 цм', undefined],
])('mixed scripts in %s', (text, word) => {
  expect(mixedScriptWord(text)).toBe(word);
});

it.each(['bul', ' bul ', 'BUL', 'bul.', 'ｂｕｌ'])('%j names the Bulgarian table', (code) => {
  expect(languageOfCode(code)).toBe('bg');
});

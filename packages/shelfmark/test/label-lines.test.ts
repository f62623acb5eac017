import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { labelPieces } from '../src/render/label-lines.ts';
import { renderCallNumber } from '../src/render/render.ts';

const piecesOf = (stored: string, options = {}) =>
  labelPieces(renderCallNumber(stored, { indicator: 2, ...options }).parts);
const cut = (stored: string, options = {}) =>
  piecesOf(stored, options)
    .map(({ text }) => text)
    .join('|');

describe('a UDC number breaks only before an auxiliary sign or a point', () => {
  test.each([
    ['points and a hyphen', '821.163.2-31', '821|.163|.2|-31'],
    ['a place', '821.111(73)-31', '821|.111|(73)|-31'],
    ['a relation after a form', '(031):52', '(031)|:52'],
    ['a double colon stays whole', '575::576', '575|::576'],
    ['a sign stays with its bracket', '398(=163)', '398|(=163)'],
    ['a shortened range stays whole', '523.41/.43', '523|.41|/.43'],
    ['a time closes with its quotation mark', '94"19"(4)', '94|"19"|(4)'],
    ['typographic quotation marks', '94„19“-05', '94|„19“|-05'],
    ['an apostrophe', "811'373", "811|'373"],
    ['addition and language', '51+53=111', '51|+53|=111'],
    ['subgrouping', '[622+669](485)', '[622|+669]|(485)'],
    ['a range of letters is no auxiliary', '821-1A-Ž', '821|-1A-Ž'],
    ['a name', '929 Tesla N.', '929|Tesla|N.'],
    ['a stray space', '159. 9', '159. 9'],
    ['digits alone', '1234567890', '1234567890'],
  ])('%s', (_, udc, expected) => expect(cut(`u${udc}`)).toBe(expected));

  test('a break inside brackets is marked as the last resort', () => {
    const breaks = piecesOf('u94(497.11)-05.1').map(({ before }) => before);
    expect(breaks).toEqual(['group', 'sign', 'enclosed', 'sign', 'point']);
  });
});

describe('between parts', () => {
  test.each([
    ['every part', 'lČ\\idl\\f2\\n129340\\da', {}, 'Č|dl|II|129340|a'],
    ['a numbering keeps its backslash', 'n109\\s2023', {}, '109|\\2023'],
    ['a name breaks only at its spaces', 'aSAINT-EXUPÉRY A.', {}, 'SAINT-EXUPÉRY|A.'],
    [
      'a line end stands for a hyphen',
      'f2\\n154',
      { separators: { runningNumber: '-' } },
      'II|154',
    ],
    ['a word in a separator is kept', 'n7\\x2', { separators: { volume: ', t. ' } }, '7|t. 2'],
  ])('%s', (_, stored, options, expected) => expect(cut(stored, options)).toBe(expected));
});

test('the pieces, joined, are the display', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0189.-:=/+()[]"\' AŽч'), maxLength: 20 });
  const element = fc.tuple(fc.constantFrom(...'lifnsxua5d'), text).map((pair) => pair.join(''));
  fc.assert(
    fc.property(fc.array(element, { maxLength: 6 }), (elements) => {
      const { display, parts } = renderCallNumber(elements.join('\\'), { indicator: 8 });
      const pieces = labelPieces(parts);
      expect(pieces.map(({ gap, text }) => gap + text).join('')).toBe(display);
      expect(pieces.every(({ text }) => text !== '')).toBe(true);
    }),
  );
});

// biome-ignore format: a case a line
test.each([
  ['a duplicate mark is read with its number', 'n5\\da', '5 part:a'],
  ['a stray closing bracket closes nothing', 'u94)(4.1)', '94) sign:(4 enclosed:.1)'],
  ['a title breaks before a number', '5Tom 2', 'Tom word:2'],
  ['a stray space before digits and a letter', 'u159 9a', '159 9a'],
  ['only UDC breaks at a point', 'n12.345', '12.345'],
  ['uncoded text that starts like UDC', '821.1 (4.1) [6.1]', '821 point:.1 word:(4 enclosed:.1) word:[6 point:.1]'],
  ['other uncoded text', 'Ž821.1', 'Ž821.1'],
])('%s', (_, stored, expected) => {
  const pieces = piecesOf(stored).map(({ before, text }, at) => (at ? `${before}:${text}` : text));
  expect(pieces.join(' ')).toBe(expected);
});

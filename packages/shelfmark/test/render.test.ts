import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { copy, record } from '../../../test/fields.ts';
import { formatCallNumber, renderCallNumber, renderHolding, renderRecord } from '../src/index.ts';

/** The manual's table: indicator, then the script of part 1 and of part 2. */
const SCRIPTS = [
  [1, 'L', 'L'],
  [2, 'L', 'L'],
  [3, 'L', 'C'],
  [4, 'L', 'C'],
  [5, 'C', 'L'],
  [6, 'C', 'L'],
  [7, 'C', 'C'],
  [8, 'C', 'C'],
] as const;
const ELEMENTS = [
  ['l', 1, 'Č', 'Ч'],
  ['i', 1, 'dl', 'дл'],
  ['n', 2, '12b', '12б'],
  ['s', 2, 'god. 3', 'год. 3'],
  ['x', 2, 'knj. 2', 'књ. 2'],
  ['d', 2, 'c', 'ц'],
  ['u', 2, '821-1A-Ž', '821-1А-Ж'],
  ['a', 2, 'RACIN K.', 'РАЦИН К.'],
  ['5', 2, 'Poetski', 'Поетски'],
] as const;

describe.each(SCRIPTS)('indicator %i', (indicator, ...parts) => {
  test.each(ELEMENTS)('\\%s, stored in either script', (code, part, latin, cyrillic) => {
    const expected = parts[part - 1] === 'L' ? latin : cyrillic;
    expect(
      [latin, cyrillic].map((stored) => formatCallNumber(code + stored, { indicator })),
    ).toEqual([expected, expected]);
  });
  test('\\f is always Latin', () => {
    expect(
      ['f2', 'f4', 'fII', 'fFOL'].map((stored) => formatCallNumber(stored, { indicator })),
    ).toEqual(['II', 'IV', 'II', 'FOL']);
  });
});

test.each([
  [
    'the display order, whatever is stored',
    'da\\n129340\\f2\\idl\\lČ',
    { indicator: 7 },
    'Ч дл II 129340 а',
  ],
  ['a blank indicator', 'lČ\\iдл\\f2\\n1', {}, 'Č дл II 1'],
  ['an unknown indicator', 'lČ\\iдл', { indicator: 9 }, 'Č дл'],
  ['a numeral in the numbering', 'n5\\sIV\\xI', { indicator: 7 }, '5\\IV I'],
  ['numbering with no running number', 'lČ\\s2006', { indicator: 1 }, 'Č 2006'],
  ['codes that look like numerals', 'lCD\\iVI\\dI', { indicator: 7 }, 'ЦД ВИ И'],
  ['an initial and a ruler', 'aANDRIĆ I.\\5Uroš II', { indicator: 8 }, 'АНДРИЋ И. Урош II'],
  ['another letter table', 'aŠTEREV', { indicator: 8, language: 'bg' }, 'ЩЕРЕВ'],
  [
    'padding and a hyphen',
    'lUN\\f3\\n16300',
    { separators: { runningNumber: '-' }, runningNumberDigits: 6 },
    'UN III-016300',
  ],
  [
    'hyphens throughout',
    'lČ\\f2\\n154\\s7',
    { separators: { format: '-', runningNumber: '-', numbering: '/' }, runningNumberDigits: 4 },
    'Č-II-0154/7',
  ],
  ['a fixed script', 'lČ\\idl', { indicator: 3, scripts: { internalMark: 'cyrillic' } }, 'Č дл'],
  [
    'elements instead of text',
    { sublocation: 'Č', format: '2', runningNumber: '7' },
    { indicator: '5' },
    'Ч II 7',
  ],
] as const)('%s', (_, stored, options, expected) =>
  expect(formatCallNumber(stored, options)).toBe(expected),
);

test('parts name their element and script', () => {
  expect(renderCallNumber('lČ\\f2\\n1\\s2', { indicator: 5 }).parts).toEqual([
    { element: 'sublocation', text: 'Ч', script: 'cyrillic', separator: '' },
    { element: 'format', text: 'II', script: 'latin', separator: ' ' },
    { element: 'runningNumber', text: '1', script: 'latin', separator: ' ' },
    { element: 'numbering', text: '2', script: 'latin', separator: '\\' },
  ]);
});

test.each([
  ['Č\\idl\\n1', 'Ч дл 1', ['unknown-element']],
  ['lČ\\821-1\\aRACIN', 'Ч 821-1 РАЦИН', ['unknown-element']],
  ['Č II 5', 'Č II 5', ['unknown-element']],
  ['lČ\\n1\\Da', 'Ч 1', ['unknown-element']],
  ['lČ\\n1\\n2', 'Ч 1', ['repeated-element']],
  ['lČ\\f\\n1', 'Ч 1', ['empty-value']],
  ['\\lČ\\\\ n 1 ', 'Ч 1', []],
])('malformed %j', (stored, display, rules) => {
  const rendered = renderCallNumber(stored, { indicator: 7 });
  expect([rendered.display, rendered.findings.map(({ rule }) => rule)]).toEqual([display, rules]);
});

test.each([
  [' abc', undefined, '1 а-ц'],
  [' ab', undefined, '1 а-б'],
  ['acde', undefined, '1 а,ц-е'],
  [' a', undefined, '1 а'],
  ['  ', undefined, '1'],
  ['cбa', undefined, '1 а-ц'],
  ['a21', undefined, '1 а,1,2'],
  ['abcč', ['a', 'b', 'c', 'č'], '1 а-ч'],
  ['cd', ['a', 'b', 'c', 'č', 'd'], '1 ц,д'],
])('the duplicates %j collapse (%j)', (marks, duplicateSequence, expected) => {
  const lines = [...marks].map((mark) => `996 #7 $d n1${mark.trim() && `\\d${mark}`}`);
  expect(renderRecord(record(...lines), { duplicateSequence })).toMatchObject([
    { display: expected, copies: marks.length },
  ]);
});

test('copies that differ in anything else stay apart', () => {
  const lines = renderRecord(
    record('996 #1 $d n1 $f 1', '996 #1 $d n1\\x2 $f 2', '996 #1 $d n1\\da $f 3', '996 #1 $f 4'),
  );
  expect(lines.map(({ display, inventoryNumbers }) => [display, inventoryNumbers])).toEqual([
    ['1 a', ['1', '3']],
    ['1 2', ['2']],
    ['', ['4']],
  ]);
});

test.each([
  ['#7 $d CO p *II 2771 –a,b', {}, 'ЦО п II 2771 а,б'],
  ['#1 $d ЦО –p 1990–91 5*a', {}, 'CO п 1990–91 5*а'],
  ['#7 $d –CD *a', {}, 'ЦД a'],
  ['#3 $d CO п', {}, 'CO п'],
  ['#7 $d CO ^dl *x', { scriptMarks: { latin: '^' } }, 'ЦО dl *x'],
])('998 %s', (rest, options, expected) =>
  expect(renderHolding(copy(`998 ${rest}`), options).display).toBe(expected),
);

test.each([
  ['bul', {}, 'ЩА'],
  ['mac', { defaultLanguage: 'bg' }, 'ШТА'],
  ['slv', {}, 'ШТА'],
  ['slv', { defaultLanguage: 'bg' }, 'ЩА'],
  ['bul', { language: 'sr' }, 'ШТА'],
] as const)('100h %s with %j chooses the letter table', (code, options, expected) => {
  expect(renderRecord(record(`100 ## $h ${code}`, '996 #8 $d aŠTA'), options)[0]?.display).toBe(
    expected,
  );
});

test('any text renders, and its parts make up its display', () => {
  const stored = fc.string({
    unit: fc.constantFrom(...'\\\\ lifnsxuad5I2Čч\t\u030c'),
    maxLength: 30,
  });
  fc.assert(
    fc.property(stored, fc.integer({ min: 0, max: 9 }), (text, indicator) => {
      const { display, parts } = renderCallNumber(text, { indicator });
      expect(parts.map((part) => part.separator + part.text).join('')).toBe(display);
      expect(display).not.toMatch(/^ | $|\t|undefined/);
    }),
  );
});

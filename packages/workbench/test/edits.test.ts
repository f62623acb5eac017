import { expect, test } from 'vitest';
import { withEdits } from '../src/copies/edits.ts';

const field = (...texts) => ({
  tag: '996',
  indicator1: ' ',
  indicator2: '1',
  subfields: texts.map((text) => ({ code: text[0], value: text.slice(1) })),
});

test.each([
  [
    'an emptied note leaves the next alone',
    ['rone', 'rtwo'],
    [
      ['r', 0, ''],
      ['r', 1, 'second'],
    ],
    ['rsecond'],
  ],
  ['a note is added after the last', ['rone'], [['r', 1, 'two']], ['rone', 'rtwo']],
  [
    'each invoice has its own parts',
    ['1m5', '1m6'],
    [
      ['1\\m', 0, ''],
      ['1\\q', 1, '20260102'],
    ],
    ['1m6\\q20260102'],
  ],
  [
    'a new subfield takes its place',
    ['f1', 'va'],
    [['o', 0, '20260102']],
    ['f1', 'o20260102', 'va'],
  ],
])('%s', (_, stored, edits, expected) => {
  const typed = edits.map(([path, occurrence, text]) => ({ path, occurrence, text }));
  expect(withEdits(field(...stored), typed)).toEqual(field(...expected));
});

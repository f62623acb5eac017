import { expect, test } from 'vitest';
import { brokenLinks } from './doc-examples.ts';

test('every link in the docs leads to a file, and to a heading that it has', () => {
  expect(brokenLinks('.')).toEqual([]);
});

import { readFileSync } from 'node:fs';
import type { Language } from '@signatura/scripts';
import { expect, test } from 'vitest';
import { sortKey } from '../src/index.ts';

// Version 0.1.0 made these keys. Each call number is close to a kind that it misfiled, but is not one.
const rows = readFileSync(new URL('released-keys.tsv', import.meta.url), 'utf8')
  .trimEnd()
  .split(/\r?\n/)
  .map((line) => line.split('\t'));

test.each(rows)('%s keeps its key in %s', (stored, language, key) => {
  expect(sortKey(stored, { language: language as Language })).toBe(key);
});

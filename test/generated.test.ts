import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../tools/generated.ts';

test.each([...generatedFiles()])('%s is up to date (pnpm generate)', (file, text) => {
  expect(readFileSync(file, 'utf8')).toBe(text);
});

import { expect, test } from 'vitest';
import { cli, sample } from './run-cli.ts';

test('the sample library gets no warning under its own profile', async () => {
  const result = await cli(['check', sample('library.txt'), '--profile', sample('profile.json')]);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(result.stdout).toMatch(/^0 errors, 0 warnings\ncirculation: 48 of 48/);
});

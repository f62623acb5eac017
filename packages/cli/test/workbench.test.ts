import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPage } from '../src/page/page-files.ts';
import { cli, scratch } from './run-cli.ts';

test('says what to run when the page is not built', async () => {
  await expect(readPage(scratch()('page'))).rejects.toThrow(/run: npx -y pnpm@[\d.]+ build$/);
});

test.each(['web', '65536', '80.5'])('refuses the port %s', async (port) => {
  const { status, stderr } = await cli(['workbench', '--port', port]);
  expect(status).toBe(2);
  expect(stderr).toContain('Give a number up to 65535');
});

test('run from source, it builds the page and prints a link that works', async () => {
  const args = ['--import', 'tsx', 'packages/cli/src/main.ts', 'workbench', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd: resolve(import.meta.dirname, '../../..') });
  onTestFinished(() => void child.kill());
  const link = String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]));
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const response = await fetch(link);
  expect(response.headers.get('content-security-policy')).toBe("frame-ancestors 'none'");
  const page = await response.text();
  expect(page).toContain("default-src 'none'; script-src 'sha256-");
  expect(page).toContain('One call number');
});

test('-o writes a file and serves nothing, so it takes no port', async () => {
  const { status, stderr } = await cli(['workbench', '-o', scratch()('a.html'), '--port', '80']);
  expect(status).toBe(2);
  expect(stderr).toContain('--port');
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { get } from 'node:http';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPage } from '../src/page/page-files.ts';
import { serve } from '../src/page/page-server.ts';
import { cli, scratch } from './run-cli.ts';

async function served() {
  const file = scratch();
  mkdirSync(file('page/assets'), { recursive: true });
  file('page/index.html', '<p>page</p>');
  file('page/assets/main.js', 'export {};');
  file('private.txt', 'private');
  const server = await serve(await readPage(file('page')), 0);
  onTestFinished(() => void server.close());
  return server.address() as { address: string; port: number };
}

test('listens on the loopback address only', async () => {
  expect((await served()).address).toBe('127.0.0.1');
});

test.each([
  ['/', 200, 'text/html; charset=utf-8'],
  ['/index.html?from=bookmark', 200, 'text/html; charset=utf-8'],
  ['/assets/main.js', 200, 'text/javascript; charset=utf-8'],
  ['/assets/', 404, 'text/plain'],
  ['/../private.txt', 404, 'text/plain'],
  ['/%2e%2e/private.txt', 404, 'text/plain'],
  ['/%', 404, 'text/plain'],
])('serves the page and nothing else: %s', async (path, status, type) => {
  const { port } = await served();
  // Not fetch, which would tidy the path first.
  const [response] = await once(get({ host: '127.0.0.1', port, path, agent: false }), 'response');
  response.resume();
  expect([response.statusCode, response.headers['content-type']]).toEqual([status, type]);
});

test('takes no upload', async () => {
  const { port } = await served();
  const response = await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body: 'records' });
  expect(response.status).toBe(405);
});

test('says what to do about a port in use', async () => {
  const { port } = await served();
  await expect(serve(new Map(), port)).rejects.toThrow(
    `Cannot serve on port ${port}: another program is using it. Name another with --port.`,
  );
});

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

import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

const ROOT = resolve(import.meta.dirname, '../../..');
const TOKEN = '0123456789abcdef';
/** `pnpm test` needs nothing but Node. CI installs the clients' programs, and sets CI. */
const lacks = (program: string) =>
  !process.env.CI && spawnSync(program, ['--version']).error !== undefined;

async function serve(args: string[], env = {}) {
  const command = ['--import', 'tsx', 'packages/cli/src/main.ts', 'serve', '--port', '0', ...args];
  const child = spawn(process.execPath, command, { cwd: ROOT, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const link = String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]));
  expect(link, log).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const get = async (path: string) => (await fetch(link.trim() + path)).json();
  return { child, link: link.trim(), get, log: () => log };
}

test('a replaced file is loaded with no request lost, and a bad one is not', async () => {
  const file = scratch();
  const copy = (number: number) => `996 #1 $d lA\\n${number} $f 1\n`;
  const replace = (content: string | Uint8Array) => renameSync(file('next', content), file('now'));
  const { get, log } = await serve([file('now', copy(1))]);
  const seen = new Set();
  let done = false;
  const asking = (async () => {
    while (!done) seen.add((await get('v1/copies/1')).copies?.[0].display);
  })();

  replace(copy(2));
  await expect.poll(() => seen.has('A 2')).toBe(true);

  const iso = (await cli(['convert', '--to', 'iso2709'], `${copy(3)}\n${copy(4)}`)).bytes;
  for (const [spoil, reason] of [
    [() => replace(iso.subarray(0, -9)), 'a part of it cannot be read'],
    [() => replace(''), 'holds no records'],
    [() => replace('200 1# $a Title\n'), 'No holdings'],
    [() => rmSync(file('now')), 'no such file'],
  ]) {
    spoil();
    await expect.poll(async () => (await get('v1/file')).refusal).toContain(reason);
    expect(await get('health')).toEqual({ status: 'stale' });
  }
  expect(log()).toContain('The version that was loaded before stays in service.');

  file('now', copy(5));
  await expect.poll(() => seen.has('A 5')).toBe(true);
  expect(await get('health')).toEqual({ status: 'ok' });
  done = true;
  await asking;
  expect([...seen]).toEqual(['A 1', 'A 2', 'A 5']);
});

test.skipIf(process.platform === 'win32')('SIGTERM lets an open request finish', async () => {
  const { child, link } = await serve([]);
  const headers = { 'content-type': 'application/json', expect: '100-continue' };
  const open = request(`${link}v1/call-numbers`, { method: 'POST', headers });
  await once(open, 'continue');
  const exit = once(child, 'exit');
  child.kill('SIGTERM');
  await expect.poll(() => fetch(`${link}health`).catch(() => 'refused')).toBe('refused');
  const [response] = await once(open.end('{"callNumber":"f2"}'), 'response');
  expect(await json(response)).toMatchObject({ display: 'II' });
  expect(await exit).toEqual([0, null]);
});

test.each([
  [['--host', '0.0.0.0'], 'so it needs a token'],
  [['--token-file', 'no-such-token'], 'Cannot read no-such-token'],
  [['no-such-file.mrc'], 'Cannot read no-such-file.mrc'],
  [['--port', 'web'], 'Give a number up to 65535'],
])('does not start with %j', async (args, message) => {
  const { status, stdout, stderr } = await cli(['serve', ...args]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

test.skipIf(lacks('python3'))('the Python client, with a token from a file', async () => {
  const tokenFile = scratch()('token.txt', `\ufeff${TOKEN}\r\n`);
  const { link } = await serve([sample('library.txt'), '--token-file', tokenFile]);
  const desk = (token: string) =>
    promisify(execFile)('python3', ['examples/circulation-desk.py', link, '500004', '77'], {
      cwd: ROOT,
      env: { ...process.env, SIGNATURA_TOKEN: token, PYTHONUTF8: '1' },
    });
  expect((await desk(TOKEN)).stdout).toBe(
    '500004: Записки по българските въстания, Ч II 101\n  Cannot be lent. Status: at the bindery.\n77: no copy has this number.\n',
  );
  await expect(desk('')).rejects.toThrow('Send the token');
});

test.skipIf(lacks('curl'))('the curl client, with a token from the environment', async () => {
  const env = { ...process.env, SIGNATURA_TOKEN: TOKEN };
  const { link } = await serve([sample('library.txt')], env);
  const labels = scratch()('labels.zpl');
  const script = resolve(ROOT, 'examples/service.sh');
  const { stdout } = await promisify(execFile)('sh', [script, link], { cwd: dirname(labels), env });
  expect(jsonLines(stdout)).toMatchObject([
    { display: 'Ч дл II 129340' },
    { callNumber: { runningNumber: '129340' } },
    { text: 'Урош II' },
    { findings: [{ path: '996f' }] },
    { accepted: true, state: 'at-bindery' },
    { copies: [{ state: 'at-bindery' }] },
    { after: [{ display: 'Ч II 102' }] },
  ]);
  expect(readFileSync(labels, 'utf8')).toMatch(/^\^XA/);
  expect((await fetch(`${link}v1/file`)).status).toBe(401);
});

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../src/files/atomic-file.ts';
import { scratch } from './run-cli.ts';

const write = (file: string, text = 'new') => writeAtomically(file, (sink) => sink(text));
const read = (file: string) => fs.readFileSync(file, 'utf8');
const beside = (file: string) => fs.readdirSync(dirname(file)).sort();
const isRoot = process.getuid?.() === 0;

/** Runs `code` in a process of its own, with `writeAtomically` and the path `file` at hand. */
function inProcess(code: string, file: string, stdout: 'pipe' | number = 'pipe') {
  const source = JSON.stringify(resolve(import.meta.dirname, '../src/files/atomic-file.ts'));
  const program = `const { writeAtomically } = await import(${source}); const file = process.argv[1]; ${code}`;
  const args = ['--import', 'tsx', '--input-type=module', '-e', program, file];
  return spawn(process.execPath, args, { stdio: ['ignore', stdout, 'inherit'] });
}

describe.skipIf(process.platform === 'win32')('writing over a file', () => {
  test('keeps its mode, and gives a new file the usual one', async () => {
    const path = scratch();
    fs.chmodSync(path('old', 'old'), 0o640);
    await write(path('old'));
    await write(path('new'));
    expect(fs.statSync(path('old')).mode & 0o7777).toBe(0o640);
    expect(fs.statSync(path('new')).mode).toBe(fs.statSync(path('usual', '')).mode);
  });

  test.runIf(isRoot)('keeps its owner and group', async () => {
    const file = scratch()('list', 'old');
    fs.chownSync(file, 1234, 5678);
    await write(file);
    expect([read(file), fs.statSync(file)]).toMatchObject(['new', { uid: 1234, gid: 5678 }]);
  });

  test.runIf(isRoot).each([
    ['open to all', 0o777],
    ['read-only', 0o555],
  ])("keeps another's file for a plain user, in a folder that is %s", async (_, mode) => {
    const file = scratch()('list', 'old and long');
    fs.chownSync(file, 1234, 5678);
    fs.chmodSync(file, 0o666);
    fs.chmodSync(dirname(file), mode);
    const code = `process.setgid(4321); process.setuid(4321); await writeAtomically(file, (sink) => sink('new'));`;
    expect(await once(inProcess(code, file), 'exit')).toEqual([0, null]);
    expect([read(file), fs.statSync(file)]).toMatchObject(['new', { uid: 1234, gid: 5678 }]);
    expect(beside(file)).toEqual(['list']);
  });

  test.each(['', 'ab', 'longer'.repeat(400_000)])('keeps a hard link (%#)', async (text) => {
    const path = scratch();
    fs.linkSync(path('one', 'old'), path('two'));
    await write(path('one'), text);
    expect(read(path('two')) === text).toBe(true);
  });

  test('follows links to a file that does not exist yet', async () => {
    const path = scratch();
    fs.mkdirSync(path('deep/er'), { recursive: true });
    fs.symlinkSync('deep/er', path('short'));
    fs.symlinkSync('short/../target', path('second'));
    fs.symlinkSync('second', path('first'));
    await write(path('first'));
    expect([fs.readlinkSync(path('first')), read(path('deep/target'))]).toEqual(['second', 'new']);
  });

  test.each([
    ['link', 'circle'],
    ['nowhere/list', 'no such file or folder'],
  ])('refuses a link to %s, and keeps it', async (target, cause) => {
    const link = scratch()('link');
    fs.symlinkSync(target, link);
    await expect(write(link)).rejects.toThrow(cause);
    expect(fs.readlinkSync(link)).toBe(target);
  });

  test('takes the longest name that the system does', async () => {
    const file = scratch()('€'.repeat(85));
    await write(file);
    expect(read(file)).toBe('new');
  });

  test('feeds a named pipe', async () => {
    const pipe = scratch()('pipe');
    execFileSync('mkfifo', [pipe]);
    const [text] = await Promise.all([readFile(pipe, 'utf8'), write(pipe)]);
    expect([text, fs.statSync(pipe).isFIFO()]).toEqual(['new', true]);
  });

  test('appends to a /dev/stdout that was opened so', async () => {
    const log = scratch()('log', 'old ');
    const descriptor = fs.openSync(log, 'a');
    const code = `await writeAtomically(file, (sink) => sink('new'));`;
    await once(inProcess(code, '/dev/stdout', descriptor), 'exit');
    fs.closeSync(descriptor);
    expect(read(log)).toBe('old new');
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
    '%s ends endless work, and keeps it',
    async (name) => {
      const file = scratch()('list', 'old');
      const code = `await writeAtomically(file, async (sink) => { await sink('new'); console.log('busy'); for (;;); });`;
      const child = inProcess(code, file);
      await once(child.stdout, 'data');
      child.kill(name);
      expect(await once(child, 'exit')).toEqual([null, name]);
      expect([read(file), beside(file)]).toEqual(['old', ['list']]);
    },
  );

  test('a signal during the last step leaves no temporary file', async () => {
    const file = scratch()('list', 'old');
    const code = `await writeAtomically(file, async (sink) => {
      await sink(Buffer.alloc(1 << 23));
      const [{ watch }, { dirname }] = [await import('node:fs'), await import('node:path')];
      const watcher = watch(dirname(file), () => { watcher.close(); process.kill(process.pid); });
    });`;
    const child = inProcess(code, file);
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
    expect([read(file), beside(file)]).toEqual(['old', ['list']]);
  });
});

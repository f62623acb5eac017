import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { run } from '../src/program.ts';
import { cli, scratch } from './run-cli.ts';

const RECORDS = '200 ## $a Title\n996 #1 $d lA\\n1 $f 1 $o 20200101\n';
const EVENTS = 'inventory number,event,date\n1,send-to-bindery,2026-03-31\n';
const read = (file: string) => fs.readFileSync(file, 'utf8');
const isRoot = process.getuid?.() === 0;

describe.skipIf(process.platform === 'win32').each([
  ['convert', RECORDS, ['--to', 'json']],
  ['transliterate', 'Ana\n', ['--to', 'cyrillic']],
  ['sort', 'II 10\nII 9\n', []],
  ['apply', RECORDS, []],
])('%s over its input', (command, old, flags) => {
  function setUp() {
    const path = scratch();
    const file = path('input', old);
    const events = command === 'apply' ? ['--events', scratch()('events.csv', EVENTS)] : [];
    return { path, file, args: [command, file, ...flags, ...events, '-o', file] };
  }

  test('never writes into the old file, and warns of its hard links', async () => {
    const { path, file, args } = setUp();
    fs.linkSync(file, path('link'));
    fs.chmodSync(file, 0o640);
    const { status, stderr } = await cli(args);
    expect([status, read(path('link')), fs.statSync(file).mode & 0o777]).toEqual([0, old, 0o640]);
    expect(read(file)).not.toBe(old);
    expect(stderr).toContain('had hard links');
  });

  test.each([
    ['added to', (file: string) => fs.appendFileSync(file, '\n'), `${old}\n`],
    [
      'saved anew',
      (file: string) => {
        fs.rmSync(file);
        fs.writeFileSync(file, 'other');
      },
      'other',
    ],
  ])('keeps a file that is %s at the last moment', async (_, change, kept) => {
    const { file, args } = setUp();
    // The new file is the only one that stays in the folder long enough to have a size.
    let changed = false;
    let timer = setImmediate(function watch() {
      const size = (name: string) =>
        fs.statSync(resolve(file, '..', name), { throwIfNoEntry: false })?.size;
      changed = fs.readdirSync(dirname(file)).some((name) => name !== 'input' && size(name));
      if (changed) change(file);
      else timer = setImmediate(watch);
    });
    const { status, stderr } = await cli(args).finally(() => clearImmediate(timer));
    expect([changed, status, read(file)]).toEqual([true, 2, kept]);
    expect(stderr).toContain('was changed by another program');
    expect(fs.readdirSync(dirname(file))).toEqual(['input']);
  });
});

test('an input that changes after it was read is kept', async () => {
  const file = scratch()('input', 'Ana\n');
  async function* second() {
    fs.writeFileSync(file, 'Eva\n');
    fs.utimesSync(file, 1, 1);
    yield Buffer.from('Iva\n');
  }
  const nowhere = new Writable({ write: (_piece, _encoding, done) => done() });
  const terminal = { stdin: Readable.from(second()), stdout: nowhere, stderr: nowhere };
  const status = await run(['transliterate', file, '-', '--to', 'cyrillic', '-o', file], terminal);
  expect([status, read(file)]).toEqual([2, 'Eva\n']);
});

test.runIf(isRoot).each([
  ['open to all', 0o777, 'new', /owner or group of .* could not be kept/],
  ['read-only', 0o555, 'old', /left as it was: a new file cannot take its place/],
  ['sticky', 0o1777, 'old', /left as it was: a new file cannot take its place/],
])("another's input, for a plain user, in a folder that is %s", (_, mode, content, message) => {
  const file = scratch()('input', 'old');
  fs.chownSync(file, 1234, 5678);
  fs.chmodSync(file, 0o666);
  fs.chmodSync(dirname(file), mode);
  const source = (name: string) => JSON.stringify(resolve(import.meta.dirname, '../src', name));
  const program = `
    const { writeAtomically } = await import(${source('files/atomic-file.ts')});
    const { ReplacedInput } = await import(${source('files/replaced-input.ts')});
    const { en } = await import(${source('messages/en.ts')});
    process.setgid(4321);
    process.setuid(4321);
    const input = new ReplacedInput(process.argv[1], (warning) => console.log(warning(en)));
    await writeAtomically(input.file, (sink) => sink('new'), () => input).catch((error) => console.log(error.message));`;
  const args = ['--import', 'tsx', '--input-type=module', '-e', program, file];
  expect(String(spawnSync(process.execPath, args).stdout)).toMatch(message);
  expect([read(file), fs.readdirSync(dirname(file))]).toEqual([content, ['input']]);
});

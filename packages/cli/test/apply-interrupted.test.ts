import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { run } from '../src/program.ts';
import { scratch } from './run-cli.ts';

const copyOf = (number) => `200 ## $a Title\n996 #1 $d lA\\n${number} $f ${number}\n`;
const OLD = Array.from({ length: 6000 }, (_, at) => copyOf(at + 1)).join('\n');
const NEW = OLD.replace(/\$f (1|6000)\n/g, '$$f $1 $$p 4\n');
const EVENT = ['--event', 'edit', '--number', '1,6000', '--set', 'p=4'];

/** Kills its process just before the call that changes a file for the nth time. */
const killer = (nth) =>
  `data:text/javascript,${encodeURIComponent(`
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const handle = await fs.promises.open(process.execPath);
  let calls = 0;
  for (const owner of [fs, fs.promises, Object.getPrototypeOf(handle)])
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (!/^(writeFile|write|rename|sync|truncate|chmod|copyFile|unlink|link)(Sync)?$/.test(name)) continue;
      const real = owner[name];
      owner[name] = function (...args) {
        if (++calls === ${nth}) process.kill(process.pid, 'SIGKILL');
        return real.apply(this, args);
      };
    }
  syncBuiltinESMExports();
  await handle.close();`)}`;

test.skipIf(process.platform === 'win32')(
  'killed before any of its writes, apply leaves the old file or the new one',
  async () => {
    const file = scratch()('records.txt');
    const command = ['packages/cli/src/main.ts', 'apply', file, ...EVENT, '-o', file];
    const left = [];
    for (let status = null; status === null; ) {
      writeFileSync(file, OLD);
      const flags = ['--import', 'tsx', '--import', killer(left.length + 1)];
      [status] = await once(
        spawn(process.execPath, [...flags, ...command], { stdio: 'ignore' }),
        'exit',
      );
      left.push({ [OLD]: 'old', [NEW]: 'new' }[readFileSync(file, 'utf8')] ?? 'torn');
    }
    expect(left.join()).toMatch(/^(old,){3,}(new,)*new$/);
  },
  120_000,
);

test('a file that changes between two readings gives no result', async () => {
  const path = scratch();
  const file = path('records.txt', OLD);
  let said = '';
  // The warning comes after the events are judged, and before the records are read to be written.
  const stderr = new Writable({
    write(text, _, done) {
      if (said === '') appendFileSync(file, `\n${copyOf(0)}`);
      said += text;
      done();
    },
  });
  const args = [
    'apply',
    file,
    '--events',
    path('events', '1,edit,,f=1\n2,edit,,p=4'),
    '-o',
    path('out', 'kept'),
  ];
  const status = await run(args, { stdin: Readable.from([]), stdout: stderr, stderr });
  expect([status, readFileSync(path('out'), 'utf8')]).toEqual([2, 'kept']);
  expect(said).toContain('was changed by another program');
});

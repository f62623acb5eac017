import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from './run-cli.ts';

const copyOf = (number) => `200 ## $a Title\n996 #1 $d lA\\n${number} $f ${number}\n`;
const OLD = Array.from({ length: 1500 }, (_, at) => copyOf(at + 1)).join('\n');
const NEW = OLD.replace(/\$f (1|1500)\n/g, '$$f $1 $$p 4\n');
const EVENT = ['--event', 'edit', '--number', '1,1500', '--set', 'p=4'];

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
    const command = ['dist/cli.js', 'apply', file, ...EVENT, '-o', file];
    const left = [];
    for (let status = null; status === null; ) {
      writeFileSync(file, OLD);
      const flags = ['--import', killer(left.length + 1)];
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

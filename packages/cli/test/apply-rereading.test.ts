import { appendFileSync, readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { run } from '../src/program.ts';
import { scratch } from './run-cli.ts';

const copyOf = (number) => `200 ## $a Title\n996 #1 $d lA\\n${number} $f ${number}\n`;
const OLD = Array.from({ length: 3 }, (_, at) => copyOf(at + 1)).join('\n');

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

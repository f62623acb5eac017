import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { cli, sample, scratch } from './run-cli.ts';

const RECORD = '996 #1 $d n1 $f 01\n';

/** Runs a command line into a file called `name`. `LIST`, `EVENTS` and `PERSON` stand for more. */
async function write(command: string, name: string, input = RECORD) {
  const path = scratch();
  const more = {
    LIST: [path('list', '02\n')],
    EVENTS: [path('events', '01,write-off,20260101\n')],
    PERSON: [sample('cores.txt'), '--catalogue', sample('cores-serials.txt'), '--name', 'Koželj'],
  };
  const args = command.split(' ').flatMap((word) => more[word] ?? word);
  const result = await cli([...args, '-o', path(name)], input);
  return { ...result, written: existsSync(path(name)) ? readFileSync(path(name)) : undefined };
}

test.each([
  ['render', 'shelf.xlsx'],
  ['render', 'shelf.XLSX.gz'],
  ['render', 'shelf.csv'],
  ['render --format tsv', 'shelf.xlsx'],
  ['render --format tsv', 'shelf.json'],
  ['render --format text', 'shelf.json'],
  ['check', 'findings.html'],
  ['describe', 'record.xml'],
  ['sort', 'list.ods'],
  ['transliterate --to latin', 'text.docx'],
  ['stocktake --scanned LIST', 'report.docx'],
  ['bibliography PERSON', 'list.pdf'],
  ['convert --to text', 'records.xlsx'],
  ['apply --events EVENTS --format tsv', 'records.tsv'],
  ['labels --type zpl', 'labels.png'],
  ['inventory', 'book.mrc'],
])('%s -o %s is refused, and the file is named', async (command, name) => {
  expect(await write(command, name)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(name),
    written: undefined,
  });
});

test.each([
  ['render --copies', 'shelf.tsv', /^01\t1\n$/],
  ['render', 'shelf.JSON', /^\{"record":"1"/],
  ['check --for circulation', 'findings.jsonl', /^\{"record":"1"/],
  ['stocktake --scanned LIST', 'report.tsv', /^missing\t01\t/],
  ['bibliography PERSON', 'list.html', /^<!doctype html>/i],
])('%s -o %s takes its format from the ending', async (command, name, start) => {
  expect(String((await write(command, name)).written)).toMatch(start);
});

test('the ending before .gz counts', async () => {
  const { written } = await write('render --copies', 'shelf.tsv.gz');
  expect(String(gunzipSync(written))).toBe('01\t1\n');
});

test.each([
  ['render --copies --format tsv', 'shelf.txt', RECORD, '01\t1\n'],
  ['render --copies --format tsv', 'shelf.csv', RECORD, '01\t1\n'],
  ['render --copies --format tsv', 'shelf.2026', RECORD, '01\t1\n'],
  ['sort', 'list.tsv', 'II 10\nII 9\n', 'II 9\nII 10\n'],
  ['transliterate --to latin', 'page.html', '<p>Река</p>', '<p>Reka</p>'],
])('%s -o %s is no false promise', async (command, name, input, text) => {
  expect(String((await write(command, name, input)).written)).toBe(text);
});

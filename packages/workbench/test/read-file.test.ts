import { expect, test } from 'vitest';
import { CopyTable } from '../src/worker/copy-table.ts';
import { readFile } from '../src/worker/read-file.ts';
import { Task } from '../src/worker/task.ts';

const read = (text) =>
  readFile({ file: new Blob([text]), profile: {}, encoding: undefined }, new Task(() => {}));

test('a finding reaches its own copy, though records share an ID and copies have no number', async () => {
  const file = await read(`000 ## $x 5
996 #1 $d lA\\n1

000 ## $x 5
997 #1 $d lA\\n2 $o never
996 #1 $d lA\\n3
996 #1 $d lA\\n4 $o never
`);
  const { items } = new CopyTable(file).page({ query: '', at: 0, functions: [] });
  const dated = items.filter(({ findings }) =>
    findings.some(({ rule }) => rule === 'invalid-date'),
  );
  expect(dated.map(({ callNumber }) => callNumber)).toEqual(['A 2', 'A 4']);
});

test.each([
  [[], []],
  [['circulation'], ['996f', '9969']],
])('with %j on, a copy is asked for %j', async (functions, paths) => {
  const table = new CopyTable(await read('996 #1 $d lA\\n1\n'));
  const [{ findings }] = table.page({ query: '', at: 0, functions }).items;
  expect(findings.filter(({ path }) => path.startsWith('99')).map(({ path }) => path)).toEqual(
    paths,
  );
});

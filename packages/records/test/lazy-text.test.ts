import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRecord } from '../src/index.ts';
import { LineTextRecord } from '../src/text/record.ts';
import { field, inChunks, read, write } from './support.ts';

const often = (usual: string[], rare: string[]) =>
  fc.oneof(
    { weight: 25, arbitrary: fc.constantFrom(...usual) },
    { weight: 1, arbitrary: fc.constantFrom(...rare) },
  );

const value = often(
  ['Čaša', '12', 'lČ\\n5', 'now', 'Two  words ', ' x', '{dollar}', '[f] 1', '|a', ''],
  [
    '$',
    'US$5',
    '$b',
    'a‡b',
    '\u200b',
    'a\u200e',
    '\u00a0',
    '\u2028200 ## $a X',
    '\r',
    '{U+0061}b',
    '\x1b[0m',
  ],
);
const subfield = fc
  .tuple(often([...'adfx1345'], [...'69A=ч']), often([' '], ['', '\t']), value)
  .map((parts) => ` $${parts.join('')}`);
const line = fc
  .tuple(
    often(['100', '200', '700', '996', '998'], ['000', '001', '005', ' 996', '99', 'CAT', 'ID=']),
    often([' ##', ' #7', ' 1#', '  4', ' 0 ', '   '], ['#7', ' 7', '', ' □1']),
    fc.array(subfield, { minLength: 1, maxLength: 3 }),
  )
  .map(([tag, indicators, subfields]) => tag + indicators + subfields.join(''));
const heading = often(
  [
    '',
    '000 ## $x 7\n001 ## $a n\n',
    'LDR 00000nam##2200000###450#\n',
    '00751nam  2200193   450 \n',
    '00000     2200000   450 \n',
  ],
  ['ID=5\n', `LDR 00000nam${' '.repeat(16)}\n`, '12345 is no leader, this\n', 'A title\n', '\n'],
);
const record = fc
  .tuple(heading, fc.array(line, { minLength: 1, maxLength: 3 }), often(['\n\n'], ['\n', '\n\n\n']))
  .map(([first, lines, end]) => first + lines.join('\n') + end);
/** It fills the head, which is read in one piece. No later record fits into a chunk of 9 bytes. */
const FIRST = `000 ## $x 1\n200 ## $a ${'Č'.repeat(300)}\n\n`;
const file = fc
  .tuple(fc.array(record, { minLength: 1, maxLength: 4 }), fc.constantFrom('\n', '\r\n'))
  .map(([records, end]) => Buffer.from((FIRST + records.join('')).replaceAll('\n', end)));

async function outcome(records, findings) {
  const changed = records.map((old) =>
    createRecord([...old.fields.slice(1), field('996', ' 1', 'f9')], old),
  );
  const kept = (list) => write(list, 'text', { keepBytes: true }).then(String, String);
  return {
    findings,
    answers: records.map((one) => [one.id, one.value('200', 'a'), one.dataFields('996', '000')]),
    clones: structuredClone(records),
    same: await kept(records),
    changed: await kept(changed),
  };
}

it('a record that stays in its text reads, and is rewritten, as one read line by line', async () => {
  let lazy = 0;
  await fc.assert(
    fc.asyncProperty(file, async (bytes) => {
      const quick = await read(bytes, { encoding: 'utf-8' });
      const plain = await read(inChunks(bytes, 9), { encoding: 'utf-8' });
      lazy += quick.records.filter((one) => one instanceof LineTextRecord).length;
      expect(plain.records.some((one) => one instanceof LineTextRecord)).toBe(false);
      expect(await outcome(quick.records, quick.findings)).toEqual(
        await outcome(plain.records, plain.findings),
      );
    }),
  );
  expect(lazy).toBeGreaterThan(20);
});

it('a long record that proves unsound only in its last line is read all the same', async () => {
  const copies = '700 #1 $a A $4 070 $3 9\n996 #1 $f 1 $2 Shop $3 EUR 1,00 $9 5\n'.repeat(300);
  const { fields } = await read(`${FIRST}${copies}005 20240101\n\n`);
  expect(fields.map(({ length }) => length)).toEqual([2, 601]);
});

it('single spaces, which take a quick path, read as tabs do', async () => {
  const parts = fc.tuple(
    fc.constantFrom('##', '#7', '10'),
    fc.array(fc.constantFrom('$a', '$5', '$A', '$=', '$', 'now', 'US$5', '{dollar}', 'Č')),
  );
  await fc.assert(
    fc.asyncProperty(parts, async ([indicators, words]) => {
      const [spaces, tabs] = await Promise.all(
        [' ', '\t'].map(async (gap) => {
          const { fields, rules } = await read(['200', indicators, '$a', ...words].join(gap));
          return JSON.stringify([fields, rules]).replaceAll('\\t', ' ');
        }),
      );
      expect(spaces).toBe(tabs);
    }),
  );
});

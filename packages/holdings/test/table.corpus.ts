import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { TABLE } from '../src/table/table.ts';

const DISPLAYS: Record<string, string> = { Сигн1: 'part1', Сигн2: 'part2' };

test("the table has the cells of the manual's page, in its order", () => {
  const page =
    readFileSync(shared('manual/holdings-996-997-998.txt'), 'utf8').split('Легенда:')[0] ?? '';
  const printed = page
    .split('\n')
    .map((row) => row.replace('\\ D', '\\D').split('\t'))
    .filter(([name = '', shared998 = '']) => /^[-MEN]\//.test(shared998) && !name.startsWith('6'))
    .map(([name = '', h, l, m, s, notes = '', repeat998, repeatCopy, display = '']) => [
      name.split(' ')[0],
      h,
      l,
      m,
      s,
      notes.match(/\d/g)?.map(Number) ?? [],
      repeat998,
      repeatCopy,
      DISPLAYS[display.replace(/[. ]/g, '')] ?? display,
    ]);
  // The two rows that the page leaves blank are our reading.
  const ours = TABLE.filter((row) => row[9] !== 'links' && row[9] !== 'correctionFactor');
  expect(ours.map((row) => row.slice(0, 9))).toEqual(printed);
});

import { expect, test } from 'vitest';
import { record } from '../../../test/fields.ts';
import { describeRecord } from '../src/index.ts';

const COPY = record(
  '100 ## $h srp',
  '996 #5 $d lČ\\f2\\aЖИЦ $e ED\\D20200102 $h Naslov $n beleška $o 1.2.2020 $v c $2 Knjižara $3 5 дин. $Z ?',
);

function values(options) {
  return Object.fromEntries(
    describeRecord(COPY, options).holdings[0].values.map(({ path, value, meaning }) => [
      path.slice(3),
      meaning ? `${value} = ${meaning}` : value,
    ]),
  );
}

test("each value follows the table's display column", () => {
  expect(values({ subjectScript: 'cyrillic', locale: 'bg' })).toEqual({
    'd\\l': 'Ч',
    'd\\f': 'II',
    'd\\a': 'ŽIC',
    'e\\E': 'Д',
    'e\\D': '20200102 = 2020-01-02',
    h: 'Naslov',
    n: 'белешка',
    o: '1.2.2020 = 2020-02-01',
    v: 'c = дарение',
    2: 'Књижара',
    3: '5 din.',
    Z: '?',
  });
});

test.each([
  [{ subjectScript: 'latin', locale: 'bg' }, 'beleška', 'c = darenie'],
  [{ subjectScript: 'cyrillic' }, 'белешка', 'c = gift'],
  [
    { subjectScript: 'cyrillic', codes: { acquisitionMethod: { c: { label: 'poklon' } } } },
    'белешка',
    'c = поклон',
  ],
  [{}, 'beleška', 'c = gift'],
])('with %j', (options, n, v) => expect(values(options)).toMatchObject({ n, v }));

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'under indicator %i a redirection follows part 1',
  (indicator) => {
    expect(describeRecord(record(`996 #${indicator} $e ECD`)).holdings[0].values[0].value).toBe(
      indicator > 4 ? 'ЦД' : 'CD',
    );
  },
);

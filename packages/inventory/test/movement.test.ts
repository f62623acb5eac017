import { readRecords } from '@signatura/records';
import { describe, expect, test } from 'vitest';
import { buildMovement, formatMovementSummary } from '../src/index.ts';
import { bookOf, column, LIBRARY, movementOf, rules, values } from './books.ts';

const counts = (movement) =>
  ['opening', 'added', 'writtenOff', 'closing'].map((side) => movement[side].copies);
const entries = (rows) =>
  rows.map(({ number, date, inventoryNumbers }) => `${number} ${date} ${inventoryNumbers}`);
const KDBF = { stockBookEntry: { subfield: 'r', startsWith: 'КДБФ' } };

test("the sample's copy of 2019 that went on 30 November counts in 2026", async () => {
  const movement = await buildMovement(readRecords(LIBRARY), { year: 2026 });
  expect(formatMovementSummary(movement).split('\n')[2]).toBe('Written off: 1 copy; 5.60 BGN');
});

test('a period includes its first and its last day', async () => {
  const days = ['20260228', '20260301', '20260630', '20260701'];
  const copies = days.flatMap((day) => [
    `$f a${day} $o ${day}`,
    `$f w${day} $o 20200101 $q 9 $t ${day}`,
  ]);
  const movement = await movementOf(copies, { since: '1.3.2026', until: '2026-06-30' });
  expect(counts(movement)).toEqual([4, 2, 2, 4]);
  expect(entries(movement.deliveries)).toEqual([
    '2 2026-03-01 a20260301',
    '3 2026-06-30 a20260630',
  ]);
  expect(movement.writeOffs.map(({ number }) => number)).toEqual([2, 3]);
});

test('a reinstated copy is an addition of its own year, and earlier years do not change', async () => {
  const copy =
    '$f 1 $o 20200101 $3 EUR 5,00 $r Акт за отчисляване № 3/16.12.2024: физически изхабени';
  const before = [`${copy} $q 9 $t 20241216`];
  const after = [`${copy} $t 20260310 $r Отчислен 2024-12-16, възстановен 2026-03-10`];
  for (const year of [2020, 2024, 2025]) {
    expect(await movementOf(after, { year })).toEqual(await movementOf(before, { year }));
  }
  expect((await movementOf(after, { year: 2024 })).writeOffs).toMatchObject([
    { act: { number: '3', date: '2024-12-16' }, byReason: { worn: 1 } },
  ]);
  const movement = await movementOf(after, { year: 2026 });
  expect([counts(movement), values(movement.added)]).toEqual([[0, 1, 0, 1], ['5.00 EUR']]);
  expect(movement.deliveries).toMatchObject([{ date: '2026-03-10', reinstated: true }]);
});

// biome-ignore format: a case a line
test.each([
  ['$o 20260101', [0, 0, 0, 0], 1, ['missing-inventory-number']],
  ['$f 1', [0, 0, 0, 0], 1, ['1 missing-accession-date']],
  ['$f 1 $o 20200101 $q 9', [0, 0, 0, 0], 1, ['1 undated-write-off']],
  ['$f 1 $o 20260601 $q 9 $t 20260531', [0, 0, 0, 0], 1, ['1 write-off-too-early']],
  ['$f 1 $o 20200101 $q 9 $r Акт за отчисляване № 1/02.03.2026', [1, 0, 1, 0], 0, []],
  ['$f 1 $o 20200101 $r Отчислен ?, възстановен 2026-03-10', [1, 0, 0, 1], 0, ['1 unclear-reinstatement']],
  ['$f 1 $o 20260101 $3 free', [0, 1, 0, 1], 0, ['1 invalid-price']],
  ['$f 1 $o 20270101 $3 free', [0, 0, 0, 0], 0, []],
  ['$f 1 $o 20200101 $q 9 $t 20251231 $3 free', [0, 0, 0, 0], 0, []],
  ['$q 1', [0, 0, 0, 0], 0, []],
])('in 2026, %s gives %j, with %i apart', async (copy, balance, apart, found) => {
  const movement = await movementOf([copy], { year: 2026 });
  expect([counts(movement), movement.apart.list.length, rules(movement)]).toEqual([balance, apart, found]);
});

describe('entries', () => {
  const copies = [
    '$f 7 $o 20260301 $v a $1 m41\\q20260227 $2 Борса $3 EUR 30,00',
    '$f 8 $o 20260301 $1 m41',
    '$f 5 $o 20260301 $v a $1 m41\\q20260227 $2 Хеликон $3 EUR 4,00',
    '$f 9 $o 20260301 $v c $2 Иванов',
    '$f 4 $o 20260110 $v c $y g2\\h20260109',
    '$f 3 $o 20251230 $v c',
  ];

  test('a delivery is one day and one document, numbered from 1 each year', async () => {
    const { deliveries } = await movementOf(copies, { since: '20250101', until: '20261231' });
    expect(entries(deliveries)).toEqual([
      '1 2025-12-30 3',
      '1 2026-01-10 4',
      '2 2026-03-01 5',
      '3 2026-03-01 7,8',
      '4 2026-03-01 9',
    ]);
    expect(deliveries[3]).toMatchObject({
      supplier: 'Борса',
      document: { kind: 'invoice', number: '41', date: '2026-02-27' },
    });
  });

  test('the inventory book shows the same numbers when asked, whatever it selects', async () => {
    const heading = 'Номер и дата на вписването в КДБФ';
    const cells = async (options) =>
      column(await bookOf(copies, { layout: 'bg', ...options }), heading);
    expect(await cells({ from: '8' })).toEqual(['', '']);
    expect(await cells({ from: '8', fillStockBookEntry: true })).toEqual([
      '№ 3/01.03.2026',
      '№ 4/01.03.2026',
    ]);
  });

  test("a number that the library has recorded is kept, and is no other delivery's", async () => {
    const own = ['$f 1 $o 20260110', '$f 2 $o 20260201 $r КДБФ № 1/2026', '$f 3 $o 20260201'];
    const { deliveries } = await movementOf(own, { year: 2026, ...KDBF });
    expect(entries(deliveries)).toEqual(['2 2026-01-10 1', '1 2026-02-01 2,3']);
    const book = await bookOf(own, { layout: 'bg', fillStockBookEntry: true, ...KDBF });
    expect([...book.rows()].map((row) => row[6])).toEqual([
      '№ 2/10.01.2026',
      '№ 1/2026',
      '№ 1/01.02.2026',
    ]);
  });

  test('an act is one row, and copies with no act have a row for each day', async () => {
    const gone = (number: number, day: string, note = '') =>
      `$f ${number} $o 20200101 $q 9 $t ${day} ${note && `$r ${note}`}`.trim();
    const { writeOffs } = await movementOf(
      [
        gone(1, '20260505', 'Акт № 10/05.05.2026'),
        gone(2, '20260505', 'Акт № 9/05.05.2026'),
        gone(3, '20260506', 'Акт № 9/05.05.2026'),
        gone(4, '20260202'),
      ],
      { year: 2026, inventory: { writeOffAct: { subfield: 'r', startsWith: 'Акт' } } },
    );
    expect(entries(writeOffs)).toEqual(['1 2026-02-02 4', '2 2026-05-05 2,3', '3 2026-05-05 1']);
    expect(writeOffs[1].byReason).toEqual({ unknown: 2 });
  });
});

describe('the 28 counts', () => {
  async function placed(call: string, fields: string, options = {}) {
    const copy = `$f 1 $o 20260101 $d lD${call && `\\u${call}`}`;
    const movement = await movementOf(
      [copy],
      { year: 2026, layout: 'bg', ...options },
      fields || '200 0# $a T',
    );
    const { byKind, byContent, byLanguage, unplaced } = movement;
    return { ...byKind[0], ...byContent[0], ...byLanguage[0], lacks: unplaced[0]?.lacks };
  }

  // biome-ignore format: a case a line
  test.each([
    ['004.43', '', 'general'], ['159.9', '', 'philosophy'], ['2-1', '', 'religion'],
    ['37.01', '', 'social-sciences'], ['53+54', '', 'natural-sciences'], ['616-089', '', 'medicine'],
    ['621.3', '', 'technology'], ['641.5', '', 'technology'], ['635', '', 'agriculture'],
    ['792', '', 'art'], ['793.3', '', 'sport'], ['799', '', 'sport'],
    ['811.163.2(038)', '', 'linguistics'], ['808.67', '', 'linguistics'],
    ['94(497.2)"1876-1878"', '', 'history'], ['913(4)', '', 'geography'],
    ['821.163.2-31', '', 'fiction'], ['886.7–1', '', 'fiction'], ['821.111(73)-32', '', 'fiction'],
    ['821.163.2.09-31', '', 'literary-studies'], ['821.163.2(091)', '', 'literary-studies'],
    ['821.163.2-93', '', 'childrens-fiction'], ['821.163.2-31', '100 ## $e d', 'childrens-fiction'],
    ['821.163.2-31', '100 ## $e e', 'fiction'], ['59', '100 ## $e c', 'childrens-non-fiction'],
    ['59(02.053.2)', '', 'childrens-non-fiction'],
    ['821.163.2', '105 ## $f a', 'fiction'], ['', '105 ## $f g', 'fiction'], ['94', '105 ## $f i1', 'history'],
    ['82', '675 ## $a 821.111-2', 'fiction'], ['', '675 ## $c 61', 'medicine'], ['51', '675 ## $a 61', 'natural-sciences'],
    ['821.163.2', '', ''], ['821.163.2"1900-1950"', '', ''], ['6', '', ''], ['79', '', ''], ['', '100 ## $e c', ''],
  ])('%s with %j has the content %j', async (call, fields, content) => {
    expect((await placed(call, fields)).content).toBe(content);
  });

  test.each([
    ['fiction', '', 'fiction'],
    ['children', '59', 'childrens-non-fiction'],
    ['children', '82-1', 'childrens-fiction'],
  ])('a location of %s with the class %j is %s', async (assigned, call, content) => {
    const inventory = { contentByLocation: { д: assigned } };
    expect((await placed(call, '', { inventory })).content).toBe(content);
  });

  // biome-ignore format: a case a line
  test.each([
    ['$b a $c m', 'books'], ['$b a $c s', 'periodicals'], ['$b k $c m', 'graphics'], ['$b e $c m', 'maps'],
    ['$b c $c m', 'scores'], ['$b j $c m', 'gramophone-records'], ['$b j $c m\n215 ## $a 1 CD', 'other'],
    ['$b g $c m', 'slides'], ['$b g $c m\n215 ## $a 1 видеокасета', 'other'], ['$b l $c s', 'other'], ['$c m', ''],
  ])('001 %j is of the kind %j', async (label, kind) => {
    expect((await placed('', `001 ## ${label}`)).kind).toBe(kind);
  });

  test.each([
    ['bul', 'bulgarian'],
    ['rus $a bul', 'russian'],
    ['eng', 'other'],
    ['und', ''],
  ])('101a %s is the language %j', async (code, language) => {
    expect((await placed('', `101 0# $a ${code}`)).language).toBe(language);
  });

  test('a copy that cannot be placed is listed with what it lacks for the layout', async () => {
    expect((await placed('82', '101 0# $a bul')).lacks).toEqual(['kind', 'content']);
    expect((await placed('82', '', { layout: 'general' })).lacks).toBeUndefined();
    expect((await placed('', '', { layout: 'general' })).lacks).toEqual(['class']);
  });
});

test.each([
  [{}, /Give "year", or both/],
  [{ since: '20260101' }, /Give "year", or both/],
  [{ year: 26 }, /four digits/],
  [{ year: 2026, until: '20260630' }, /not both/],
  [{ since: '20260230', until: '20260630' }, /"since" is "20260230"/],
  [{ since: '20260701', until: '20260630' }, /Swap/],
  [{ year: 2026, layout: 'rs' }, /no layout "rs"/],
  [{ year: 2026, contentByLocation: { D: 'kids' } }, /"kids" for D/],
])('%j is refused', async (options, message) => {
  await expect(movementOf([], options)).rejects.toThrow(message);
});

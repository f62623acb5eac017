import { createRecord } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { field, line, record } from '../../../test/fields.ts';
import { checkRecords } from '../src/index.ts';
import { Assigner } from '../src/receiving/assigner.ts';

const STOCK = [
  record('996 #7 $d lM\\n101 $f 0007', '996 #7 $d lM\\n101\\da $f 0008'),
  record('996 #8 $d lZ\\u821\\aVAZOV I.\\5Pod $f 0041'),
];
const BOOK = ['100 ## $h bul', '200 0# $a Тютюн', '675 ## $a 821-31', '700 #1 $a Димов $b Димитър'];

function assigned(title, lines, stock = STOCK, options = {}) {
  const book = record(...title);
  const results = new Assigner([...stock, book], options).assign(book, lines.map(field));
  const doubts = results.flatMap(({ findings }) => findings.map(({ path }) => path));
  return [...results.map((result) => line(result.field)), ...doubts];
}

test('a new title is shelved in the way of its location, and its further copies get marks', () => {
  expect(
    assigned(BOOK, ['996 ## $d lZ', '996 ## $d lM', '996 ## $d lZ $v c', '996 ## $d lZ']),
  ).toEqual([
    '996 #8 $d lZ\\u821-31\\aDIMOV D.\\5Tjutjun $f 0042',
    '996 #7 $d lM\\n102 $f 0043',
    '996 #8 $d lZ\\u821-31\\aDIMOV D.\\5Tjutjun\\da $f 0044 $v c',
    '996 #8 $d lZ\\u821-31\\aDIMOV D.\\5Tjutjun\\db $f 0045',
  ]);
});

// biome-ignore format: a row a line
test.each([
  ['follows the title', ['996 #3 $d lČ\\f2\\n5 $f 1', '996 #3 $d lČ\\f2\\n5\\da $f 2'], '996 ## $v a', ['996 #3 $d lČ\\f2\\n5\\db $f 0042 $v a']],
  ['takes no mark of a copy that is gone', ['996 #3 $d lČ\\n5 $q 9'], '996 ## $v a', ['996 #3 $d lČ\\n5\\da $f 0042 $v a']],
  ['prefers a copy that is held', ['996 #3 $d lČ\\n5 $q 9', '996 #1 $d lD\\n6'], '996 ## $f 9', ['996 #1 $d lD\\n6\\da $f 9']],
  ['counts in Cyrillic', [...'абвг'].map((mark) => `996 #7 $d lČ\\n5\\d${mark}`), '996 ## $f 9', ['996 #7 $d lČ\\n5\\dд $f 9']],
  ['knows a location in either script', ['996 #7 $d lČ\\n5'], '996 ## $d lЧ $f 9', ['996 #7 $d lЧ\\n5\\da $f 9']],
  ['is the first of its volume', ['996 #7 $d lČ\\n5\\x1'], '996 ## $d lČ\\x2 $f 9', ['996 #7 $d lČ\\n5\\x2 $f 9']],
  ['is the one volume that there is', ['996 #7 $d lČ\\n5\\x1'], '996 ## $f 9', ['996 #7 $d lČ\\n5\\x1\\da $f 9']],
  ['does not guess its volume', ['996 #7 $d lČ\\n5\\x1', '996 #7 $d lČ\\n5\\x2'], '996 ## $f 9', ['996 #7 $d lČ\\n5 $f 9', '996d\\x']],
  ['says that it chose a place', ['996 #7 $d lČ\\n5', '996 #7 $d lD\\n6'], '996 ## $f 9', ['996 #7 $d lČ\\n5\\da $f 9', '996d']],
  ['keeps text that has no codes', ['996 #7 $d lČ\\n5'], '996 ## $d Ч II 5 $f 9', ['996 ## $d Ч II 5 $f 9']],
  ['of a serial has its own year', ['997 07 $d lČ\\n5\\s2025 $k 2025'], '997 0# $f 9 $k 2026', ['997 07 $d lČ\\n5\\s2026 $f 9 $k 2026']],
  ['of a volume may lack an issue', ['997 07 $c 1 $d lČ\\n5\\s2025 $k 2025 $m 1-4'], '997 0# $f 9 $k 2025 $m 1-3', ['997 07 $c 2 $d lČ\\n5\\s2025\\da $f 9 $k 2025 $m 1-3']],
  ['of a year is no copy of its other half', ['997 07 $d lČ\\n5\\s2025 $k 2025 $m 1-6'], '997 0# $f 9 $k 2025 $m 7-12', ['997 07 $d lČ\\n5\\s2025 $f 9 $k 2025 $m 7-12']],
  ['of a volume asks for the identifier of the first', ['997 07 $d lČ\\n5\\s2025 $k 2025'], '997 0# $f 9 $k 2025', ['997 07 $c 2 $d lČ\\n5\\s2025\\da $f 9 $k 2025', '997c']],
  ['of a volume may spell its number otherwise', ['997 07 $c 1 $d lČ\\n5\\s2025 $j God. 5 $k 2025 $m br. 1-4'], '997 0# $f 9 $j 5 $k 2025 $m 1-4', ['997 07 $c 2 $d lČ\\n5\\s2025\\da $f 9 $j 5 $k 2025 $m 1-4']],
  ['of a volume may name no issues', ['997 07 $c 1 $d lČ\\n5\\s2025 $j 5 $k 2025 $m 1-4'], '997 0# $f 9 $k 2025', ['997 07 $c 2 $d lČ\\n5\\s2025\\da $f 9 $k 2025']],
  ['of a half joins the first copy of its year', ['997 07 $c 1 $d lČ\\n5\\s2025 $k 2025 $m 1-6'], '997 0# $f 9 $k 2025 $m 7-12', ['997 07 $c 1 $d lČ\\n5\\s2025 $f 9 $k 2025 $m 7-12']],
  ['of a volume has a copy identifier', ['997 07 $c 1 $d lČ\\n5\\s2025 $k 2025'], '997 0# $f 9 $k 2025', ['997 07 $c 2 $d lČ\\n5\\s2025\\da $f 9 $k 2025']],
])('a further copy %s', (_, copies, arrival, expected) => {
  expect(assigned([...BOOK, ...copies], [arrival])).toEqual(expected);
});

test('what a later row brings is not given to an earlier one', () => {
  expect(assigned(BOOK, ['996 ## $v a', '996 #7 $d lM\\n300\\da $f 0042', '996 ## $v a'])).toEqual([
    '996 #7 $d lM\\n300 $f 0043 $v a',
    '996 #7 $d lM\\n300\\da $f 0042',
    '996 #7 $d lM\\n300\\db $f 0044 $v a',
  ]);
});

test('a copy with no location goes where most stand, with a warning', () => {
  expect(assigned(BOOK, ['996 ## $v a'])).toEqual(['996 #7 $d lM\\n102 $f 0042 $v a', '996d\\l']);
});

test('an empty library starts from 1, by its profile', () => {
  const receiving = { inventoryPrefix: 'D-', sublocation: 'D', indicator: 7 };
  expect(assigned(BOOK, ['996 ## $v a', '996 ## $v a'], [], { receiving })).toEqual([
    '996 #7 $d lD\\n1 $f D-1 $v a',
    '996 #7 $d lD\\n1\\da $f D-2 $v a',
  ]);
});

test('a number that ends in a year counts before it, and an old year is warned of', () => {
  const stock = [record('996 #1 $d n1 $f 8/2025', '996 #1 $d n1\\da $f 9/2025')];
  expect(assigned(BOOK, ['996 ## $o 20251230', '996 ## $o 20260105'], stock)).toEqual([
    '996 #1 $d n2 $f 10/2025 $o 20251230',
    '996 #1 $d n2\\da $f 11/2025 $o 20260105',
    '996f',
  ]);
});

test('800 copies of a textbook, and then one more, all differ', () => {
  const first = assigned(BOOK, Array(800).fill('996 ## $d lM'));
  const all = [...first, ...assigned([...BOOK, ...first], ['996 ## $d lM'])];
  expect(new Set(all.map((text) => text.split(' $')[1])).size).toBe(801);
});

test('whatever arrives, no number or call number is given twice', async () => {
  const row = fc.constantFrom(
    '$v a',
    '$d lM',
    '$d lZ',
    '$d lM\\f2',
    '$d lm\\x2',
    '$d lZ\\u5',
    '$d lN',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(row, { minLength: 1, maxLength: 5 }), { maxLength: 6 }),
      async (titles) => {
        const assigner = new Assigner(STOCK);
        const made = titles.map((rows) => {
          const book = record(...BOOK);
          const results = assigner.assign(
            book,
            rows.map((text) => field(`996 ## ${text}`)),
          );
          return createRecord([...book.fields, ...results.map((result) => result.field)]);
        });
        const { findings } = await checkRecords([...STOCK, ...made], { only: 'holdings' });
        expect(findings).toEqual([]);
      },
    ),
    { numRuns: 60 },
  );
});

/** The call number and the doubts of each title, as one delivery gives them. */
function delivered(titles, options = {}) {
  const books = titles.map((title) =>
    record('100 ## $h bul', `200 0# $a ${title}`, '675 ## $a 821', '700 #1 $a Вазов $b Иван'),
  );
  const assigner = new Assigner([...STOCK, ...books], options);
  return books.map((book) => {
    const [{ field: given, findings }] = assigner.assign(book, [field('996 ## $d lZ')]);
    const doubts = findings.map(({ message }) => /more words|the same call/.exec(message)?.[0]);
    return [given.subfields[0].value.replace('\\u821\\aVAZOV I.', ''), ...doubts].join(' ! ');
  });
}

test('the volumes of a work get their numbers', () => {
  const titles = [
    'Съчинения $h 1',
    'Съчинения $h Т. 2 $i Разкази 1881',
    'Съчинения. Т. 3',
    'Съчинения, том IV',
    'Съчинения $h т. 5, ч. 2',
  ];
  expect(delivered(titles)).toEqual(
    ['1', '2', '3', 'IV', '5.2'].map((volume) => `lZ\\x${volume}\\5Săčinenija`),
  );
  expect(delivered(['Том Сойер', 'Зала 6'])).toEqual(['lZ\\5Tom', 'lZ\\5Zala']);
});

test('no two titles get one call number in silence', () => {
  expect(delivered(['Под нашето небе', 'Под нашето слънце', 'Немили', 'Немили'])).toEqual([
    'lZ\\5Pod našeto ! more words',
    'lZ\\5Pod našeto slănce ! more words',
    'lZ\\5Nemili',
    'lZ\\5Nemili ! the same call',
  ]);
  expect(delivered(['Едно', 'Две'], { receiving: { titleWords: 0 } })).toEqual([
    'lZ',
    'lZ ! the same call',
  ]);
});

test('a running number that waits for its format is given to no other title', () => {
  const shelf = (...numbers) => numbers.map((number) => record(`996 #7 $d lM\\${number}`));
  const next = (stock) => assigned(BOOK, ['996 ## $d lM\\f2 $f 9'], stock)[0];
  expect(next(shelf('f2\\n1', 'f2\\n2', 'n3'))).toBe('996 #7 $d lM\\f2\\n4 $f 9');
  expect(next(shelf('f2\\n1', 'n1', 'n2', 'n3'))).toBe('996 #7 $d lM\\f2\\n2 $f 9');
});

import { readFileSync } from 'node:fs';
import { readCopies } from '@signatura/holdings';
import { createRecord, readRecords } from '@signatura/records';
import { describe, expect, test } from 'vitest';
import { copy, record } from '../../../test/fields.ts';
import { suggestCallNumber } from '../src/index.ts';

async function sample(name) {
  const all = [];
  const bytes = readFileSync(new URL(`../../../samples/${name}`, import.meta.url));
  for await (const item of readRecords(bytes)) all.push(item);
  return all;
}
const bare = ({ fields }) => createRecord(fields.filter(({ tag }) => tag < '996'));
const paths = ({ findings }) => findings.map(({ path }) => path);
const ANDRIC = ['101 0# $a srp', '200 0# $a Prokleta avlija', '700 #1 $a Andrić $b Ivo'];

describe("the manual's examples", async () => {
  const manual = await sample('manual.txt');

  test.each([
    [3, '821-1A-Ž', 'RACIN K.', 'Poetski'],
    [4, '821.163.4.09', 'PRELEVIĆ R.', 'Andrić'],
    [5, '372', 'ŽIC J.', 'Igra'],
  ])('%d, from its class alone', (number, udc, author, title) => {
    expect(suggestCallNumber(bare(manual[number - 1]), { udc }).callNumber).toEqual({
      udc,
      author,
      title,
    });
  });

  test.each([
    [3, 'Ч по 821-1А-Ж РАЦИН К. Поетски'],
    [4, 'Č dl 821.163.4.09 ПРЕЛЕВИЋ Р. Андрић'],
    [5, 'Č pr 372 ŽIC J. Igra brojeva'],
  ])('%d, in the style of its own copy', (number, display) => {
    const { udc, internalMark } = readCopies(manual[number - 1])[0].callNumber;
    expect(suggestCallNumber(manual[number - 1], { udc, internalMark })).toMatchObject({
      display,
      findings: [],
    });
  });
});

test("the sample's open-access books get their author and the first word of their title", async () => {
  const library = await sample('library.txt');
  const open = library.filter((item) => readCopies(item)[0].callNumber.udc);
  expect(open.length).toBeGreaterThan(15);
  for (const item of open) {
    const [{ callNumber: own, field }] = readCopies(item);
    const copies = library.filter((other) => other !== item).flatMap(readCopies);
    const receiving = { titleWords: 1 };
    const { sublocation, udc } = own;
    const made = suggestCallNumber(bare(item), { sublocation, udc, copies, receiving });
    expect(made.callNumber).toEqual({
      sublocation,
      udc,
      author: own.author,
      title: own.title.split(' ')[0],
    });
    if (sublocation !== 'Č') expect(made.indicator).toBe(Number(field.indicator2));
  }
});

// biome-ignore format: a row a line
test.each([
  [['200 1# $a Dvorec Ravne'], 'DVOREC', 'Ravne'],
  [['200 1# $a Bančni vestnik', '701 #1 $a Novak $b Ana'], 'BANČNI', 'vestnik'],
  [['200 0# $a Zbornik', '701 #1 $a Novak $b Ana'], 'NOVAK A.', 'Zbornik'],
  [['101 0# $a und', '200 0# $a The murder', '700 #1 $a Christie $b Agatha'], 'CHRISTIE A.', 'Murder'],
  [['101 0# $a slv', '200 0# $a Le vkup', '700 #1 $a Klopčič $b Mile'], 'KLOPČIČ M.', 'Le'],
  [['200 0# $a В полите на Витоша', '700 #1 $a Яворов $b Пейо'], 'ЯВОРОВ П.', 'В полите'],
  [['200 1# $a Biblija'], 'BIBLIJA', undefined],
  [['200 0# $a #The #rise of Rome', '700 #1 $a Everitt $b Anthony'], 'EVERITT A.', 'Rise'],
  [['200 1# $a \u0098Der \u009cgroße Duden'], 'GROSSE', 'Duden'],
  [['101 0# $a fre', "200 0# $a L'étranger", '700 #1 $a Camus $b Albert'], 'CAMUS A.', 'Étranger'],
  [['101 0# $a eng', '200 0# $a Die trying', '700 #1 $a Child $b Lee'], 'CHILD L.', 'Die'],
  [['200 0# $a „Ние, врабчетата“', '700 #1 $a Радичков, Йордан'], 'РАДИЧКОВ Й.', 'Ние'],
  [['200 0# $a *C++ za sve', '700 #1 $a Kraus $b Ljubiša'], 'KRAUS Lj.', 'C++'],
  [['100 ## $h bul', '200 0# $a Hobit', '101 0# $a bul', '700 #1 $a Jakov $b Jurij'], 'JAKOV Ju.', 'Hobit'],
  [['200 0# $a Izveštaj', '710 02 $a Narodna banka Srbije'], 'NARODNA', 'Izveštaj'],
  [['200 0# $a TCP\\IP', '700 #0 $a Elin Pelin'], 'ELIN PELIN', 'TCP'],
  [['100 1# $a Austen, Jane, $d 1775-1817.', '245 14 $a The Watsons /'], 'AUSTEN J.', 'Watsons'],
])('%j', (lines, author, title) => {
  expect(suggestCallNumber(record(...lines), { udc: '8' }).callNumber).toEqual({ udc: '8', author, title });
});

describe('the style', () => {
  const shelf = (line) => ({
    udc: '821',
    sublocation: 'Z',
    copies: [copy(line), copy('996 #1 $d lM\\n1')],
  });

  test.each([
    ['996 #2 $d lZ\\u37\\aHOZJAN, D.\\5Model', 'Z 821 ANDRIĆ, I. Prokleta'],
    ['996 #4 $d lZ\\u37\\aJACOB S', 'Z 821 АНДРИЋ И'],
    ['996 #8 $d lз\\u37\\aРацин\\5Бели мугри', 'З 821 Андрић Проклета авлија'],
  ])('follows %s', (line, display) => {
    expect(suggestCallNumber(record(...ANDRIC), shelf(line))).toMatchObject({
      display,
      findings: [],
    });
  });

  test('is that of the profile before that of the copies, and of the location before all', () => {
    const receiving = { indicator: 2, authorStyle: 'SURNAME', locations: { З: { indicator: 8 } } };
    const options = { ...shelf('996 #4 $d lZ\\u37\\aHOZJAN, D.\\5Model'), receiving };
    expect(suggestCallNumber(record(...ANDRIC), options).display).toBe('З 821 АНДРИЋ Проклета');
  });

  test('never makes up an author mark', () => {
    const made = suggestCallNumber(record(...ANDRIC), shelf('996 #8 $d lZ\\u886.7\\aГ 13'));
    expect([made.display, paths(made)]).toEqual(['З 821', ['996d\\a']]);
  });

  test('keeps in Cyrillic a word that would not come back from Latin', () => {
    const book = record('101 0# $a srp', '200 0# $a Конјугат', '700 #1 $a Илић $b Ана');
    const made = suggestCallNumber(book, {
      udc: '5',
      indicator: 8,
      receiving: { storeIn: 'latin' },
    });
    expect(made.callNumber.author).toBe('ILIĆ A.');
    expect(made.display).toBe('5 ИЛИЋ А. Конјугат');
  });
});

describe('a foreign title', () => {
  const AUSTEN = ['200 0# $a Pride and prejudice', '700 #1 $a Austen $b Jane'];

  // biome-ignore format: a row a line
  test.each([
    ['eng', { receiving: { indicator: 8 } }, 6, []],
    ['eng', { receiving: { indicator: 4, storeIn: 'cyrillic' } }, 2, []],
    ['und', { receiving: { indicator: 8 }, defaultLanguage: 'bg' }, 6, []],
    ['und', { receiving: { indicator: 8 } }, 8, ['996/2']],
    ['eng', { indicator: 8 }, 8, []],
  ])('in %s with %j gets %d', (language, options, indicator, doubts) => {
    const made = suggestCallNumber(record(`101 0# $a ${language}`, ...AUSTEN), { ...options, udc: '8' });
    expect([made.indicator, made.callNumber.author, paths(made)]).toEqual([indicator, 'AUSTEN J.', doubts]);
  });
});

describe('the class', () => {
  const book = record(...ANDRIC, '675 ## $a 821.163.41-31 $b 821 $c 821.163.41');

  test('is the one that the profile names', () => {
    const made = suggestCallNumber(book, { receiving: { indicator: 2, classFrom: 'b' } });
    expect([made.callNumber.udc, paths(made)]).toEqual(['821', []]);
  });

  test('is 675c otherwise, with a word about the others', () => {
    const { callNumber, findings } = suggestCallNumber(book, { indicator: 2 });
    expect(callNumber.udc).toBe('821.163.41');
    expect(findings).toMatchObject([
      { rule: 'undecided', message: expect.stringContaining('821, 821.163.41-31') },
    ]);
  });

  test('is asked for when the record has none', () => {
    expect(paths(suggestCallNumber(record(...ANDRIC), { indicator: 2 }))).toEqual(['996d\\u']);
  });
});

describe('a running number', () => {
  const formats = [{ format: '3' }, { format: '1', upTo: 20 }, { format: '2', upTo: 25 }];
  const copies = ['f1\\n0040', 'fII\\n12.346', 'f2\\n900a'].map((text) =>
    copy(`996 #1 $d lM\\${text}`),
  );

  test.each([
    ['20 cm', 'M I 0041'],
    ['20,5 см', 'M II 12347'],
    ['18 x 30 cm', 'M I 0041'],
    ['19-24 cm', 'M II 12347'],
    ['8° (210 mm)', 'M II 12347'],
    ['31', 'M III 1'],
  ])('at %s is %s', (size, display) => {
    const made = suggestCallNumber(record(...ANDRIC, `215 ## $d ${size}`), {
      copies,
      receiving: { formats },
    });
    expect(made).toMatchObject({ display, indicator: 1, findings: [] });
  });

  test.each([
    ['8°', { formats }],
    ['21 cm', {}],
  ])('with no format for %s is above those of all formats', (size, receiving) => {
    const made = suggestCallNumber(record(...ANDRIC, `215 ## $d ${size}`), { copies, receiving });
    expect([made.display, paths(made)]).toEqual(['M 12347', ['996d\\f']]);
  });

  test('is not guessed without the other copies', () => {
    const made = suggestCallNumber(record(...ANDRIC), { sublocation: 'M', indicator: 1 });
    expect([made.display, paths(made)]).toEqual(['M', ['996d\\n']]);
  });
});

test('misuse is refused', () => {
  expect(() => suggestCallNumber({})).toThrow(/takes a record/);
  expect(() => suggestCallNumber(record(...ANDRIC), { indicator: 9 })).toThrow(/1 to 8/);
  expect(() => suggestCallNumber(record(...ANDRIC), { udc: 821 })).toThrow(/as a string/);
});

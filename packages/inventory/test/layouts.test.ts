import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { formatInventorySummary } from '../src/index.ts';
import { MESSAGES } from '../src/messages/index.ts';
import { bookOf, column, entered, fileOf, sampleBook } from './books.ts';

const rowOf = (book, number: string) => [...book.rows()].find((row) => row.includes(number));

test("bg has the ordinance's ten columns", async () => {
  const book = await sampleBook({
    layout: 'bg',
    writeOffAct: { subfield: 'r', startsWith: 'Акт' },
  });
  expect(book.headings.join(' | ')).toBe(
    'Дата на вписването | Инвентарен номер | Отметки за проверките | Автор и заглавие, том или част | Година на издаването | Цена | Номер и дата на вписването в КДБФ | Сигнатура | Номер и дата на акта за отчисляване | Забележка',
  );
  expect(rowOf(book, '0000002')?.join('|')).toBe(
    '2019-01-14|0000002||Вазов, Иван. Под игото|1980|3.20 BGN||З 821.163.2-31 ВАЗОВ И. Под игото а|№ 3/16.12.2024|Отчислен на 16.12.2024.',
  );
});

test.each([
  ['no source', undefined, '', 'КДБФ: 4/2024; КДБФа'],
  ['notes that start with a word', { subfield: 'r', startsWith: 'KDBF' }, '4/2024', 'КДБФа'],
  ['a subfield with sub-elements', { subfield: 'y' }, '12 / 10.01.2024', 'КДБФ: 4/2024; КДБФа'],
])('the stock-book entry from %s', async (_, stockBookEntry, cell, note) => {
  const book = await bookOf(entered('$r КДБФ: 4/2024 $r КДБФа $y g12\\h20240110'), {
    layout: 'bg',
    stockBookEntry,
  });
  expect([
    ...column(book, 'Номер и дата на вписването в КДБФ'),
    ...column(book, 'Забележка'),
  ]).toEqual([cell, note]);
});

test.each([
  [
    'monographs',
    '0000018',
    '0000018|2021-11-01|Андрић, Иво|На Дрини ћуприја||Београд|Просвета|1981|броширано|21 cm|поклон|8.00 BGN|Č II 104|',
  ],
  [
    'serials',
    '0000025',
    '0000025|2024-01-15|Български език|списание на Института за български език|София|Бугарска|Год. 70|2023|кн. 1-4|4|24 см|повезано|куповина|40.00 BGN|Ч п II 109\\2023|',
  ],
])("rs has the rulebook's columns for %s", async (only, number, row) => {
  expect(rowOf(await sampleBook({ layout: 'rs', only }), number)?.join('|')).toBe(row);
});

test('full, the default, shows every stored value in a column of its own', async () => {
  const codes = {
    c: '',
    d: 'lfnsxdiua5',
    e: 'ED',
    g: 'tocr',
    h: '',
    i: '',
    m: '',
    n: '',
    p: '',
    q: '',
    r: '',
    s: '',
    t: '',
    u: '',
    v: '',
    w: '',
    x: 'beX',
    y: 'gh',
    z: 'jkZ',
    0: 'SGC',
    1: 'mq',
    2: '',
    3: '',
    4: '',
    5: '',
    6: '',
    7: '12',
    8: '34',
    9: '',
  };
  const paths: string[] = [];
  const mark = (path: string) => `v${paths.push(path) - 1}`;
  const stored = Object.entries(codes).map(([code, elements]) => {
    const parts = [...elements].map((element) => element + mark(`${code}\\${element}`));
    return `$${code} ${parts.join('\\') || mark(code === 'm' ? '996m' : code)}`;
  });
  const book = await bookOf(entered(stored.join(' ')));
  const [row] = book.rows();
  const cells = paths.map(
    (path) => row[book.headings.findIndex((one) => one.endsWith(`(${path})`))],
  );
  expect(cells).toEqual(paths.map((_, at) => `v${at}`));
  expect(column(book, 'Other subfields')).toEqual(['']);
  expect(new Set(book.headings).size).toBe(book.headings.length);
});

test('full keeps repeats, and what the table does not allow', async () => {
  const book = await bookOf(entered('$1 m1 $1 m2\\q20240102 $v a $v c $A new', '$d lČ\\qodd'));
  expect(column(book, 'Invoice number (1\\m)')).toEqual(['1; 2', '']);
  expect(column(book, 'Invoice date (1\\q)')).toEqual(['; 2024-01-02', '']);
  expect(column(book, 'Other subfields')).toEqual(['$v c $A new', '$d lČ\\qodd']);
});

test("a profile's columns have its language and its code labels, and gain the remarks", async () => {
  const columns = [
    { value: 'f', heading: 'Бр.' },
    { value: 'acquisitionMethod' },
    { value: 's' },
    { value: '200a' },
  ];
  const codes = { binding: { b: { label: 'меки' } } };
  const book = await bookOf(entered('$v c $s b'), { columns, codes, bookLanguage: 'sr' });
  expect(book.headings).toEqual(['Бр.', 'Начин набавке', 'Повез (s)', '200a', 'Примедбе']);
  expect([...book.rows()]).toEqual([['1', 'поклон', 'меки', 'Title', '']]);
});

test.each([
  [{ layout: 'mk' }, /no layout "mk"/],
  [{ layout: 'custom' }, /needs "columns"/],
  [{ columns: [{ value: 'titel' }] }, /cannot show "titel"/],
  [{ layout: 'bg', writeOffAct: { subfield: 'rr' } }, /"rr" is no subfield/],
  [{ csvSeparator: '|' }, /"csvSeparator"/],
  [{ only: 'maps' }, /"only"/],
])('%j is refused', async (options, message) => {
  await expect(bookOf([], options)).rejects.toThrow(message);
});

test('a call number keeps a piece that has no code', async () => {
  const book = await bookOf(entered('$d lČ\\n12\\?rest', '$d Č II 5'), { layout: 'bg' });
  const [withRest, uncoded] = column(book, 'Сигнатура');
  expect(withRest).toMatch(/^Č 12 .*rest$/);
  expect(uncoded).toBe('Č II 5');
});

test.each([
  [undefined, 'dar od *Oxford; повез'],
  ['cyrillic', 'дар од Oxford; повез'],
  ['latin', 'dar od Oxford; povez'],
])('notes follow the script of subject headings: %s', async (subjectScript, shown) => {
  const copies = entered('$r dar od *Oxford $r повез $n dar od *Oxford $n повез $9 ab12');
  const columns = ['note', 'r', 'n', '9'].map((value) => ({ value }));
  const book = await bookOf(copies, { columns, subjectScript });
  expect([...book.rows()]).toEqual([[shown, shown, shown, 'ab12']]);
});

test("full tells a note's own semicolon from the joint between two notes", async () => {
  const book = await bookOf(entered('$n a; b $n c'));
  expect(column(book, 'Holdings note (n)')).toEqual(['a;\u00a0b; c']);
});

test('a book selected by dates says that it covers only the copies entered then', async () => {
  const book = await sampleBook({ since: '2026-01-01', until: '31.12.2026' });
  const sentence = 'covers only the copies entered from 2026-01-01 up to 2026-12-31.';
  expect(formatInventorySummary(book)).toContain(sentence);
  expect(strFromU8(unzipSync(await fileOf(book, 'xlsx'))['xl/worksheets/sheet2.xml'])).toContain(
    sentence,
  );
  expect(formatInventorySummary(await sampleBook())).not.toContain('covers only');
});

test('a column shows the same alone as beside all the others', async () => {
  const names = Object.keys(MESSAGES.en.headings).filter((name) => !/^(note|remarks)$/.test(name));
  const copies = [...entered(''), '997 01 $f 2 $o 20240101'];
  const fields = `011 ## $e 0005-4283\n102 ## $a bgr\n200 0# $a T $e S $h V
210 ## $a P $c C $d 1980\n215 ## $d 21 cm\n700 #1 $a A`;
  const rowsOf = async (...values: string[]) => [
    ...(await bookOf(copies, { columns: values.map((value) => ({ value })) }, fields)).rows(),
  ];
  const all = await rowsOf(...names);
  for (const [at, name] of names.entries()) {
    expect((await rowsOf(name)).map(([cell]) => cell)).toEqual(all.map((row) => row[at]));
  }
  for (const cell of ['A. T. V', 'S', 'P', 'C', '1980', '21 cm', '0005-4283', 'Bulgaria']) {
    expect(all[0]).toContain(cell);
  }
});

import { readRecords } from '@signatura/records';
import { describe, expect, test } from 'vitest';
import { itemsTable, openCollection } from '../../src/index.ts';
import { copyLines, imported, line } from './support.ts';

const LIBRARY = `000 ## $x 1
200 0# $a Под игото
210 ## $d 1980
700 #1 $a Вазов $b Иван
996 #7 $d lČ\\f2\\n101 $f 0041 $o 20190114 $v e $3 BGN 3,20`;

async function importInto(into, rows, options = {}) {
  const result = await imported(rows, { ...options, into });
  expect(into.apply(result.change).accepted).toBe(true);
  return result;
}

describe('into a collection', () => {
  const SHEET = [
    'No.;Author;Title;Year;Price',
    '42;Ivan Vazov;Pod igoto;1980;4',
    '43;Talev, D.;Ilinden;1953;5',
  ];

  test('rows join the record that is there, once, in one step of undo', async () => {
    const library = await openCollection(LIBRARY);
    expect(await importInto(library, SHEET)).toMatchObject({ added: 2, rules: ['zeros-restored'] });
    expect(library.records.map((record) => copyLines([record]).length)).toEqual([2, 1]);
    expect(library.find('0042')[0].record.id).toBe('1');
    expect(await importInto(library, SHEET)).toMatchObject({
      added: 0,
      alreadyThere: 2,
      change: [],
    });
    library.undo();
    expect(copyLines(library.records)).toHaveLength(1);
  });

  test('a number of another book is refused, and a changed row changes nothing', async () => {
    const rows = ['No.;Title;Price;Call number', '0041;Ilinden;5;', '0041;Под игото;9;Ч II 101'];
    const { findings, change } = await importInto(await openCollection(LIBRARY), rows);
    expect(change).toEqual([]);
    expect(findings).toMatchObject([
      { row: 2, severity: 'error', rule: 'duplicate-inventory-number' },
      { row: 3, rule: 'copy-differs', message: expect.stringMatching(/differs in: Price\.$/) },
    ]);
  });

  test("another system's ID does not join two books", async () => {
    const library = await openCollection(LIBRARY);
    await importInto(library, ['Record;Title', '1;Ilinden']);
    expect(library.records.map(({ id }) => id)).toEqual(['1', undefined]);
  });
});

describe('receiving', () => {
  const DELIVERY = [
    '№;Author;Title;Year;Qty;Price',
    '1;Вазов, Иван;Под игото;1980;2;EUR 4',
    '2;Талев, Д.;Илинден;1953;1;EUR 5',
  ];
  const options = { assign: true, date: '20260331', set: { v: 'gift', 'y\\g': '7/31.03.2026' } };
  const tail = (price) => `$o 20260331 $q 2 $t 20260331 $v c $y g7\\h20260331 $3 EUR ${price},00`;

  test('gives numbers and duplicate marks, accessions, and does so once', async () => {
    const library = await openCollection(LIBRARY);
    const { assigned } = await importInto(library, DELIVERY, options);
    expect(assigned.map(({ row, inventoryNumber }) => [row, inventoryNumber])).toEqual([
      [2, '0042'],
      [2, '0043'],
      [3, '0044'],
    ]);
    expect(copyLines(library.records).slice(1, 3)).toEqual([
      `996 #7 $d lČ\\f2\\n101\\da $f 0042 ${tail(4)}`,
      `996 #7 $d lČ\\f2\\n101\\db $f 0043 ${tail(4)}`,
    ]);
    expect(library.find('0044')[0].copy.callNumber.runningNumber).toBe('102');
    expect(await importInto(library, DELIVERY, options)).toMatchObject({
      added: 0,
      alreadyThere: 3,
    });
    expect(await importInto(library, DELIVERY, { ...options, date: '20260401' })).toMatchObject({
      added: 3,
    });
  });

  test.each([
    ['996 #7 $d n1 $q 1', 'Title', 'Zora', true],
    ['996 #7 $d n1 $q 2', 'Title', 'Zora', false],
    ['997 07 $d n1 $k 2026 $q 1', 'Title;997k;997m', 'Zora;2026;1', true],
    ['997 07 $d n1 $k 2026 $q 1', 'Title;997k;997m', 'Zora;2025;1', false],
  ])('beside %s, a row %s (%s) may be the ordered copy: %s', async (stored, head, row, warns) => {
    const library = await openCollection(`200 0# $a Zora\n${stored}`, { functions: [] });
    const { findings, added } = await importInto(library, [`${head};Price`, `${row};5`], options);
    expect([added, findings.some(({ rule }) => rule === 'copy-on-order')]).toEqual([1, warns]);
  });

  test('a row that differs from a copy of the same invoice is added with a warning', async () => {
    const stored = '200 0# $a Zora\n996 #7 $d n1 $f 1 $1 m31\\q20250105 $3 EUR 5,00';
    const rulesOf = async (invoice) => {
      const library = await openCollection(stored, { functions: [] });
      const rows = ['Title;Price;Invoice', `Zora;10 EUR;${invoice}`];
      return (await importInto(library, rows, { assign: true })).findings.map(({ rule }) => rule);
    };
    expect(await rulesOf('31/05.01.2025')).toEqual(['invoice-already-there']);
    expect(await rulesOf('31/05.01.2026')).toEqual([]);
  });

  test('an old copy does not pass for a row that says less', async () => {
    const rows = ['Author;Title;Year', 'Вазов, Иван;Под игото;1980'];
    const library = await openCollection(LIBRARY, { functions: [] });
    expect((await importInto(library, rows, { assign: true })).added).toBe(1);
    expect((await importInto(library, rows, { assign: true })).added).toBe(0);
  });

  test('a row that the machine refuses uses up no number', async () => {
    const rules = { functions: ['inventory-book'] };
    const rows = [
      'Title;Acquisition method;Number of the accompanying document',
      'Zora;;',
      'Iskra;gift;7/31.03.2026',
    ];
    const { findings, assigned } = await importInto(await openCollection(LIBRARY, rules), rows, {
      ...rules,
      assign: true,
      date: '20260331',
    });
    expect(findings.filter(({ severity }) => severity === 'error')[0]).toMatchObject({
      row: 2,
      rule: 'required-for-inventory-book',
    });
    expect(assigned).toMatchObject([{ row: 3, inventoryNumber: '0042' }]);
  });

  test('old stock gets no date, and a copy on order no number', async () => {
    const { copies } = await imported(
      ['Inv. no.;Title;Call number;Status', '5;Zora;II 1;', ';Iskra;;ordered'],
      { assign: true },
    );
    expect(copies).toEqual(['996 #1 $d f2\\n1 $f 5', '996 ## $q 1']);
  });

  test('an open-access call number starts with the surname, wherever it was typed', async () => {
    const { assigned } = await imported(['Author;Title;UDC', 'Иван Вазов;Чичовци;821.163.2'], {
      assign: true,
      functions: [],
      receiving: { indicator: 8 },
    });
    expect(assigned[0].callNumber).toBe('821.163.2 ВАЗОВ И. Чичовци');
  });
});

describe("another system's items", () => {
  const items = async (text, tag, options) => {
    const records = [];
    for await (const record of readRecords(text)) records.push(record);
    return imported(itemsTable(records, tag), options);
  };

  test('become copies, and the rest of the record stays', async () => {
    const { records, findings } = await items(
      `245 10 $a Zora
952 ## $0 0 $1 0 $7 1 $a MAIN $c REF $d 2020-01-02 $e Shop $g 4.30 $i 7 $o 821.1 SMITH J. $p 900 $y BK $z Signed
952 ## $0 1 $a MAIN $i 8
952 ## $d never $i 9
999 ## $c 5

245 10 $a No items`,
      '952',
    );
    expect(records.map((record) => record.fields.map(line))).toEqual([
      [
        '245 10 $a Zora',
        '952 ## $d never $i 9',
        '996 #2 $d lREF\\u821.1\\aSMITH J. $f 7 $n 952a: MAIN $n Signed $o 20200102 $p 4 $2 Shop $3 4,30 $9 900',
        '996 #2 $d lMAIN $f 8 $q 9',
        '999 ## $c 5',
      ],
      ['245 10 $a No items'],
    ]);
    expect(findings.at(-1).message).toMatch(/^Record 1, field 952 no\. 3, column "952d"/);
  });

  test('the mapping can be changed, and issues make a 997', async () => {
    expect(
      (await items('995 ## $j 1 $l 331 $v 1-6', '995', { columns: { $l: 'inventoryNumber' } }))
        .copies,
    ).toEqual(['997 ## $f 331 $m 1-6']);
  });
});

test('what --assign has to say names the row, and no record', async () => {
  const set = { v: 'gift', y: '1/01.01.2026' };
  const { findings } = await imported(['Заглавие', 'Зора'], { assign: true, set });
  const refusals = (await imported(['Заглавие', 'Зора'], { assign: true })).findings;
  expect(findings[0].message).toMatch(/^Row 2: (?!Record)\p{Lu}/u);
  expect(refusals[0].message).toMatch(/^Row 2: Acquisition method/);
});

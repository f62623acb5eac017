import { renderRecord } from '@signatura/shelfmark';
import { describe, expect, test } from 'vitest';
import { imported, line, workbook } from './support.ts';

/** Imports one column under a heading, with a title for each cell. */
const column = (heading, cells, options) =>
  imported([`Title\t${heading}`, ...cells.map((cell, at) => `T${at}\t${cell}`)], options);
const stored = ({ copies }) => copies.map((copy) => copy.slice(7));

describe('rows that are no copies', () => {
  test.each([
    ';Общо:;6,40',
    'Всичко 2 екз.;;6,40',
    ';Итого;6,40',
    ';;6,40',
    'Total;2;6,40',
    '2;Укупно;6,40',
    'Съставил: Иванова;;',
    'Отдел за деца;;',
  ])('%s is named and left out', async (last) => {
    expect(await imported(['Инв. №;Заглавие;Цена', '1;Зора;3,20', last])).toMatchObject({
      added: 1,
      rules: ['not-a-copy'],
    });
  });

  test.each([
    '2;Total recall;6,40',
    ';Общо езикознание;6,40',
    '2;;',
    ';Искра;',
    'Д-2;Сума;6,40;Мирчев',
  ])('%s is a copy', async (last) => {
    expect(await imported(['Инв. №;Заглавие;Цена;Автор', '1;Зора;3,20', last])).toMatchObject({
      added: 2,
      rules: [],
    });
  });

  test('headings that are printed again are passed over', async () => {
    expect(await imported(['No.;Title', '1;Zora', '', 'No.;Title', '2;Iskra'])).toMatchObject({
      added: 2,
      rules: [],
    });
  });
});

test('a merged cell and a ditto mark stand for the cell above', async () => {
  const bytes = await workbook({
    Books(sheet) {
      sheet.addRows([
        ['No.', 'Title', 'Price'],
        [1, 'Zora', 3],
        [2, null, '-//-'],
        [3, '"', 4],
      ]);
      sheet.mergeCells('B2:B3');
    },
  });
  const { records, copies } = await imported(bytes);
  expect(records).toHaveLength(1);
  expect(copies).toEqual(['996 ## $f 1 $3 3,00', '996 ## $f 2 $3 3,00', '996 ## $f 3 $3 4,00']);
});

test('a refusal names the sheet, the row and each heading, and the other rows stand', async () => {
  const bytes = await workbook({
    Фонд: [
      ['Заглавие', 'Дата', 'Цена', 'Том'],
      ['Зора', '31.02.2020', 'скъпа'],
      ['Искра', 43_831, 2],
      ['Лъч', null, { error: '#REF!' }, new Date('2024-01-02')],
    ],
  });
  const { findings, copies, refused } = await imported(bytes);
  expect([copies, refused]).toEqual([['996 ## $o 20200101 $3 2,00'], 2]);
  expect(findings.map(({ row, heading, rule }) => [row, heading, rule])).toEqual([
    [2, 'Дата', 'invalid-date'],
    [2, 'Цена', 'invalid-price'],
    [4, 'Цена', 'broken-cell'],
    [4, 'Том', 'broken-cell'],
  ]);
  expect(findings[0].message).toMatch(/^Sheet "Фонд", row 2, column "Дата": "31.02.2020" is no/);
});

test('a decimal comma that is not quoted refuses its row', async () => {
  expect(
    (await imported(['No.,Title,Price', '1,Zora,3', '2,Iskra,4', '3,Luč,3,20'])).findings.at(-1),
  ).toMatchObject({ row: 4, rule: 'broken-row' });
});

describe('dates', () => {
  test('are read in every usual form', async () => {
    const forms = [
      '31.03.2024 г.',
      '2024-03-31 00:00',
      '45382',
      '31 март 2024',
      '3/31/2024',
      '31.03.24',
      '31,3,2024',
    ];
    expect(stored(await column('Date', forms))).toEqual(forms.map(() => '$o 20240331'));
  });

  test('day and month are never guessed', async () => {
    expect((await column('Date', ['03/04/2024'])).rules).toEqual(['ambiguous-date']);
    expect(stored(await column('Date', ['03/04/2024', '13/04/2024']))[0]).toBe('$o 20240403');
    expect(stored(await column('Date', ['03/04/2024'], { import: { dateOrder: 'mdy' } }))).toEqual([
      '$o 20240304',
    ]);
  });

  test('a bare year is kept as a note', async () => {
    expect(await column('Date', ['1987 г.'])).toMatchObject({
      copies: ['996 ## $n Date: 1987 г.'],
      rules: ['kept-as-note'],
    });
  });
});

describe('prices', () => {
  test('take the currency of the cell, the row or the heading', async () => {
    expect(
      stored(await column('Price\tCurrency', ['1 234,5\teur', '3 лв.\t', '3,20 €\tEUR'])),
    ).toEqual(['$3 EUR 1234,50', '$3 3,00 лв.', '$3 EUR 3,20']);
    expect(stored(await column('Цена (лв.)\tЦена (€)', ['19,56\t10']))).toEqual([
      '$3 19,56 лв. $3 EUR 10,00',
    ]);
    expect((await column('Price\tCurrency', ['3 USD\tEUR'])).rules).toEqual(['invalid-price']);
  });

  test('1.200 is a thousand only beside decimal commas', async () => {
    expect((await column('Price', ['1.200'])).rules).toEqual(['ambiguous-price']);
    expect((await column('Price', ['1.200', '3.50'])).rules).toEqual(['ambiguous-price']);
    expect(stored(await column('Price', ['1.200', '3,50']))[0]).toBe('$3 1200,00');
  });

  test('a calculated one is rounded half up', async () => {
    const result = await imported(
      await workbook({
        A: [
          ['Title', 'Price'],
          ['Zora', 1.005],
          ['Iskra', 0.1 + 0.2],
        ],
      }),
    );
    expect([stored(result), result.rules]).toEqual([['$3 1,01', '$3 0,30'], ['price-rounded']]);
  });
});

describe('numbers', () => {
  test('lost zeros come back from the text cells beside them, or from the profile', async () => {
    const bytes = await workbook({
      A: [
        ['No.', 'Title'],
        ['0041', 'Zora'],
        [42, 'Iskra'],
      ],
    });
    expect(await imported(bytes)).toMatchObject({
      copies: ['996 ## $f 0041', '996 ## $f 0042'],
      rules: ['zeros-restored'],
    });
    expect(stored(await column('No.', ['007', '7']))).toEqual(['$f 007', '$f 7']);
    expect(stored(await column('No.', ['7'], { numberDigits: 3 }))).toEqual(['$f 007']);
  });

  test('a missing one is the barcode only where the two never differ', async () => {
    const same = Array.from({ length: 10 }, (_, at) => `${at + 1}\t${at + 1}`);
    expect(stored(await column('No.\tBarcode', ['\t77', ...same]))[0]).toBe('$f 77 $9 77');
    expect(stored(await column('No.\tBarcode', ['\t77', '11\t12', ...same]))[0]).toBe('$9 77');
  });

  test('one that a spreadsheet rounded is refused', async () => {
    expect((await column('No.', ['1,00602E+11'])).rules).toEqual(['rounded-number']);
  });

  test('a quantity gives that many copies', async () => {
    expect(stored(await column('No.\tQty', ['008-010\t3', '21, 25\t2']))).toEqual(
      ['008', '009', '010', '21', '25'].map((number) => `$f ${number}`),
    );
    expect((await column('No.\tQty', ['8\t2'])).rules).toEqual(['invalid-count']);
    expect((await column('Qty\tAmount', ['2\t10'])).rules).toEqual(['ambiguous-price']);
  });

  test.each([
    ['101-103', ['101', '102', '103']],
    ['104, 950', ['104', '950']],
    ['106 и 107', ['106', '107']],
    ['109 110', ['109', '110']],
    ['8,9', ['8', '9']],
  ])('%s is several copies, though no count says so', async (cell, numbers) => {
    const result = await column('No.', [cell]);
    expect(stored(result)).toEqual(numbers.map((number) => `$f ${number}`));
    expect(result.rules).toEqual(['several-numbers']);
    expect(stored(await column('No.', [cell], { set: { copies: '1' } }))).toEqual([`$f ${cell}`]);
  });

  test.each([
    [['5-1', '5-6', '5-7'], ['one-number']],
    [['24-31', '24-32'], ['one-number']],
    [['200-300'], ['one-number']],
    [['1,234'], ['one-number']],
    [['109 110', '109 500'], ['one-number']],
    [['12-2024', '15/2025', '7а'], []],
  ])('%j is a number for each row, and a doubt is said once', async (cells, rules) => {
    const result = await column('No.', cells);
    expect([stored(result), result.rules]).toEqual([cells.map((cell) => `$f ${cell}`), rules]);
  });

  test('a sign before or a point after is no part of one, and "no number" is none', async () => {
    expect(stored(await column('No.', ['№ 112', '113.', 'б/н']))).toEqual([
      '$f 112',
      '$f 113',
      '$n No.: б/н',
    ]);
  });

  test('a row that is there twice is taken once, and a number of two books is said', async () => {
    expect(await imported(['No.;Title', '1;Zora', '1;Zora', '1;Iskra'])).toMatchObject({
      added: 2,
      rules: ['repeated-row', 'duplicate-inventory-number'],
    });
  });
});

describe('codes and standing', () => {
  test('labels of any language become codes', async () => {
    expect(
      stored(
        await column('Начин на постъпване', ['Дар', 'kupovina', 'exchange (b)', 'e', 'по проект']),
      ),
    ).toEqual(['$v c', '$v a', '$v b', '$v e', '$n Начин на постъпване: по проект']);
  });

  test('a status that is not understood never passes for available', async () => {
    const result = await column('Status', ['наличен', 'Отчислена', 'lost', 'under the bed']);
    expect([stored(result), result.rules]).toEqual([
      ['', '$q 9', '$n Status: lost $q 5'],
      ['unknown-status'],
    ]);
  });

  test('an act or a note writes the copy off', async () => {
    expect(stored(await column('Отчисляване', ['№ 3/16.12.2024', 'не'], { locale: 'bg' }))).toEqual(
      ['$q 9 $r Акт за отчисляване № 3/16.12.2024 $t 20241216', ''],
    );
    expect(
      stored(await column('Напомена', ['Отписано 16.12.2024.', 'Отписана страна 5 замењена'])),
    ).toEqual(['$q 9 $r Отписано 16.12.2024. $t 20241216', '$r Отписана страна 5 замењена']);
  });

  test('other words in the write-off column never write a copy off', async () => {
    const cells = ['налична', 'в наличност', 'х', 'отчислена', 'за отчисляване', 'враћено'];
    const result = await column('Отчисляване', cells);
    expect(stored(result)).toEqual(['', '', '$q 9', '$q 9']);
    expect(result.rules).toEqual(['unknown-status', 'unknown-status']);
  });

  test('the act and its date may stand in two columns', async () => {
    expect(stored(await column('Акт №\tДата на отчисляване', ['5\t12.03.20', '\t2019']))).toEqual([
      '$q 9 $r Write-off act 5 $t 20200312',
      '$n Дата на отчисляване: 2019 $q 9',
    ]);
  });

  test('a method may be ticked in a column of its own', async () => {
    const result = await imported([
      'Наслов;Начин набавке;;;Повез',
      ';куповина;поклон;обавезни примерак;',
      'Зора;x;;;мек',
      'Искра;0;М. Петровић;;',
      'Луч;;;+;',
    ]);
    expect([stored(result), result.rules]).toEqual([
      ['$s b $v a', '$n поклон: М. Петровић $v c', '$v d'],
      [],
    ]);
  });

  test('an invoice with its date is parted, and a value for all yields to the row', async () => {
    expect(
      stored(
        await column('Фактура\tДоставчик', ['№ 41 от 01.02.2020 г.\tБорса', '\t'], {
          set: { supplier: 'Хеликон' },
        }),
      ),
    ).toEqual(['$1 m41\\q20200201 $2 Борса', '$2 Хеликон']);
  });
});

describe('call numbers', () => {
  // The manual's examples, as the indicator table shows them.
  test.each([
    ['Ч дл II 129340 а', '#7 $d lЧ\\iдл\\f2\\n129340\\dа'],
    ['Č dl II 129340 а', '#3 $d lČ\\idl\\f2\\n129340\\dа'],
    ['Č dl 821.163.4.09 ПРЕЛЕВИЋ Р. Андрић', '#4 $d lČ\\idl\\u821.163.4.09\\aПРЕЛЕВИЋ Р.\\5Андрић'],
    ['Č pr 372 ŽIC J. Igra brojeva', '#2 $d lČ\\ipr\\u372\\aŽIC J.\\5Igra brojeva'],
    ['ЦО п II 2771\\2006', '#7 $d lЦО\\iп\\f2\\n2771\\s2006'],
    ['Ч 821.111 AUSTEN J. Pride', '#6 $d lЧ\\u821.111\\aAUSTEN J.\\5Pride'],
    ['821.1 ВАЗОВ И. Чичовци а', '#8 $d u821.1\\aВАЗОВ И.\\5Чичовци\\dа'],
    ['Б 12345', '#7 $d lБ\\n12345'],
  ])('%s is split, and shows as typed', async (display, field) => {
    const { copies, records, findings } = await column('Call number', [display]);
    expect([copies, findings]).toEqual([[`996 ${field}`], []]);
    expect(renderRecord(records[0])[0].display).toBe(display);
  });

  test.each(['0 A 10 (1)', 'Ч II 5 а-ц', '123', 'fantastika', 'n12 x'])(
    '%s is kept whole, and shows as typed',
    async (display) => {
      const { records, rules } = await column('Call number', [display]);
      expect(rules).toEqual(['call-number-kept-whole']);
      expect(renderRecord(records[0])[0].display).toBe(display);
    },
  );

  test("a last letter that opens the title is the title's", async () => {
    const rows = ['Наслов;Сигнатура', 'Везилка;821.163.3-1 КОНЕ в', 'Песни;821.163.3-1 КОНЕ а'];
    expect(stored(await imported(rows))).toEqual([
      '$d u821.163.3-1\\aКОНЕ\\5в',
      '$d u821.163.3-1\\aКОНЕ\\dа',
    ]);
  });

  test('the rest of the column, or an option, says what bare digits are', async () => {
    expect(stored(await column('Call number', ['123', '4567']))[0]).toBe('$d n123');
    expect(stored(await column('Call number', ['123', '159.9']))[0]).toBe('$d u123');
    expect(stored(await column('Call number', ['123'], { digits: 'udc' }))).toEqual(['$d u123']);
  });

  test('are put together from a location, a class and an author mark', async () => {
    expect((await column('Отдел\tУДК\tАвторски знак', ['Д\t886.7\tГ 13'])).copies).toEqual([
      '996 #8 $d lД\\u886.7\\aГ 13',
    ]);
    expect((await column('Шифър\tАвторски знак', ['51\tГ 13'])).copies).toEqual([
      '996 #8 $d u51\\aГ 13',
    ]);
  });

  test('a second location becomes a note, and mixed scripts leave the indicator blank', async () => {
    expect((await column('Отдел\tСигнатура', ['Заемна\tЧ II 5'])).copies).toEqual([
      '996 #7 $d lЧ\\f2\\n5 $n Отдел: Заемна',
    ]);
    expect(await column('Call number', ['821.1 ВАЗОВ И. Pod'])).toMatchObject({
      copies: ['996 ## $d u821.1\\aВАЗОВ И.\\5Pod'],
      rules: ['call-number-mixed-script'],
    });
  });
});

describe('editions', () => {
  const sizes = ({ records }) => records.map((record) => record.dataFields('996', '997').length);

  test('make a short record', async () => {
    const { records } = await imported([
      'Автор и заглавие;Издател;Година;ISBN;Език;УДК',
      'Вазов, Иван. Под игото;Хемус;1980;0-306-40615-2;български;821',
    ]);
    expect(records[0].fields.map(line).slice(0, -1)).toEqual([
      '001 ## $a n $b a $c m $d 0',
      '010 ## $a 0-306-40615-2',
      '100 ## $b d $c 1980 $h bul $l ca',
      '101 0# $a bul',
      '200 0# $a Под игото',
      '210 ## $c Хемус $d 1980',
      '675 ## $a 821',
      '700 #1 $a Вазов $b Иван $4 070',
    ]);
  });

  test('a year is one year in any notation, also after the place', async () => {
    const years = ['1980 г.', '1 980', '1,980', '1980.0'].map((year) => `Зора;${year};`);
    const { records, rules } = await imported([
      'Наслов;Година;Место и година',
      ...years,
      'Зора;;Скопје, 1980',
    ]);
    expect([records.flatMap((record) => record.dataFields('210').map(line)), rules]).toEqual([
      ['210 ## $a Скопје $d 1980'],
      [],
    ]);
  });

  test.each([
    ['Петров П., Иванов И.', ['700 #0 $a Петров П. $4 070', '701 #0 $a Иванов И. $4 070']],
    [
      'Петров, П., Иванов, И. М.',
      ['700 #1 $a Петров $b П. $4 070', '701 #1 $a Иванов $b И. М. $4 070'],
    ],
    ['Петров, П. и др.', ['700 #1 $a Петров $b П. $4 070']],
  ])("no author in %s becomes another's given name", async (authors, fields) => {
    const [record] = (await column('Автор', [authors])).records;
    expect(record.dataFields('700', '701').map(line)).toEqual(fields);
    expect(record.value('200', 'f')).toBe(authors.endsWith('др.') ? authors : undefined);
  });

  test('join by ISBN in either form, but not across volumes', async () => {
    expect(
      sizes(
        await imported([
          'Title;ISBN;Volume',
          'Zora;0-306-40615-2;',
          'Zora: roman;9780306406157;',
          'ZORA;306406152;',
          'Zora;0306406152;2',
        ]),
      ),
    ).toEqual([3, 1]);
  });

  test('join by author, title, volume and year, in any script and case', async () => {
    const rows = [
      'Андрић, Иво;Знакови;Т. 1;1976',
      'Ivo Andrić;ZNAKOVI;1;1976.',
      'Андрић, Иво;Знакови;1;1981',
      'Андрић, Иво;Знакови;2;1976',
    ];
    expect(sizes(await imported(['Аутор;Наслов;Том;Година', ...rows]))).toEqual([2, 1, 1]);
  });

  test('stay apart with two ISBNs, with a placeholder for one, or with no title', async () => {
    expect(
      sizes(
        await imported([
          'No.;Title;ISBN',
          '1;Zora;0306406152',
          '2;Zora;9783161484100',
          '3;A;0000000000',
          '4;B;0000000000',
          '5;;',
          '6;;',
        ]),
      ),
    ).toEqual([1, 1, 1, 1, 1, 1]);
  });

  test('what contradicts the first row is said, and another title is kept', async () => {
    const { rules, copies } = await imported([
      'Title;ISBN;Publisher',
      'Zora;0306406152;Nolit',
      'Iskra;0306406152;Prosveta',
    ]);
    expect([rules, copies[1]]).toEqual([['edition-differs', 'title-differs'], '996 ## $h Iskra']);
  });

  test('the years of a serial share a record', async () => {
    const { records, copies } = await imported([
      'Наслов;Година;Бројеви;Повезано или неповезано',
      'Поља;2023;1-6;2',
      'Поља;2024;1-3;0',
    ]);
    expect([records.length, records[0].value('001', 'c')]).toEqual([1, 's']);
    expect(copies).toEqual(['997 2# $k 2023 $m 1-6', '997 0# $k 2024 $m 1-3']);
  });
});

// biome-ignore format: a row a line
test.each([
  ['Б/В 14', '#8 $d lЗ\\uБ\\aВ 14'],
  ['ДБ / Е 47 а', '#8 $d lЗ\\uДБ\\aЕ 47\\dа'],
  ['Б-3\\В14', '#8 $d lЗ\\uБ-3\\aВ14'],
  ['З Ам/Х 38', '#8 $d lЗ\\uАм\\aХ 38'],
  ['З 1234/2005', '#7 $d lЗ\\n1234\\s2005'],
  ['12.345', '## $d 12.345\\lЗ'],
])('the call number %s beside a location', async (typed, stored) => {
  const { copies } = await imported(['Заглавие;Отдел;Сигнатура', `Зора;З;${typed}`]);
  expect(copies).toEqual([`996 ${stored}`]);
});

test('letters beside an author mark are the class', async () => {
  const { copies } = await imported(['Заглавие;Отдел;Шифър;Авторски знак', 'Зора;З;ДБ;Е 47']);
  expect(copies).toEqual(['996 #8 $d lЗ\\uДБ\\aЕ 47']);
});

test('a year in a cell that is formatted as a date is no day of 1905', async () => {
  const book = await workbook({
    A(sheet) {
      sheet.addRows([
        ['Заглавие', 'Дата на вписване', 'Година'],
        ['Зора', 2020],
        ['Нива', null, 1980],
        ['Бор', '12.07.1905'],
      ]);
      for (const cell of ['B2', 'C3']) sheet.getCell(cell).numFmt = 'dd.mm.yyyy';
    },
  });
  const { copies, findings } = await imported(book);
  expect(findings.map(({ row, rule }) => `${row} ${rule}`)).toEqual([
    '2 broken-cell',
    '3 broken-cell',
  ]);
  expect(copies).toEqual(['996 ## $o 19050712']);
});

test('hidden and struck rows are taken and named, and a row of dashes is no copy', async () => {
  const book = await workbook({
    A(sheet) {
      sheet.addRows([
        ['Инв. №', 'Заглавие'],
        ['-', '—'],
        [1, 'Зора'],
        [2, 'Нива'],
        [3, 'Бор'],
      ]);
      sheet.getRow(3).hidden = true;
      for (const cell of ['B4', 'C5']) sheet.getCell(cell).font = { strike: true };
      sheet.getCell('B5').font = { bold: true };
    },
  });
  const { copies, findings } = await imported(book);
  expect(copies).toEqual(['996 ## $f 1', '996 ## $f 2', '996 ## $f 3']);
  expect(findings.map(({ rule, message }) => [rule, /others: (.*?)\./.exec(message)[1]])).toEqual([
    ['hidden-rows', '3'],
    ['struck-rows', '4'],
  ]);
});

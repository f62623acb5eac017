import { readRecords } from '@signatura/records';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { buildAct, formatAct, writeAct } from '../src/index.ts';
import { LIBRARY, values } from './books.ts';

const WORN = '$q 9 $t 20260302 $r Write-off act no. 3/02.03.2026: worn out';
const BY_HAND = { writeOffAct: { subfield: 'r', startsWith: 'Акт' } };

function actOf(copies: string[], options = {}) {
  const lines = copies.map((copy, at) => `996 #1 $f ${copies.length - at} $o 20200115 ${copy}`);
  const head = ['200 0# $a =Title $h 2', '210 ## $d 1999', '675 ## $a 53', '700 #1 $a Author'];
  return buildAct(readRecords([...head, ...lines].join('\n')), { act: 3, year: 2026, ...options });
}
const numbers = ({ copies }) => copies.map(({ inventoryNumber }) => inventoryNumber);

async function sheetOf(act) {
  const pieces = [];
  for await (const piece of writeAct(act, { format: 'xlsx' })) pieces.push(piece);
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(Buffer.concat(pieces));
  return worksheets[0].getSheetValues().flatMap((row) => [[...new Set(row.filter(Boolean))]]);
}

test('lists its own copies by number, with what the ordinance asks for', async () => {
  const act = await actOf([
    `$d u821-1 $3 EUR 4,50 ${WORN}`,
    '$3 EUR 100,00',
    '$3 EUR 100,00 $q 9 $t 20250302 $r Write-off act no. 3/02.03.2025: outdated',
    `$3 BGN 2,00 ${WORN}`,
  ]);
  const title = { author: 'Author', title: '=Title', volume: '2', year: '1999' };
  expect(act).toMatchObject({
    date: '20260302',
    reason: 'worn',
    findings: [],
    copies: [
      { ...title, inventoryNumber: '1', udc: '53', value: { amount: '2.00', currency: 'BGN' } },
      { ...title, inventoryNumber: '4', udc: '821-1', value: { amount: '4.50', currency: 'EUR' } },
    ],
  });
  expect(values(act.total)).toEqual(['2.00 BGN', '4.50 EUR']);
});

test('1,000 copies at 1.00 BGN are 510.00 EUR, and the sheet shows the difference', async () => {
  const act = await actOf(Array(1000).fill(`$3 BGN 1,00 ${WORN}`), { in: 'EUR' });
  expect(values(act.total)).toEqual(['510.00 EUR']);
  const rows = await sheetOf(act);
  expect(rows).toContainEqual([7, '7', 'Author', '=Title', '2', '1999', '53', 1, 0.51]);
  expect(rows).toContainEqual(['Total', 510]);
  expect(rows.flat()).toEqual(expect.arrayContaining([511.29, -1.29]));
});

test('a reinstated copy stays in its act, and may be in a later one too', async () => {
  const back = '$r Written off 2026-03-02, reinstated 2026-04-01';
  const again = '$q 9 $t 20260501 $r Write-off act no. 4/01.05.2026: unusable';
  const copies = [`$r Write-off act no. 3/02.03.2026: worn out ${back} ${again}`];
  expect(await actOf(copies)).toMatchObject({ reason: 'worn', total: { copies: 1 } });
  expect(await actOf(copies, { act: 4 })).toMatchObject({ reason: 'unusable' });
});

test('warns where the price of a whole invoice goes with one of its copies', async () => {
  const act = await actOf([`$1 m7 $3 EUR 30,00 ${WORN}`, '$1 m7']);
  expect(act.findings.map(({ rule }) => rule)).toEqual(['invoice-price-split']);
  expect((await sheetOf(act)).flat()).toContain('Problems');
});

describe('acts noted by hand', () => {
  test('are found by the profile, and the refusal without it says so', async () => {
    const options = { act: 2, year: 2026 };
    const act = await buildAct(readRecords(LIBRARY), { ...options, inventory: BY_HAND });
    expect([numbers(act), values(act.total)]).toEqual([['0000006'], ['5.60 BGN']]);
    await expect(buildAct(readRecords(LIBRARY), options)).rejects.toThrow('inventory.writeOffAct');
    await expect(
      buildAct(readRecords(LIBRARY), { ...options, act: 3, ...BY_HAND }),
    ).rejects.toThrow(/The file has the acts 3\/2024, 2\/2026\.$/);
  });

  test('may lack the day and the reason', async () => {
    const copies = ['$q 9 $t 20260302 $r Акт 3', '$q 9 $t 20260303 $r Акт 3/2026'];
    const act = await actOf(copies, { ...BY_HAND, reason: 'surplus' });
    expect([act.date, act.reason, numbers(act)]).toEqual([undefined, 'surplus', ['1', '2']]);
    expect((await actOf(copies.slice(1), BY_HAND)).date).toBe('20260303');
  });

  test('a copy that may belong to the act is never left out in silence', async () => {
    const doubtful = ['$q 9 $t 20260302 $r Акт трети', '$r Акт 3/02.03.2026', '$q 9 $r Акт 3'];
    const act = await actOf([WORN, '$q 9 $t 20190302 $r Акт трети', ...doubtful], BY_HAND);
    expect(numbers(act)).toEqual(['5']);
    expect(act.findings.map((one) => `${one.inventoryNumber} ${one.rule}`)).toEqual([
      '3 unreadable-act',
      '2 act-without-write-off',
      '1 unreadable-act',
    ]);
  });
});

test.each([
  [[WORN, WORN.replace('worn out', 'outdated')], {}, 'worn out (2), outdated (1)'],
  [[WORN], { reason: 'missing' }, 'more than one reason'],
  [[WORN, WORN.replace('3/02.03', '3/09.03')], {}, '2026-03-02 (2), 2026-03-09 (1)'],
  [[WORN], { year: 26 }, 'number and year'],
  [[WORN], { reason: 'old' }, 'no reason "old"'],
  [[WORN], { layout: 'rs' }, 'no layout "rs"'],
])('refuses %j with %j', async (copies, options, words) => {
  await expect(actOf(copies, options)).rejects.toThrow(words);
});

test('only the Bulgarian form cites the ordinance', async () => {
  const text = async (options) => formatAct(await actOf([WORN], { ground: 'Order 5', ...options }));
  const cited = 'Основание: чл. 30, т. 4 от Наредба № 3 от 18 ноември 2014 г.; Order 5';
  for (const options of [{ layout: 'bg' }, { locale: 'bg' }, { inventory: { layout: 'bg' } }]) {
    expect(await text(options)).toContain(cited);
  }
  expect(await text({ locale: 'sr' })).toContain('Основ: Order 5');
  expect(await text({ locale: 'bg', layout: 'general' })).toContain('Основание: Order 5');
});

test("the profile's commission signs, or else three unnamed members", async () => {
  const inventory = { commission: ['Chair A', 'Member B'], director: 'C' };
  const signed = async (options) => (await sheetOf(await actOf([WORN], options))).join('\n');
  expect(await signed({ inventory })).toMatch(/Chair A.*Member B.*the director C/s);
  expect(await signed({})).toMatch(/Chair.*Librarian.*Accountant/s);
});

test('with no profile, a copy whose own note names the act is reported', async () => {
  const notes = ['Акт № 3/02.03.2026', 'Akt 3', 'Act 3/2026', 'Акт 4/2026'];
  const act = await actOf([
    ...notes.map((note) => `$q 9 $t 20260302 $r ${note}`),
    '$r Акт 3/2026',
    WORN,
  ]);
  expect(numbers(act)).toEqual(['1']);
  expect(act.findings.map((one) => `${one.inventoryNumber} ${one.rule}`)).toEqual(
    ['6', '5', '4'].map((number) => `${number} act-noted-by-hand`),
  );
});

test('says how many copies have no price, and keeps the original beside a converted one', async () => {
  const copies = ['$1 m7 $3 BGN 19,56', '$1 m7', '$v c', '$3 free', '$3 EUR 2,00'];
  const text = formatAct(
    await actOf(
      copies.map((copy) => `${copy} ${WORN}`),
      { in: 'EUR' },
    ),
  );
  expect(text).toMatch(/5 copies; 12.00\sEUR\nOf them with no price.*: 2 copies\n/);
  expect(text).toMatch(/1999 {2}2.00\sEUR\n.*1999 {2}19.56\sBGN = 10.00\sEUR\n/s);
});

import { readFileSync } from 'node:fs';
import {
  buildAct,
  buildInventoryBook,
  buildMovement,
  writeInventoryBook,
} from '@signatura/inventory';
import { readRecords } from '@signatura/records';
import { renderRecord } from '@signatura/shelfmark';
import { describe, expect, test } from 'vitest';
import { copyLines, imported } from './support.ts';

const sample = (name) => readFileSync(new URL(`../../../../samples/${name}`, import.meta.url));

/** Repeats, empty places, strays, unknown codes, bad values, and what a spreadsheet would run. */
const AWKWARD = `000 ## $x 9
200 0# $a =SUM(A1)
996 #1 $c 2 $d lA\\f2\\n7\\x2 $e EB\\D20200101 $f 1 $g ta\\c9 $h Total $n one; two $n -three $o 20200101 $p 4 $q + $r Written off. $s z $v a $x b5\\e20191201\\Xfast, "please" $z j1\\k20200202 $z k20200303\\Zlate $0 S1\\G20191202\\CEUR 1,00 $1 m1 $1 m2\\q20200101 $2 Shop (north) $3 EUR 1,50 <part> $3 2,00 $4 Town $4 State $9 77
996 ## $d fantastika $f 2 $f 3 $o 20201340 $3 free $b stray
996 #2 $d u821\\qodd $o 20200101
997 21 $d n5 $f 4 $h a $h b $j 3 $k 2020 $m 1-4;7 $o 20200101 $9 1#1 $9 1#2`;

const ACT = (number, day) => `$r Write-off act no. ${number}/${day}: worn out`;
const BACK = (out, back) => `$r Written off ${out}, reinstated ${back}`;
/** Each price is a power of two, so that a sum names its copies. */
const RETURNS = `200 0# $a Zora
996 #1 $f 1 $o 20200101 $q 2 ${ACT(1, '01.06.2021')} ${BACK('2021-06-01', '2022-02-01')} $3 EUR 1,00
996 #1 $f 2 $o 20200101 $q 2 $r Not yet received: listed apart. $r Written off on 01.06.2021. ${BACK('2021-06-01', '2022-02-01')} ${BACK('2023-06-01', '2024-02-01')} $3 EUR 2,00
996 #1 $f 3 $o 20200101 $q 9 ${ACT(1, '01.06.2021')} ${BACK('2021-06-01', '2022-02-01')} ${ACT(2, '01.06.2023')} $t 20230601 $3 EUR 4,00
996 #1 $f 4 $o 20200101 $q 9 ${ACT(1, '01.06.2021')} ${BACK('2021-06-01', '2022-02-01')} $t 20230601 $3 EUR 8,00`;

async function roundTrip(source, format, options) {
  const records = [];
  for await (const record of readRecords(source)) records.push(record);
  const pieces = [];
  for await (const piece of writeInventoryBook(await buildInventoryBook(records, options), {
    ...options,
    format,
  }))
    pieces.push(Buffer.from(piece));
  return { before: records, after: await imported(Buffer.concat(pieces)) };
}

const displays = (records) =>
  records
    .flatMap((record) =>
      renderRecord(record)
        .filter(({ tag }) => tag !== '998')
        .map(({ display }) => display),
    )
    .sort();

describe.each(['csv', 'xlsx'])('the book as %s', (format) => {
  test.each([
    ['library.txt', { locale: 'en' }],
    ['library.txt', { locale: 'bg', csvSeparator: ';' }],
    ['library.txt', { locale: 'sr' }],
    ['manual.txt', { locale: 'sr-Latn' }],
    ['awkward', {}],
  ])('in the full layout gives back %s, subfield for subfield (%o)', async (name, options) => {
    const { before, after } = await roundTrip(
      name === 'awkward' ? AWKWARD : sample(name),
      format,
      options,
    );
    const byRecord = (records) =>
      records
        .flatMap((record) =>
          copyLines([record]).map((copy) => `${record.id ?? record.position} ${copy}`),
        )
        .sort();
    expect(byRecord(after.records)).toEqual(byRecord(before));
    expect(displays(after.records)).toEqual(displays(before));
    expect(
      after.rules.filter((rule) => !/^(?:sheet-left-out|duplicate-inventory-number)$/.test(rule)),
    ).toEqual([]);
  });

  test.each(['bg', 'rs'])('in the %s layout keeps a copy on order', async (layout) => {
    const { after } = await roundTrip('200 0# $a Zora\n996 #1 $d n1 $q 1', format, { layout });
    expect(after.copies).toEqual([expect.stringContaining('$q 1')]);
  });

  test.each(['bg', 'rs'])('in the %s layout gives back the totals', async (layout) => {
    const { before, after } = await roundTrip(sample('library.txt'), format, { layout });
    const [ours, theirs] = await Promise.all(
      [before, after.records].map(async (records) => (await buildInventoryBook(records)).totals),
    );
    expect([theirs.held, theirs.writtenOff]).toEqual([ours.held, ours.writtenOff]);
    expect(after.rules).not.toContain('call-number-kept-whole');
  });

  test.each(['bg', 'rs'])(
    'in the %s layout keeps reinstatements and their acts',
    async (layout) => {
      const { records } = (await roundTrip(RETURNS, format, { layout })).after;
      expect(copyLines(records).filter((copy) => copy.includes('$q 1'))).toEqual([]);
      const held = [];
      for (const year of [2021, 2022, 2023, 2024])
        held.push((await buildMovement(records, { year })).closing.values[0]?.amount);
      expect(held).toEqual([undefined, '15.00', '1.00', '3.00']);
      const acts = [
        await buildAct(records, { act: 1, year: 2021 }),
        await buildAct(records, { act: 2, year: 2023 }),
      ];
      expect(acts.map(({ reason, total }) => [reason, total.values[0].amount])).toEqual([
        ['worn', '13.00'],
        ['worn', '4.00'],
      ]);
    },
  );
});

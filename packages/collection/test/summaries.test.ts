import { readFileSync } from 'node:fs';
import { parseHolding } from '@signatura/holdings';
import { createRecord, readRecords } from '@signatura/records';
import { renderHolding, renderRecord } from '@signatura/shelfmark';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { line, record } from '../../../test/fields.ts';
import { checkRecords, openCollection, summarizeHoldings } from '../src/index.ts';

const OPTIONS = { institution: '70000', date: '2026-03-01' };
const stale = async (item, options = {}) =>
  (await checkRecords([item], options)).findings.filter(({ rule }) => rule === 'stale-summary');

/** Summarizes, and shows on the way that a second run changes nothing. */
function made(lines, options = {}) {
  const result = summarizeHoldings(record(...lines), { ...OPTIONS, ...options });
  const again = summarizeHoldings(result.record, { ...OPTIONS, ...options, date: '2031-01-01' });
  expect(again.record).toBe(result.record);
  return result;
}
const fieldsOf = (result) => result.record.dataFields('998').map(line);
const summaryOf = (lines, options) =>
  parseHolding(made(lines, options).record.dataFields('998')[0]);
const displayOf = (item, options) => renderRecord(item, options).at(-1).display;

describe("the manual's example 6", async () => {
  const all = [];
  for await (const item of readRecords(
    readFileSync(new URL('../../../samples/manual.txt', import.meta.url)),
  ))
    all.push(item);
  const example = all[5];

  test('gets the printed 998d and 998k from its copies alone', () => {
    const bare = createRecord(example.fields.filter(({ tag }) => tag !== '998'));
    const next = summarizeHoldings(bare, { institution: '70000', date: '20060206' }).record;
    expect(next.dataFields('998').map(line)).toEqual([
      '998 #7 $a 20060206 $b 70000 $c 3 $d CO p *II 2771 –a,b $k 2006-',
    ]);
    expect(displayOf(next)).toBe('ЦО п II 2771 а,б');
  });

  test('is up to date as printed', async () => {
    expect(summarizeHoldings(example)).toEqual({ record: example, changes: [], findings: [] });
    expect(await stale(example)).toEqual([]);
  });
});

// biome-ignore format: a row a line
test.each([
  [['996 #1 $d lČ\\n5', '996 #1 $d lČ\\n5\\dc', '996 #1 $d lČ\\n5\\da $q 9', '996 #1 $d lČ\\n5\\db', '996 #1 $d lČ\\n5\\dd $q 1'], '998 #1 $b 70000 $c 3 $d Č 5 b,c'],
  [['996 #3 $d lČ\\f2\\n5\\da'], '998 #1 $b 70000 $c 1 $d Č II 5 –a'],
  [['996 #6 $d lD\\u821\\aTWAIN M.'], '998 #8 $b 70000 $c 1 $d D 821 *TWAIN M.'],
  [['996 #8 $d lЗ\\u821\\aВАЗОВ И.'], '998 #8 $b 70000 $c 1 $d З 821 ВАЗОВ И.'],
  [['996 #7 $d lČ\\n5', '996 #2 $d lD\\u821'], '998 #7 $b 70000 $c 2 $d Č 5 ; *D 821'],
  [['996 #1 $d n5\\x1', '996 #1 $d n5\\x2', '996 #1 $d n5\\x2\\da'], '998 #1 $b 70000 $c 2 $d 5 a'],
  [['996 #1 $d n5\\s12\\x2'], '998 #1 $b 70000 $c 1 $d 5\\12 2'],
  [['996 #7 $d lČ\\f2\\n5a'], '998 #7 $b 70000 $c 1 $d Č II 5a'],
  [['996 #4 $d lČ\\u821-1A-Ž'], '998 #2 $b 70000 $c 1 $d Č 821-1 –A-Ž'],
  [['996 ## $d Ч II 5'], '998 #7 $b 70000 $c 1 $d Ч *II 5'],
  [['996 ## $f 1'], '998 #1 $b 70000 $c 1'],
  [['996 #1 $d n5', '998 #1 $c 2/0,0/0 $6 01'], '998 #1 $b 70000 $c 2/0,0/0 $d 5 $6 01'],
  [['996 #1 $f 1', '998 #1 $b 70000 $c 4 $d Č 5'], '998 #1 $b 70000 $c 1 $d Č 5'],
  [['996 #1 $d n5 $q 9', '998 #1 $b 70000 $c 1 $d 5'], '998 #1 $b 70000 $c 0'],
])('%j', (lines, expected) => {
  expect(fieldsOf(made(lines))).toEqual([expected]);
});

test('each part of 998d is in the script that the copies show, under all eight indicators', () => {
  const some = (code, ...texts) => fc.constantFrom('', ...texts.map((text) => `\\${code}${text}`));
  const callNumber = fc.tuple(
    fc.constantFrom('lČ', 'lCO', 'lЗ', 'lV', 'lI', 'lDepo W', 'l2'),
    some('i', 'p', 'dl', 'I', 'пр'),
    some('f', '1', '2', '5', 'FOL'),
    some('n', '2771', '5a'),
    some('x', 'IV', 'b', '2'),
    some('u', '821.111', '821-1A-Ž', '(038)'),
    some('a', 'RACIN K.', 'TWAIN M.', 'ИЛИЋ В.', 'LUJ XIV', 'DIM I.'),
    some('5', 'Poetski', 'Uvod u Windows', 'Injekcija', '„Mi“', 'I tako'),
    some('d', 'a', 'w', 'в', 'i'),
  );
  const options = fc.constantFrom(
    {},
    { language: 'bg' },
    { separators: { format: '-', runningNumber: '-' } },
    { scriptMarks: { latin: '<', cyrillic: '>' } },
  );
  fc.assert(
    fc.property(callNumber, options, (elements, profile) => {
      for (const indicator of '12345678') {
        const { record: next, findings } = made(
          [`996 #${indicator} $d ${elements.join('')}`],
          profile,
        );
        const [copy, summary] = next.fields.map(
          (item) => renderHolding(parseHolding(item), profile).display,
        );
        expect(findings).toEqual([]);
        expect(summary.replaceAll(' ', '')).toBe(copy.replaceAll(' ', ''));
        expect('1278').toContain(next.fields[1].indicator2);
      }
    }),
    { numRuns: 150 },
  );
});

describe('a serial', () => {
  const volumes = (...texts) =>
    texts.map((text) =>
      text.startsWith('99') || text.startsWith('100') ? text : `997 01 $k ${text}`,
    );

  // biome-ignore format: a row a line
  test.each([
    [['1994', '1990', '1991', '1996-1998', '1999'], ['1990-1991', '1994', '1996-1999']],
    [['1990', '1991 $q 9', '1992'], ['1990', '1992']],
    [['1990/91', '1991/92', '1995/1996'], ['1990/91-1991/92', '1995/1996']],
    [['1990/91', '1991/92', '1993/94'], ['1990/91-1991/92', '1993/94']],
    [['1990/91', '1991/92', '1993/94', '998 #1 $k 1990/91-1993/94'], ['1990/91-1991/92', '1993/94']],
    [['1990/91 $j 5', '1992/93 $j 6'], ['1990/91-1992/93']],
    [['1990-1991,1993'], ['1990-1991', '1993']],
    [['2023', '2025'], ['2023', '2025-']],
    [['100 ## $b b', '2025'], ['2025']],
    [['2025 $g p5'], ['2025']],
    [['2001 $m 1-3#'], ['2001-']],
    [['2001', '2002 $q 1'], ['2001-']],
    [['2001', '2003 $g td'], ['2001']],
    [['2024', '2025 $q 9', '998 #1 $k 2024-'], ['2024']],
    [['2001', '2003', '998 #1 $k 2001-'], ['2001', '2003-']],
    [['2024', '2025', '998 #1 $k 2024'], ['2024-2025']],
    [['1990', '1991', '1993', '998 #1 $k 1990-91, 1993-'], ['1990-91, 1993-']],
    [['1990', 's.a.', '998 #1 $k 1980-1990'], ['1980-1990']],
  ])('with the years %j holds %j', (texts, years) => {
    expect(summaryOf(volumes(...texts)).years).toEqual(years);
  });

  // biome-ignore format: a row a line
  test.each([
    [['1990 $m 1-6', '1990 $m 7-12', '1991 $m 1-6+7/8+9-12'], '1', '9'],
    [['1990 $m 1-4;7'], '1', '9'],
    [['1990 $c 1 $m 1-2,4', '1990 $c 2 $m 1-4'], '2', '9'],
    [['1990 $m 1-9,11-20'], '1', '1'],
    [['1990 $m 1-9,11-19'], '1', '2'],
    [['1990 $m 1-4', '1993 $m 1-4'], '1', '2'],
    [['1990', '1994'], '1', '3'],
    [['1990 $m 1-4', '1991', '1991'], '2', undefined],
    [['1990 $m 1-6', '1990 $m 9-12'], '1', '2'],
    [['1990 $m 1-12 (bez 5)'], '1', '2'],
    [['1990/91 $m 1-4', '1991/92 $m 1-4', '1995/96 $m 1-4'], '1', '2'],
    [['1990 $m 3-12', '1991 $m 13-24', '1992 $m 1-12'], '1', '9'],
    [['1990 $m 1-12', '1991 $m 3-12'], '1', undefined],
    [['1990 $m 1-12', '1991 $m 17-24'], '1', undefined],
    [['1990 $m 1-12 (bez priloga)'], '1', undefined],
    [['1990/91 $m 1-4', '1992/93 $m 1-4'], '1', undefined],
    [['1990 $c 1 $j Vol. 5 $m 1-4', '1990. $c 2 $j 5 $m I-IV', '1990 $c 3 $m 01-04'], '3', '9'],
    [['1990 $c 1 $d n5\\s1990 $m 1-4', '1990 $c 2 $d lB\\n9 $m 1-4'], '2', '9'],
    [['1990 $j 6 $m 1-4', '1990 $j 5 $m 1-4', '1991 $j 7/8 $m 1-4', '1992 $j 9 $m 1-4'], '1', '9'],
    [['1990 $d n5\\x1', '1990 $d n5\\x2'], '1', undefined],
    [['1990 $m 1-6', '1990 $m 7-12 $q 9', '998 #1 $g c9'], '1', '2'],
    [['1990 $j 5 $m 1-4', '1990 $j 6 $m 1-4 $q 9', '998 #1 $g c9'], '1', '2'],
    [['1990 $d n5\\s1990-1 $m 1-2', '1990 $d n5\\s1990-2 $m 3-4', '1990 $c 2 $d n5\\s1990 $m 1-4'], '2', '9'],
    [['1990 $c 1 $m 1-4', '1990 $c 2 $m 1-4 $q 9'], '1', '9'],
    [['1990 $m 1-5+7-12 $z k19901001\\Z6'], '1', '2'],
    [['1990 $c 1 $m 1-3 $z k19901001\\Z4', '1990 $c 2 $m 1-4'], '2', '9'],
    [['1990 $j 10 $m 1-6', '1990 $j 11 $m 1-6', '1991 $j 13 $m 1-6'], '1', undefined],
    [['1990 $m 1-12', '1991 $m 1-2', '1992 $m 1-12'], '1', undefined],
    [['1990 $m 1-53', '1991 $m 1-52', '1992 $m 1-53', '1993 $m 1-2#'], '1', '9'],
    [['1990 $m 1-4', '1991 $m 1-4 $g c3'], '1', undefined],
    [['1990 $m 1-12 (nepotpuno)'], '1', undefined],
    [['1990 $j 1 $m 1', '1992 $j 2 $m 1', '1994 $j 3 $m 1'], '1', undefined],
    [['1990 $j 1 $m 1', '1992 $j 3 $m 1'], '1', '2'],
    [['1990 $m 1,4', '998 #1 $g c4'], '1', '4'],
  ])('with %j has %s copies and the completeness %s', (texts, count, completeness) => {
    const { copyCount, general } = summaryOf(volumes(...texts));
    expect([copyCount, general?.[0].completeness]).toEqual([count, completeness]);
  });

  test('is acquired as its latest volume was, and keeps what the copies cannot tell', () => {
    const lines = volumes(
      '1991 $v a $2 Pošta $3 EUR 9,00',
      '1990 $v c',
      '998 #1 $a 19900101 $e o $g ta\\r8 $k 1990 $n Note $v c',
    );
    const result = made(lines);
    expect(fieldsOf(result)).toEqual([
      '998 #1 $a 20260301 $b 70000 $c 1 $e o $g ta\\r8 $k 1990-1991 $n Note $v a $2 Pošta $3 EUR 9,00',
    ]);
    expect(result.changes).toContainEqual({ path: '998k', before: ['1990'], after: ['1990-1991'] });
    expect(result.findings).toMatchObject([{ path: '9983', severity: 'warning' }]);
  });
});

describe('whose 998', () => {
  const OTHER = '998 #1 $b 50001 $c 9 $d X 1';

  test("another institution's stays", async () => {
    const result = made(['996 #1 $d n5', OTHER]);
    expect(fieldsOf(result)).toEqual([OTHER, '998 #1 $b 70000 $c 1 $d 5']);
    expect(result.findings[0].message).toContain('50001');
    expect(await stale(result.record, OPTIONS)).toEqual([]);
  });

  test('of several, none is changed on a guess', () => {
    const result = made(['996 #1 $d n5', OTHER, '998 #1 $b 70000'], { institution: undefined });
    expect([result.changes, result.findings.length]).toEqual([[], 1]);
  });

  test.each([[[OTHER]], [['996 #1 $d n5 $q 1']], [['996 #1 $d n5 $q 9']]])(
    '%j gets none',
    (lines) => {
      expect(made(lines).changes).toEqual([]);
    },
  );
});

describe('check', () => {
  const COPIES = ['', '\\da', '\\db', '\\dc'].map(
    (mark) => `997 07 $d lČ\\f2\\n5\\s1990${mark} $k 1990`,
  );

  test.each(['$d Č *II 5 –a,b,c $k 1990', '$d Ч II 5  а-ц $k 1990-', '$c 1'])(
    'accepts %s',
    async (text) => {
      expect(await stale(record(...COPIES, `998 #7 ${text}`))).toEqual([]);
    },
  );

  test.each([
    ['#7 $d Č *II 6 –a,b,c', '998d', '"Ч II 5 а,б,ц"'],
    ['#7 $d Č *II 5 –a,c', '998d', '"Ч II 5 а,ц"'],
    ['#1 $d Č II 5 a,b,c', '998d', '"Č II 5 a,b,c"'],
    ['#7 $k 1989-1990', '998k', '"1990"'],
    ['#7 $k 1989-', '998k', '"1990-"'],
  ])('warns of %s, until it is summarized', async (text, path, words) => {
    const lines = [...COPIES, `998 ${text}`];
    const message = expect.stringContaining(words);
    expect(await stale(record(...lines))).toMatchObject([{ path, severity: 'warning', message }]);
    expect(await stale(record(...lines), { rules: { 'stale-summary': 'off' } })).toEqual([]);
    expect(await stale(made(lines).record)).toEqual([]);
  });
});

describe('a change through the collection', () => {
  const open = () =>
    openCollection([
      record('996 #1 $d n4 $f 1'),
      record('996 #1 $d n5 $f 2', '996 #1 $d n5\\da $f 3', '998 #1 $b 70000 $c 2 $d 5 a'),
    ]);
  const writeOff = (copy) => ({ type: 'write-off', copy, date: '20260331' });
  const isStale = ({ findings }) => findings.some(({ rule }) => rule === 'stale-summary');

  test('offers to refresh the 998 that it outdates, and leaves that to the caller', async () => {
    const collection = await open();
    const { refreshSummaries } = collection.apply([writeOff('1'), writeOff('3')]);
    expect([refreshSummaries.length, isStale(collection)]).toEqual([1, true]);
    expect(collection.apply(refreshSummaries)).toMatchObject({
      accepted: true,
      refreshSummaries: [],
    });
    expect(collection.records[1].dataFields('998').map(line)).toEqual([
      '998 #1 $b 70000 $c 1 $d 5',
    ]);
    expect(isStale(collection)).toBe(false);
  });

  test('offers nothing when 998 still holds, or when it is refused', async () => {
    const collection = await open();
    const harmless = collection.preview([{ type: 'edit', copy: '3', values: { p: '4' } }]);
    expect(harmless).toMatchObject({ accepted: true, refreshSummaries: [] });
    expect(collection.preview([writeOff('3'), writeOff('99')]).refreshSummaries).toEqual([]);
  });
});

test('script marks that are switched off give a finding, and no wrong call number', () => {
  const result = made(['996 #3 $d lČ\\n5\\da'], { scriptMarks: { cyrillic: '' } });
  expect(result.record.value('998', 'd')).toBeUndefined();
  expect(result.findings).toMatchObject([{ path: '998d' }]);
});

test('misuse is refused', () => {
  expect(() => summarizeHoldings([])).toThrow(/one record/);
  expect(() => summarizeHoldings(record(), { date: '31.2.2026' })).toThrow(/no date/);
  expect(() => summarizeHoldings(record(), { institution: ' ' })).toThrow(/its code/);
});

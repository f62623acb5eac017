import { stocktake } from '@signatura/collection';
import { buildCalibrationPage, buildLabels, writeLabels } from '@signatura/labels';
import { describe, expect, test } from 'vitest';
import { listFindings } from '../../packages/collection/src/numbers/findings.ts';
import { judgeScans } from '../../packages/collection/src/numbers/judge.ts';
import { NumberFinder } from '../../packages/collection/src/numbers/number-finder.ts';
import { readNumberList } from '../../packages/collection/src/numbers/number-list.ts';
import { readScan } from '../../packages/collection/src/numbers/reading.ts';
import { records } from '../fields.ts';

const upTo = (last: number, digits = 0) =>
  Array.from({ length: last }, (_, at) => String(at + 1).padStart(digits, '0'));
const library = (numbers: string[]) =>
  records(...numbers.map((number, at) => [`996 #1 $d n${at + 1} $f ${number}`]));

function finderOf(stored: string[]) {
  const finder = new NumberFinder<string>();
  for (const inventoryNumber of stored) finder.add({ inventoryNumber }, inventoryNumber);
  return finder;
}

function read(scans: string, stored: string[], options = {}) {
  const finder = finderOf(stored);
  const list = readNumberList(scans.replaceAll(' ', '\n'), finder, options);
  const findings = listFindings(list, finder, 'scans');
  return {
    copies: list.listed.map(({ matches }) => matches.join('|') || '?').join(' '),
    said: findings.map(({ rule, severity }) => `${severity} ${rule}`),
    message: findings[0]?.message,
  };
}

const EAN = '0000000001014 0000000001021 0000000001038';

describe('check digits', () => {
  // 4006381333931, 96385074, 036000291452, 79927398713 and 0306406152 are textbook examples.
  test.each([
    ['ean', '4006381333931', '400638133393'],
    ['ean', '96385074', '9638507'],
    ['ean', '036000291452', '03600029145'],
    ['luhn', '79927398713', '7992739871'],
    ['codabar', '12346', '1234'],
    ['mod-11', '0306406152', '030640615'],
    ['mod-11', '080442957X', '080442957'],
    ['mod-11', '12345674', '1234567'],
    ['mod-43', 'CODE39W', 'CODE39'],
    ['mod-43', 'code39w', 'CODE39'],
    ['mod-43', 'Z3', 'Z3'],
  ])('stated as %s, %s is the copy %s', (barcodeCheckDigit, scan, copy) => {
    expect(read(scan, [copy], { barcodeCheckDigit })).toMatchObject({ copies: copy, said: [] });
  });

  test.each([
    [EAN, upTo(500), '101 102 103'],
    [`${EAN} 77 0000000009997`, upTo(500), '101 102 103 77 ?'],
    ['2000000001012 2000000001029 2000000001036', upTo(500), '101 102 103'],
    ['30777000123411', ['12341', '2341', '41'], '12341'],
    ['A30777000123411B', ['12341'], '12341'],
    ['30777000123411 30777000001013 30777000000056', ['12341', '101', '5'], '12341 101 5'],
    ['1016 1024 1032 1040 1057', upTo(500), '101 102 103 104 105'],
    ['12341B', ['12341'], '12341'],
  ])('%s is found, with a warning', (scans, stored, copies) => {
    expect(read(scans, stored)).toMatchObject({ copies, said: ['warning assumed-reading'] });
  });

  test.each([EAN, '0000000001014', '1016 1024 1032 1040 1057', '30777000001013 30777000001021'])(
    '%s fits two readings among 3,000 copies',
    (scans) => expect(read(scans, upTo(3000)).said).toEqual(['error two-readings']),
  );

  test('a refusal names both readings, and each remedy works', async () => {
    const [file, scanned] = [library(upTo(1100)), EAN.split(' ')];
    await expect(stocktake(file, { scanned })).rejects.toThrow(
      /copy 0*1014, with no check digit, or the copy 0*101, with a check digit \(ean\).*--check-digit none or --check-digit ean/,
    );
    const printed = async (barcodeCheckDigit?: 'ean' | 'none') =>
      (await buildLabels(file, { numbers: scanned.join('\n'), barcodeCheckDigit })).labels.map(
        ({ barcode }) => barcode,
      );
    expect(await printed()).toEqual([]);
    expect(await printed('ean')).toEqual(['101', '102', '103']);
    expect(await printed('none')).toEqual(['1014', '1021', '1038']);
  });

  test('three stored numbers that pass a check are themselves, with a warning', () => {
    expect(read('1014 1021 1038', upTo(3000))).toMatchObject({
      copies: '1014 1021 1038',
      said: ['warning two-readings'],
    });
  });

  test('a wrong check digit finds no copy', () => {
    const scans = `${EAN} 0000000001015`;
    expect(read(scans, upTo(3000), { barcodeCheckDigit: 'ean' }).copies).toBe('101 102 103 ?');
  });

  test('a check digit that the records hold is part of the number', () => {
    const stored = ['1016', '1024', '1032', '1040', '1057'];
    expect(read(stored.join(' '), [...stored, ...upTo(200)])).toMatchObject({
      copies: stored.join(' '),
      said: [],
    });
  });

  test.each([0, 7, 8, 13])('our own labels of %i digits are never misread', (digits) => {
    const stored = upTo(1200, digits);
    const finder = finderOf(stored);
    for (let at = 0; at < 1190; at += 3) {
      const scans = stored.slice(at, at + 1 + (at % 7));
      const { listed, verdict } = readNumberList(scans, finder);
      expect([listed.flatMap(({ matches }) => matches), !!verdict.doubt?.isGrave]).toEqual([
        scans,
        false,
      ]);
    }
  });

  test('an unknown number that passes a check by chance stays unknown', () => {
    expect(read('5 1014', upTo(500))).toMatchObject({ copies: '5 ?', said: [] });
  });

  test('a reading answers later scans one at a time', () => {
    const finder = finderOf(upTo(500, 12));
    const { reading } = judgeScans(EAN.split(' '), finder);
    expect(readScan('0000000001045', reading, finder)).toEqual(['000000000104']);
  });
});

test.each(['A12341B', 'a12341b', 'C12341D', 'А12341Б', 'Ь12341Ф'])('%s is Codabar', (scan) => {
  expect(read(scan, ['12341']).copies).toBe('12341');
});

describe('keyboard layouts', () => {
  test.each([
    ['СД1011', 'SD1011'],
    ['сд1011', 'SD1011'],
    ['ЯА1011', 'SD1011'],
    ['Ь1011', 'X1011'],
    ['ЉЊ7', 'QW7'],
    ['Ѕ7', 'Y7'],
    ['1-2024', '1/2024'],
    ['1б2024', '1/2024'],
    ["2024'0011", '2024-0011'],
    ["12'345", '12-345'],
    ['Z12', 'Y12'],
    ['щЦ0СД1011', 'SD1011'],
  ])('%s is %s, with a warning', (scan, copy) => {
    expect(read(scan, [copy, '1011'].slice(0, /^\p{L}{2}/u.test(scan) ? 2 : 1))).toMatchObject({
      copies: copy,
      said: ['warning assumed-reading'],
    });
  });

  test('the file as a whole tells Y from Z', () => {
    const stored = ['Y1', 'Z1', '2024-1'];
    expect(read("Z1 2024'1", stored).copies).toBe('Y1 2024-1');
    expect(read('Z1 2024-1', stored)).toMatchObject({ copies: 'Z1 2024-1', said: [] });
  });

  test('a layout may be switched halfway', () => {
    expect(read('1/2024 2-2024', ['1/2024', '2/2024']).copies).toBe('1/2024 2/2024');
  });

  test('two layouts that fit are refused, until one is stated', () => {
    const stored = ['SD1', 'CO1'];
    expect(read('СД1', stored)).toMatchObject({ said: ['warning assumed-reading'] });
    expect(read('СД1', ['SD1', 'IO1']).message).toMatch(
      /--keyboard bg-phonetic or --keyboard bg-bds/,
    );
    expect(read('СД1', ['SD1', 'IO1'], { keyboard: 'bg-bds' })).toMatchObject({
      copies: 'IO1',
      said: [],
    });
  });

  test('Caps Lock does not hide a stated prefix', () => {
    expect(read('lib7', ['7'], { barcodePrefix: 'LIB' }).copies).toBe('7');
  });
});

test.each([
  ['9789540000121 9780306406157 9783161484100', 'ISBN'],
  ['1.23E+11 1.24E+11 1.25E+11', 'spreadsheet'],
  ['ЖЖ9001 ЖЖ9002 ЖЖ9003', 'keyboard layout'],
  ['5550901 5550902 5550903', '--prefix'],
  ['91 92 93', 'same library'],
])('when %s match nothing, the cause comes first', (scans, cause) => {
  const { said, message } = read(scans, ['12', '13']);
  expect([said[0], message]).toEqual(['warning few-matches', expect.stringContaining(cause)]);
});

test('a number that many copies share gets a short message', async () => {
  const numbers = Array<string>(300).fill('0');
  const { discrepancies } = await stocktake(library(numbers), { scanned: numbers });
  expect(discrepancies).toHaveLength(300);
  expect(discrepancies[0]?.message).toMatch(/^.{0,120} and 295 more\./);
  const { findings } = await buildLabels(library(numbers), { numbers });
  expect(findings).toMatchObject([{ message: expect.stringContaining('and 295 more') }]);
});

test("a profile's labels are honoured, and flat options go first", async () => {
  const [file, profile] = [
    library(['7']),
    { labels: { stock: '50x30', kind: 'spine', dpi: 300 } } as const,
  ];
  const set = await buildLabels(file, { ...profile, kind: undefined });
  expect([set.stock.width, set.labels[0]?.barcode]).toEqual([50, undefined]);
  expect((await buildLabels(file, { ...profile, kind: 'barcode' })).labels[0]?.barcode).toBe('7');
  expect((await buildCalibrationPage(profile)).stock.height).toBe(30);
  let zpl = '';
  for await (const piece of writeLabels(set, { ...profile, format: 'zpl' }))
    zpl += new TextDecoder().decode(piece);
  // 50 mm at 12 dots a millimetre, or at 300 to the inch.
  expect(zpl).toMatch(/\^PW(?:59[01]|600)/);
});

describe('books that the export lacks', () => {
  test.each([
    ['3101 3102 3103', upTo(3000)],
    ['D101 D102 D103', [...upTo(300), 'D1', 'D2']],
    ['1001 1002 1003', upTo(999)],
    ['1000001 1000002 1000003', upTo(50, 7)],
  ])('%s are not taken for other copies behind a prefix', (scans, stored) => {
    expect(read(scans, stored)).toMatchObject({ copies: '? ? ?', said: ['warning few-matches'] });
  });

  test('a guessed prefix of digits is reported, and a stated one is not', () => {
    const scans = '900101 900102 900103';
    const copies = '101 102 103';
    expect(read(scans, upTo(300))).toMatchObject({ copies, said: ['warning assumed-reading'] });
    expect(read(scans, upTo(300), { barcodePrefix: '900' })).toMatchObject({ copies, said: [] });
  });
});

test('undoes a Russian keyboard layout', () => {
  expect(read('ЫВ1011 5.2024', ['SD1011', '5/2024'])).toMatchObject({
    copies: 'SD1011 5/2024',
    said: ['warning assumed-reading'],
  });
});

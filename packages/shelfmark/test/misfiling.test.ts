import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy, record } from '../../../test/fields.ts';
import { parseCallNumber, renderRecord, searchKey, sortKey } from '../src/index.ts';

const BG = { defaultLanguage: 'bg' } as const;

test.each([
  ['duplicate', 'а|б|в|г|д|е|ж|з|и|й|к|л|м|н|о|п|р|с|т|у', BG],
  ['duplicate', 'А|Б|В|Г|Д', BG],
  ['duplicate', 'а|б|ц|д|е|ф', BG],
  ['duplicate', 'a|b|c|d|e|f|g|h|v|z|aa', BG],
  ['duplicate', 'а|б|ц|д|е|ф|г|х', { language: 'mk' }],
  ['duplicate', 'a|b|v|g|д|ђ', { duplicateSequence: [...'абвгдђ'] }],
  ['duplicate', 'а|б|ц|д|е|ф|г', { ...BG, duplicateSequence: [...'abcdefg'] }],
  ['volume', 'А|Б|В|Г|И|ЛИ|Х', BG],
  ['volume', 'А|Б|В|Г|Ђ|И', { filingAlphabet: 'sr' }],
  ['volume', '1|1а|1б|1в|1г|1и|2', BG],
  ['volume', '1a|1b|1v|1g|1i', BG],
  ['volume', '1a|1c|1d|1h|1i|1v|1x', {}],
  ['volume', 'A|B|C|D|L|M', {}],
  ['volume', 'I|ІІ|iv|V|ІХ|X|ХІ|ХХ|XL', BG],
  ['numbering', '2006/I|2006/V|2006/X|2006/А|2006/В', BG],
  [
    'runningNumber',
    "13|999|1.000|12345|12.346|12.346-2|12.346a|12 347|12,348|12'349|12\u00a0350|12\u202f351|1.234.567",
    {},
  ],
  ['runningNumber', '12|12.34|12.3456|13|2006.123|2007', {}],
  ['runningNumber', 'R 13|R 12345|R 12.346', {}],
  ['author', 'I|I0|I05|I1|I39|I399|I4|I40|I48|I48a|I481|I5|I9|I99|IBSEN', {}],
  ['author', '.I4|.I48|.I485|.I5', {}],
  ['author', 'Г 13|Г 13 а|Г-130|Г131|Г 1315|Г 14|Г 2|Дж 13|Дж 131|Дж 14', BG],
] as const)('%s files as %s', (element, run, options) => {
  const keys = run.split('|').map((text) => sortKey({ [element]: text }, options));
  expect(keys).toEqual([...new Set(keys)].sort());
});

test('author marks file as their fractions, whatever titles follow', () => {
  const digits = fc.stringMatching(/^\d{1,4}$/);
  fc.assert(
    fc.property(digits, digits, (a, b) => {
      fc.pre(Number(`0.${a}`) < Number(`0.${b}`));
      expect(sortKey({ author: `Г ${a}`, title: 'Ž' }) < sortKey({ author: `G${b}` })).toBe(true);
    }),
  );
});

test.each([
  ['886.7/Г 13', { udc: '886.7', author: 'Г 13' }],
  ['820(73) / Р 70', { udc: '820(73)', author: 'Р 70' }],
  ['839.6 / Е-23', { udc: '839.6', author: 'Е-23' }],
  ['1/А66', { udc: '1', author: 'А66' }],
  ['82/V 13', { udc: '82', author: 'V 13' }],
  ['886.7 /г 13', { udc: '886.7', author: 'г 13' }],
  ['886.7 Г 13', { udc: '886.7', author: 'Г 13' }],
  ['820/899-3', { udc: '820/899-3' }],
  ['820/899-3/Дж 13 Разкази', { udc: '820/899-3', author: 'Дж 13', title: 'Разкази' }],
  ['Ч 886.7/Г 13 а', { sublocation: 'Ч', udc: '886.7', author: 'Г 13', duplicate: 'а' }],
  ['II 15/A2', { format: 'II', runningNumber: '15', numbering: 'A2' }],
  ['Č dl', { sublocation: 'Č', internalMark: 'dl' }],
])('%s has one reading', (display, callNumber) => {
  expect(parseCallNumber(display)).toEqual({ callNumber, copies: [callNumber], ambiguities: [] });
});

test('a class and an author mark are found with or without the slash', () => {
  expect(searchKey('886.7/Г 13')).toBe(searchKey('886.7 g 13'));
});

test.each(['II 12,346', "II 12'346"])('%s is a running number', (display) => {
  expect(sortKey(parseCallNumber(display).callNumber)).toBe(sortKey('f2\\n12346'));
});

test.each(['BANČNI vestnik', 'NAŠ dom', 'Политика', 'BANČNI vestnik 2005', '336.7 BANČNI vestnik'])(
  '%s could be a title',
  (display) => {
    expect(parseCallNumber(display).ambiguities.map(({ couldBe }) => couldBe)).toContain('title');
  },
);

test.each([
  ['а-г', BG, 'абвг'],
  ['а-ж', BG, 'абвгдеж'],
  ['а-ц', BG, 'абц'],
  ['а,ц-е', BG, 'ацде'],
  ['а-в', {}, 'абв'],
  ['а-г', {}, 'абцдефг'],
  ['a-g', { duplicateSequence: [...'абвгд'] }, 'abvg'],
])('the run %s under %j', (run, options, marks) => {
  const { copies } = parseCallNumber(`II 5 ${run}`, options);
  expect(copies.map(({ duplicate }) => duplicate)).toEqual([...marks]);
});

test.each([
  ['bul', 'а б в г', 'а-г'],
  ['bul', 'г а б в д е ж', 'а-ж'],
  ['bul', 'a b v g', 'а-г'],
  ['bul', 'a b c', 'а-ц'],
  ['bul', 'а б ц д', 'а-д'],
  ['bul', 'а б г д', 'а-б,г-д'],
  ['srp', 'а б в г д ђ е', 'а-е'],
  ['mac', 'а б в г д ѓ', 'а-ѓ'],
  ['srp', 'd e g', 'д-е,г'],
  ['srp', 'a b c č', 'а-ц,ч'],
])('in a record in %s, the marks %s show as %s', (language, marks, shown) => {
  const copies = marks.split(' ').map((mark) => `996 #7 $d n5\\d${mark}`);
  expect(renderRecord(record(`100 ## $h ${language}`, ...copies))[0].display).toBe(`5 ${shown}`);
});

test("a copy's key follows its changed call number", () => {
  const moved = { ...copy('996 #7 $d f2\\n5'), callNumber: { format: '3', runningNumber: '7' } };
  expect(sortKey(moved)).toBe(sortKey('f3\\n7'));
});

test.each([
  ['886.7\\Г 13', { udc: '886.7', author: 'Г 13' }],
  ['886.7//Г 13', { udc: '886.7', author: 'Г 13' }],
  ['886.7 | Г 13', { udc: '886.7', author: 'Г 13' }],
  ['886.7/Г.13', { udc: '886.7', author: 'Г.13' }],
  ['820/ВАЗОВ И.', { udc: '820', author: 'ВАЗОВ И.' }],
  ['820-31/ГАЛ', { udc: '820-31', author: 'ГАЛ' }],
  ['II 820/III', { format: 'II', runningNumber: '820', numbering: 'III' }],
  ['II 12.345\\A1', { format: 'II', runningNumber: '12.345', numbering: 'A1' }],
  ['Č 820\\A1', { sublocation: 'Č', runningNumber: '820', numbering: 'A1' }],
])('the sign in %s parts its elements', (display, elements) => {
  expect(parseCallNumber(display).callNumber).toEqual(elements);
});

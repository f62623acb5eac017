import { DuplicateMarks } from '@signatura/holdings/internal';
import { describe, expect, test } from 'vitest';
import { copy, field, record } from '../../../test/fields.ts';
import { formatCallNumber, renderCallNumber, renderRecord, sortKey } from '../src/index.ts';
import { ShelfList } from '../src/order/shelf-list.ts';
import { ShelfOrder } from '../src/order/shelf-order.ts';
import { tidyUdc } from '../src/order/udc-key.ts';
import { collapseMarks, expandMarks } from '../src/render/duplicates.ts';
import { inventoryNumberOf, Renderer } from '../src/render/renderer.ts';

describe('duplicate marks', () => {
  const marks = new DuplicateMarks();

  test.each([
    ['a b c d e f g', 'a-g', 'a,b,c,d,e,f,g'],
    ['e a d c', 'a,c-e', 'a,c,d,e'],
    ['a A b', 'a-b', 'a,b'],
    ['# x! 10!', '#,10!,x!', '#,10!,x!'],
    ['a x! 10! #', 'a,#,10!,x!', 'a,#,10!,x!'],
  ])('%s', (stored, inRuns, asList) => {
    expect(collapseMarks(stored.split(' '), marks, 'sr')).toBe(inRuns);
    expect(collapseMarks(stored.split(' '), marks, 'sr', false)).toBe(asList);
  });

  test('only runs that go forwards between two marks are read back', () => {
    expect(expandMarks('A,C-E,G-G', marks, 'sr')).toEqual(['a', 'c', 'd', 'e', 'g']);
    for (const text of ['c-a', 'a-b-c', '#-c', 'a-#', 'a,']) {
      expect(expandMarks(text, marks, 'sr'), text).toBeUndefined();
    }
  });
});

describe('a record', () => {
  test('has a line for each call number, with its copies and their numbers', () => {
    const lines = renderRecord(
      record(
        '998 #1 $d A 1',
        '996 #1 $d n1\\da $f 11',
        '997 #1 $d n1 $f 12',
        '996 #1 $d n1\\db',
        '996 #1 $d n1\\zz $f 14',
        '998 #1 $b 1',
      ),
    );
    expect(lines).toMatchObject([
      { tag: '998', display: 'A 1', copies: 0, inventoryNumbers: [], findings: [] },
      { tag: '996', display: '1 a-b', copies: 3, inventoryNumbers: ['11', '14'], findings: [{}] },
      { tag: '997', display: '1', copies: 1, inventoryNumbers: ['12'], findings: [] },
    ]);
  });

  test.each([
    [[], []],
    [['998 #1 $d   '], []],
    [
      ['996 #1 $d lČ\\n5', '996 #7 $d lČ\\n5\\da'],
      ['Č 5', 'Ч 5 а'],
    ],
    [
      ['996 #1 $d lA', '996 #1 $d lB', '996 #1 $d lC', '996 #2 $d lB\\da'],
      ['A', 'B a', 'C'],
    ],
  ])('with %j has the lines %j', (lines, displays) => {
    expect(renderRecord(record(...lines)).map(({ display }) => display)).toEqual(displays);
  });

  test('gives the letter table by 100h, then the default, then 101a', () => {
    const [general, language] = ['100 ## $h bul', '101 ## $a mac'];
    const languageOf = (options, ...lines) => new Renderer(options).languageOf(record(...lines));
    expect([
      languageOf({ language: 'sr' }, general),
      languageOf({ defaultLanguage: 'sr' }, general, language),
      languageOf({ defaultLanguage: 'bg' }, language),
      languageOf({ locale: 'bg' }, language),
      languageOf({ locale: 'bg' }),
    ]).toEqual(['sr', 'bg', 'bg', 'mk', 'bg']);
  });
});

describe('a field', () => {
  test('has the first inventory number that is not empty', () => {
    expect(inventoryNumberOf(field('996 #1 $9 1 $f   $f  2  $f 3'))).toBe('2');
    expect(inventoryNumberOf(field('996 #1 $9 1'))).toBe('');
  });

  test.each([
    ['$d n1 $d n2', '1'],
    ['$d 53(075) $d n2', '2'],
    ['$d 53(075) $d 54', '53(075)'],
    ['$d  $d 54', '54'],
  ])('with %s shows %s, and reports the repeat', (subfields, display) => {
    const rendered = new Renderer().field(field(`996 #1 ${subfields} $o never`));
    expect(rendered.display).toBe(display);
    expect(rendered.findings.length).toBeGreaterThan(0);
    expect(rendered.findings.filter(({ path }) => !path.startsWith('996d'))).toEqual([]);
  });
});

describe('998d', () => {
  const partsOf = (line) => new Renderer().field(field(line)).parts;

  test('has a part for each stretch between script marks', () => {
    expect(partsOf('998 #7 $d CO *II 5 –a,b')).toEqual([
      { element: 'text', text: 'ЦО', script: 'cyrillic', separator: '' },
      { element: 'text', text: 'II 5', script: 'latin', separator: ' ' },
      { element: 'text', text: 'а,б', script: 'cyrillic', separator: ' ' },
    ]);
  });

  test.each([
    ['II 5', 'II 5'],
    ['–II', 'ИИ'],
    ['II –II', 'II ИИ'],
  ])('keeps a Roman numeral Latin, unless a mark says otherwise: %s is %s', (stored, shown) => {
    expect(new Renderer().field(field(`998 #7 $d ${stored}`)).display).toBe(shown);
  });

  test('shows as stored under a mixed indicator, and as nothing if it is absent', () => {
    expect(partsOf('998 #5 $d Č 5')).toEqual([{ element: 'text', text: 'Č 5', separator: '' }]);
    expect(new Renderer().field(field('998 #1 $b 1')).display).toBe('');
  });
});

describe('elements', () => {
  test.each([
    ['Žuta', ['text Žuta']],
    ['Q\\n5', ['text Q', 'runningNumber 5']],
    ['n5\\51984\\52001', ['runningNumber 5', 'title 1984']],
  ])('%s has the parts %j, and a finding that names no record', (stored, expected) => {
    const { parts, findings } = renderCallNumber(stored);
    expect(parts.map(({ element, text }) => `${element} ${text}`)).toEqual(expected);
    expect(findings).toMatchObject([{ record: '' }]);
  });

  test('a numbering is tied to its running number, and stands apart without one', () => {
    expect(['lA\\n1\\s2020', 'lA\\s2020'].map((text) => formatCallNumber(text))).toEqual([
      'A 1\\2020',
      'A 2020',
    ]);
  });

  test('only the running number is padded', () => {
    expect(formatCallNumber('n7/2\\x3', { runningNumberDigits: 3 })).toBe('007/2 3');
  });

  test('a part has a script only where one is chosen, and the first has no separator', () => {
    const options = { indicator: 8, scripts: { internalMark: 'as-stored' } };
    expect(renderCallNumber({ sublocation: 'Č', internalMark: 'dl' }, options)).toStrictEqual({
      display: 'Ч dl',
      findings: [],
      parts: [
        { element: 'sublocation', text: 'Ч', script: 'cyrillic', separator: '' },
        { element: 'internalMark', text: 'dl', separator: ' ' },
      ],
    });
  });

  test('a piece that lost its code stays in its place, in the script of its neighbour', () => {
    expect(formatCallNumber('Č\\n5\\Žuta\\da', { indicator: 8 })).toBe('Ч 5 Жута а');
    expect(formatCallNumber('Žuta', { indicator: 8 })).toBe('Žuta');
  });

  test('what is no call number is refused with the cause', () => {
    for (const wrong of [null, 5]) expect(() => formatCallNumber(wrong)).toThrow('as its elements');
    expect(() => formatCallNumber({ format: 2 })).toThrow(`Give "format" as a string, such as '2'`);
    expect(formatCallNumber({ sublocation: ' ', runningNumber: ' 5 ' })).toBe('5');
  });
});

describe('order', () => {
  test('a copy files by its own indicator, and a text by the one given', () => {
    const text = 'n5\\u821';
    for (const indicator of [1, 2]) {
      expect(sortKey(copy(`996 #${indicator} $d ${text}`))).toBe(sortKey(text, { indicator }));
    }
    const order = new ShelfOrder();
    const keys = [1, 2].map((indicator) => order.ofField(field(`996 #${indicator} $d ${text}`)));
    expect(keys).toEqual(
      [sortKey('n5'), sortKey('u821')].map((key) => expect.stringContaining(key.slice(0, 7))),
    );
    expect(keys[0]).not.toBe(keys[1]);
  });

  test.each([
    [['lA', 'lA\\f1', 'lA\\f2', 'lA\\fR', 'lA\\u1']],
    [['x1', 's1', 'n1', 'f1\\n1', '5Title', 'aNAME']],
    [['n1', 'n1\\da', 'n1\\db', 'n1\\d#x', 'n1\\x1', 'n2']],
    [['n1\\xIX', 'n1\\x10', 'n1\\xXL', 'n1\\x41', 'n1\\xXC', 'n1\\x91', 'n1\\xCI', 'n1\\x102']],
    [['n999999999', 'n1000000000', 'n99999999999999999', 'n100000000000000000']],
  ])('%j files in this order', (texts) => {
    const keys = texts.map((text) => sortKey(text));
    expect(keys).toEqual([...new Set(keys)].sort());
  });

  // biome-ignore format: a case a line
  test.each([
    [{ to: '821 M' }, 'u821\\aMANN', true],
    [{ to: '821 M' }, 'u821\\aNIN', false],
    [{ to: 'A II 5' }, 'lA\\f2\\n5\\da', true],
    [{ to: 'A II 5' }, 'lA\\f2\\n50', false],
    [{ to: 'A' }, 'lAB\\n1', false],
    [{ to: '821 MANN T. b' }, 'u821\\aMANN T.\\dc', false],
    [{ from: 'A II 5 a' }, 'lA\\f2\\n5\\da', true],
    [{ from: 'A II 5' }, 'lA\\f2\\n5', true],
    [{ from: 'A II 5' }, 'lA\\f2\\n4', false],
    [{ from: 'A II 5', to: 'A II' }, 'lA\\f2\\n9', true],
    [{ from: '5', to: '7', digits: 'running-number' }, 'n6', true],
  ])('the range %j holds %s: %s', (range, text, holds) => {
    expect(new ShelfOrder().within(range)(sortKey(text))).toBe(holds);
  });

  test.each([
    ['821.163.41  -  31', '821.163.41-31'],
    ['821 . 111 (73)', '821.111(73)'],
    ['929  Tesla', '929Tesla'],
    ['929 Tesla N. (091)', '929Tesla N.(091)'],
    ['929 Tesla N. M.', '929Tesla N. M.'],
    ['929 Tesla 1', '929Tesla1'],
  ])('of the spaces in the class %s, only those between words count', (typed, tidy) => {
    expect(tidyUdc(typed)).toBe(tidy);
  });

  test('a quotation or a bracket that is left open files as if it were closed', () => {
    expect(sortKey({ udc: '94"19' })).toBe(sortKey({ udc: '94"19"' }));
    expect(sortKey({ udc: '94(497' })).toBe(sortKey({ udc: '94(497)' }));
  });

  test('a location alone is of neither kind, as the table of segments says', () => {
    expect(sortKey('lA')).toBe(['1L', 'A0', '0', '0', '0000', '000', '0'].join(''));
  });

  test('a range that runs backwards is refused, with a hint only where digits may be the cause', () => {
    const within = (range) => () => new ShelfOrder().within(range);
    expect(within({ from: '9', to: '10' })).toThrow(/"9" files after "10"\. Bare digits are UDC/);
    expect(within({ from: '9', to: '10', digits: 'udc' })).toThrow(/"10"\.$/);
    expect(() => new ShelfOrder({ filingAlphabet: 'greek' })).toThrow('alphabet "greek"');
  });

  test('a typed display gets the key of its call number, and bare digits are no guess', () => {
    const list = new ShelfList();
    expect(list.place('Č II 10').sortKey).toBe(sortKey('lČ\\f2\\n10'));
    expect(list.doubtAbout(list.place('821'))).toBeUndefined();
    const digits = [{ text: '5', readAs: 'runningNumber', couldBe: 'udc' }];
    expect(list.doubtAbout({ display: 'II 5', ambiguities: digits })).toBeDefined();
    const ambiguities = [{ text: '82-1', readAs: 'udc', couldBe: 'runningNumber' }];
    expect(list.doubtAbout({ display: 'A 82-1', ambiguities })).toEqual({
      record: '',
      path: '',
      rule: 'ambiguous-display',
      severity: 'warning',
      message: expect.stringMatching(/^A 82-1: .*UDC/),
    });
  });
});

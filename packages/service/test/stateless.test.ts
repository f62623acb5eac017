import { renderCallNumber, sortKey } from '@signatura/shelfmark';
import { describe, expect, test } from 'vitest';
import { serve } from './serve.ts';

// The first two call numbers and their displays are the manual's.
const OTHELLO = 'lČ\\idl\\f2\\n129340';
const RACIN = 'lČ\\ipo\\u821-1A-Ž\\aRACIN K.\\5Poetski';

describe('call numbers', () => {
  test('one gets one answer', async () => {
    const { post } = await serve();
    const { json } = await post('/v1/call-numbers', { callNumber: OTHELLO, indicator: 7 });
    expect(json).toMatchObject({ display: 'Ч дл II 129340', findings: [] });
    expect(json.parts.map(({ text }) => text)).toEqual(['Ч', 'дл', 'II', '129340']);
  });

  test('a list gets a list, in whatever form each item is', async () => {
    const { post } = await serve();
    const { json } = await post('/v1/call-numbers', [
      { callNumber: RACIN, indicator: '8', language: 'mk' },
      { callNumber: { sublocation: 'Č', format: '2', runningNumber: '5' }, indicator: 7 },
      { callNumber: OTHELLO, indicator: null, language: null },
    ]);
    expect(json.map(({ display }) => display)).toEqual([
      'Ч по 821-1А-Ж РАЦИН К. Поетски',
      'Ч II 5',
      'Č dl II 129340',
    ]);
    expect((await post('/v1/call-numbers', [])).json).toEqual([]);
  });

  test("the profile holds, and a request's language changes the display but not the key", async () => {
    const { post } = await serve({ profile: { runningNumberDigits: 4 } });
    const item = { callNumber: 'lŠT\\n5', indicator: 7 };
    const [sr, bg] = (await post('/v1/call-numbers', [item, { ...item, language: 'bg' }])).json;
    expect([sr.display, bg.display]).toEqual(['ШТ 0005', 'Щ 0005']);
    expect(bg.sortKey).toBe(sr.sortKey);
  });

  test('each answer is that of a fresh call, whatever was asked before', async () => {
    const items = [OTHELLO, RACIN, 'lŠT\\n5', RACIN].flatMap((callNumber) =>
      [1, 4, 7, 8].flatMap((indicator) =>
        [undefined, 'bg', 'mk'].map((language) => ({ callNumber, indicator, language })),
      ),
    );
    expect((await (await serve()).post('/v1/call-numbers', items)).json).toEqual(
      items.map(({ callNumber, indicator, language }) => ({
        ...renderCallNumber(callNumber, { indicator, language }),
        sortKey: sortKey(callNumber, { indicator }),
      })),
    );
  });

  test('a fault in the stored text is a finding, and no refusal', async () => {
    const { post } = await serve();
    const { json } = await post('/v1/call-numbers', { callNumber: 'lČ\\zq\\n5', indicator: 7 });
    expect(json).toMatchObject({ display: 'Ч 5', findings: [{ rule: 'unknown-element' }] });
  });

  test('a display is read back, and files with its stored form', async () => {
    const { post } = await serve();
    const stored = await post('/v1/call-numbers', { callNumber: 'lČ\\f2\\n10', indicator: 7 });
    const displays = ['Ч дл II 129340 а-ц', 'Ч II 10', 'Č II 9', 'č II 10'];
    const [range, ten, nine, typed] = (
      await post(
        '/v1/call-numbers/parse',
        displays.map((display) => ({ display })),
      )
    ).json;
    expect(range.callNumber).toMatchObject({ sublocation: 'Ч', runningNumber: '129340' });
    expect(range.duplicateMarks).toEqual(['а', 'б', 'ц']);
    expect(ten.sortKey).toBe(stored.json.sortKey);
    expect(nine.sortKey < ten.sortKey).toBe(true);
    expect(typed.searchKey).toBe(ten.searchKey);
  });
});

test("transliteration uses the library's letter table, unless the request names one", async () => {
  const { post } = await serve({ profile: { defaultLanguage: 'bg' } });
  const { json } = await post('/v1/transliterations', [
    { text: 'štastie', to: 'cyrillic' },
    { text: 'Uroš II\ništa', to: 'cyrillic', language: 'sr' },
    { text: 'Љубав', to: 'latin', language: 'sr' },
  ]);
  expect(json).toEqual([{ text: 'щастие' }, { text: 'Урош II\nишта' }, { text: 'Ljubav' }]);
});

describe('a posted copy', () => {
  const subfields = [
    { code: 'd', value: 'lČ\\f2\\n101' },
    { code: 'q', value: '3' },
    { code: '9', value: '500004' },
  ];

  test.each([
    ['line text', '996 #7 $d lČ\\f2\\n101 $q 3 $9 500004'],
    ['a field', { tag: '996', indicator2: '7', subfields }],
  ])('is checked as %s', async (_, copy) => {
    const { post } = await serve();
    const { json } = await post('/v1/checks', { copy, functions: ['circulation'] });
    expect(json).toMatchObject({
      display: 'Ч II 101',
      state: 'at-bindery',
      loan: { use: 'none' },
      findings: [{ path: '996f', rule: 'required-for-circulation' }],
    });
    expect(json.possibleEvents).toContain('write-off');
    expect(json.possibleEvents).not.toContain('release');
  });

  test('is warned of a foreign name that its indicator turns into Cyrillic', async () => {
    const { post } = await serve();
    const { json } = await post('/v1/checks', { copy: '996 #8 $d u821\\aCHRISTIE A. $f 1' });
    expect(json.findings).toMatchObject([{ rule: 'garbled-call-number', record: '' }]);
  });

  test("gets its reasons in the service's language", async () => {
    const { post } = await serve({ profile: { locale: 'bg' } });
    const { json } = await post('/v1/checks', { copy: '996 #1 $d lA\\n1 $f 1 $q 3' });
    expect(json.loan.reasons[0].message).toMatch(/подвърз/);
  });
});

describe('an event', () => {
  const copy = '996 #7 $d lČ\\f2\\n101 $q 2';

  test('names no record in its refusal', async () => {
    const { post } = await serve();
    const event = { type: 'reinstate', date: '20260331' };
    const { json } = await post('/v1/events', { copy: `${copy} $f 7`, event });
    expect(json.findings[0].message).toMatch(/^Inventory number 7: /);
  });

  test('takes no list for its values, but for the empty one of PHP', async () => {
    const { post } = await serve();
    const send = (values) => post('/v1/events', { copy, event: { type: 'edit', values } });
    expect((await send(['4'])).json.errors).toMatchObject([{ pointer: '#/event/values' }]);
    expect((await send([])).status).toBe(200);
  });

  test('is refused with what is missing, and changes nothing', async () => {
    const { post } = await serve();
    const { json } = await post('/v1/events', {
      copy,
      event: { type: 'release', date: '20260331' },
    });
    expect(json).toMatchObject({ accepted: false, copy, state: 'in-processing', changes: [] });
    expect(json.findings).toMatchObject([{ path: '996f', severity: 'error' }]);
  });

  test('gives the changed copy back as a line', async () => {
    const { post } = await serve();
    const event = { type: 'release', date: '2026-03-31', values: { inventoryNumber: '04' } };
    const { json } = await post('/v1/events', { copy, event });
    expect(json).toMatchObject({ accepted: true, state: 'available' });
    expect(json.copy).toBe('996 #7 $d lČ\\f2\\n101 $f 04 $t 20260331');
    expect(json.changes).toContainEqual({ path: '996q', before: ['2'], after: [] });
  });

  test('gives a field back as a field', async () => {
    const { post } = await serve();
    const field = { tag: '997', indicator1: '0', indicator2: '1' };
    const { json } = await post('/v1/events', {
      copy: { ...field, subfields: [{ code: 'm', value: 'br. 1-2' }] },
      event: { type: 'receive-issues', issues: '3', loanNumbers: null, values: null },
    });
    expect(json.copy).toEqual({ ...field, subfields: [{ code: 'm', value: 'br. 1-3' }] });
  });

  test.each([
    { type: 'write-off', date: '31 February' },
    { type: 'edit', values: { shelf: '1' } },
    { type: 'redirect', date: '20260331', to: '' },
    { type: 'write-off', date: '20260331', act: 3 },
    { type: 'bind' },
  ])('%j is refused in words', async (event) => {
    const { json } = await (await serve()).post('/v1/events', { copy, event });
    expect(json).toMatchObject({ accepted: false, findings: [{ severity: 'error' }] });
  });
});

describe('labels', () => {
  const copies = ['996 #7 $d lČ\\f2\\n101 $f 0000004', '996 #7 $d lČ\\f2\\n102 $f 0000005'];

  test('come as PDF by default', async () => {
    const { post } = await serve();
    const { type, bytes } = await post('/v1/labels', { copies, labels: { stock: '50x30' } });
    expect(type).toBe('application/pdf');
    expect(bytes.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  });

  test("come as ZPL, with the request's settings laid over the profile's", async () => {
    const { post } = await serve({ profile: { labels: { stock: '50x30', dpi: 203 } } });
    const { bytes } = await post('/v1/labels', { copies, format: 'zpl', labels: { dpi: 300 } });
    // 50 mm are 591 dots at 300 dpi.
    expect(String(bytes).match(/\^PW59[01]\b/g)).toHaveLength(2);
  });

  test('are all refused when one copy can have none', async () => {
    const { post } = await serve();
    const { status, json } = await post('/v1/labels', { copies: [...copies, '996 #1 $d n3'] });
    expect(status).toBe(422);
    expect(json.findings).toMatchObject([{ rule: 'label-no-inventory-number' }]);
  });

  test('name their warnings in a header', async () => {
    const { post } = await serve();
    const { headers } = await post('/v1/labels', { copies: ['996 #1 $f 3'], format: 'svg' });
    expect(headers['signatura-warnings']).toBe('label-barcode-only');
  });
});

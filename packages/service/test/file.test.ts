import { describe, expect, test } from 'vitest';
import { LIBRARY, serve, sourceOf } from './serve.ts';

const served = (text: string | Buffer = LIBRARY, profile = {}) =>
  serve({ source: sourceOf(text), profile });
const numbers = (copies) => copies.map(({ inventoryNumber }) => inventoryNumber);

describe('finding a copy', () => {
  test.each(['0000004', '500004'])('%s is at the bindery', async (number) => {
    const { json } = await (await served()).get(`/v1/copies/${number}`);
    expect(json.copies).toMatchObject([
      {
        record: '1003',
        title: 'Записки по българските въстания',
        inventoryNumber: '0000004',
        display: 'Ч II 101',
        state: 'at-bindery',
        loan: { use: 'none', reasons: [{ path: '996q' }] },
      },
    ]);
  });

  test('an available copy may be lent', async () => {
    const { json } = await (await served()).get('/v1/copies/500001');
    expect(json.copies[0].loan).toEqual({ use: 'loan', reasons: [] });
  });

  test('an unknown number is named', async () => {
    const { json } = await (await served()).get('/v1/copies/77');
    expect(json).toMatchObject({ status: 404, code: 'unknown-number' });
    expect(json.detail).toContain('"77"');
  });

  test.each(['Д-15/2025', 'Д-15%2F2025'])('a number may have a slash: %s', async (number) => {
    const { get } = await served('996 #1 $d lA\\n1 $f Д-15/2025');
    const path = `/v1/copies/${number.replace('Д', '%D0%94')}`;
    expect(numbers((await get(path)).json.copies)).toEqual(['Д-15/2025']);
    expect((await get(path.replace('copies', 'neighbours'))).json.copy.display).toBe('A 1');
  });

  test('a number that two copies share gives both, and neither may leave', async () => {
    const { get } = await served('996 #1 $d lA\\n1 $f 1\n\n996 #1 $d lA\\n2 $f 1');
    const { copies } = (await get('/v1/copies/1')).json;
    expect(copies.map(({ loan }) => loan.use)).toEqual(['reading-room', 'reading-room']);
    expect((await get('/v1/neighbours/1')).status).toBe(409);
  });
});

describe('an issue of a serial', () => {
  const VOLUME = '997 01 $d lA\\n1 $f 70 $k 2025 $m br. 1-2,4 $9 801#1 $9 802#2';

  test.each([
    ['802', '2', 'loan'],
    ['802%232', '2', 'loan'],
    ['70?issue=4', '4', 'loan'],
    ['70?issue=3', '3', 'none'],
    ['70?issue=1-2', '1-2', 'loan'],
    ['70?issue=2-4', '2-4', 'none'],
    ['70', undefined, 'loan'],
  ])('%s', async (path, issue, use) => {
    const [copy] = (await (await served(VOLUME)).get(`/v1/copies/${path}`)).json.copies;
    expect([copy.issue, copy.loan.use]).toEqual([issue, use]);
  });

  test("cannot be asked for by another issue's number", async () => {
    const { json } = await (await served(VOLUME)).get('/v1/copies/802?issue=1');
    expect(json.errors).toMatchObject([{ parameter: 'issue' }]);
  });

  test('is judged in a posted volume too', async () => {
    const { json } = await (await serve()).post('/v1/checks', { copy: VOLUME, issue: '3' });
    expect(json.loan).toMatchObject({ use: 'none', reasons: [{ path: '997m' }] });
  });
});

describe('neighbours', () => {
  const SHELF = [
    '996 #1 $d lA\\n100 $f hundred',
    '996 #1 $d lA\\n9 $f nine',
    '996 #1 $d lA\\n11 $f gone $q 9',
    '996 #1 $d lB\\n12 $f guest $e EA\\D20260101',
    '996 #1 $d lA\\n13 $f away $e EB\\D20260101',
    '996 #1 $d lA\\n10 $f ten',
    '996 #1 $d lB\\n1 $f other',
    '996 #1 $f nowhere',
    '996 #1 $d lC\\n1 $9 first\n996 #1 $d lC\\n1 $9 second',
  ].join('\n\n');

  test.each([
    ['ten', ['nine'], ['guest', 'hundred']],
    ['guest?count=1', ['ten'], ['hundred']],
    ['gone', ['nine', 'ten'], ['guest', 'hundred']],
    ['other', [], ['away']],
    ['ten?count=0', [], []],
  ])('%s', async (path, before, after) => {
    const { json } = await (await served(SHELF)).get(`/v1/neighbours/${path}`);
    expect([numbers(json.before), numbers(json.after)]).toEqual([before, after]);
  });

  test('a copy is not taken for its twin', async () => {
    const { json } = await (await served(SHELF)).get('/v1/neighbours/second');
    expect([json.before.length, json.after.length]).toEqual([1, 0]);
  });

  test.each([
    ['nowhere', { code: 'no-call-number' }],
    ['ten?count=101', { errors: [{ parameter: 'count' }] }],
    ['ten?count=-1', { errors: [{ parameter: 'count' }] }],
    ['ten?limit=1', { errors: [{ parameter: 'limit' }] }],
  ])('%s is refused', async (path, problem) => {
    expect((await (await served(SHELF)).get(`/v1/neighbours/${path}`)).json).toMatchObject(problem);
  });
});

test('labels are made by number, and an unknown number refuses them', async () => {
  const { post } = await served();
  const made = await post('/v1/labels', { numbers: ['0000005', '500004'], format: 'svg' });
  expect(
    String(made.bytes)
      .match(/Ч II 10\d/g)
      ?.join(),
  ).toMatch(/^Ч II 102.*Ч II 101$/);
  const refused = await post('/v1/labels', { numbers: ['0000005', '77'] });
  expect(refused.json.findings).toMatchObject([{ rule: 'label-unknown-number' }]);
});

test('the file is described', async () => {
  const { json } = await (await served()).get('/v1/file');
  expect(json.copies).toBe(String(LIBRARY).match(/^99[67] /gm).length);
  expect(json.records).toBe(String(LIBRARY).match(/^000 /gm).length);
});

import { once } from 'node:events';
import { request } from 'node:http';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, test } from 'vitest';
import { ROUTES } from '../src/routes/index.ts';
import { faultsUnder, JSON_TYPE, send, serve } from './serve.ts';

const POST = { method: 'POST', headers: JSON_TYPE };
const copy = '996 #1 $d n1 $f 1';
const bodySchema = (path: string) => [
  ...['paths', path, 'post', 'requestBody'],
  ...['content', 'application/json', 'schema'],
];

describe('the OpenAPI document', () => {
  test('is valid OpenAPI 3.1', async () => {
    const { json } = await send((await serve()).link, '/openapi.json');
    expect(await new Validator().validate(json)).toEqual({ valid: true });
  });

  test('has the refusals and the headers that a caller can meet', async () => {
    const { link } = await serve();
    const { paths } = (await send(link, '/openapi.json')).json;
    expect(paths['/health'].get.responses[400].description).toContain('malformed-request');
    expect(paths['/v1/labels'].post.responses[200].headers).toHaveProperty('Signatura-Warnings');
  });

  test.each(ROUTES.filter(({ method }) => method === 'POST'))(
    'has an example for $path that works',
    async ({ path, example }) => {
      expect(faultsUnder(bodySchema(path), example)).toEqual([]);
      expect((await (await serve()).post(path, example)).status).toBe(200);
    },
  );
});

// biome-ignore format: a case a line
test.each([
  ['call-numbers', {}, '#/callNumber', '"callNumber" is missing.'],
  ['call-numbers', null, '#', 'The body is null. Give an object.'],
  ['call-numbers', { callNumber: 5 }, '#/callNumber', 'is 5. Give text in quotation marks, or an object.'],
  ['call-numbers', { callNumber: { runningNumber: 5 } }, '#/callNumber/runningNumber', 'is 5. Give text'],
  ['call-numbers', [{ callNumber: 'n1' }, { callNumber: 'n1', indicator: 9 }], '#/1/indicator', '"[1].indicator" is 9. Give one of 1, 2'],
  ['call-numbers', { callNumber: 'n1', indicater: 7 }, '#/indicater', 'is not known here'],
  ['call-numbers', { callNumber: 'n1', 'a/b ч': 7 }, '#/a~1b%20%D1%87', 'is not known here'],
  ['call-numbers', { callNumber: 'lČ\f2\n5' }, '#/callNumber', 'write each backslash twice'],
  ['call-numbers', { callNumber: 'n'.repeat(501) }, '#/callNumber', 'has 501 characters. The most is 500.'],
  ['transliterations', { text: 'a', to: 'greek' }, '#/to', 'Give one of "cyrillic", "latin".'],
  ['checks', { copy: { tag: '200', indicator2: '1', subfields: [] } }, '#/copy/tag', '"996", "997"'],
  ['checks', { copy: { tag: '996', indicator2: '1', subfields: [{ code: 'dd', value: '' }] } }, '#/copy/subfields/0/code', 'Give one character.'],
  ['events', { copy, event: { type: 'lend' } }, '#/event/type', 'Give one of "order", "cancel-order"'],
  ['events', { copy, event: 'release' }, '#/event', 'Give an object.'],
  ['events', { copy, event: { type: 'release' } }, '#/event/date', 'is missing.'],
  ['events', { copy, event: { type: 'release', date: '20260331', to: 'A' } }, '#/event/to', 'is not known here'],
  ['events', { copy, event: { type: 'edit', values: { f: 4 } } }, '#/event/values/f', 'Give text'],
  ['labels', { copies: [copy], labels: { fontSize: 90 } }, '#/labels/fontSize', 'The most is 48.'],
  ['labels', { copies: [copy], labels: { stock: 'big' } }, '#/labels/stock', 'That is no stock.'],
])('%s refuses %j, as its schema does', async (route, body, pointer, detail) => {
  const { status, type, json } = await (await serve()).post(`/v1/${route}`, body);
  expect([status, type]).toEqual([400, 'application/problem+json']);
  expect(json).toMatchObject({ status, title: 'Bad Request', errors: [{ pointer }] });
  expect(json.detail).toContain(detail);
  expect(faultsUnder(bodySchema(`/v1/${route}`), body)).not.toEqual([]);
});

// biome-ignore format: a case a line
test.each([
  ['checks', { copy: 'Ч II 101' }, '#/copy'],
  ['checks', { copy: '' }, '#/copy'],
  ['checks', { copy: '200 1# $a Title' }, '#/copy'],
  ['checks', { copy: { tag: '996', indicator2: '1', subfields: [{ code: 'd', value: 'lA\n5' }] } }, '#/copy/subfields/0/value'],
  ['labels', {}, '#/copies'],
  ['labels', { copies: [copy, 'none'] }, '#/copies/1'],
  ['labels', { copies: [copy], numbers: ['1'] }, '#/numbers'],
  ['labels', { copies: [copy], start: 900 }, '#/start'],
  ['labels', { copies: [copy], labels: { heading: 'W'.repeat(300) } }, '#/labels'],
])('%s refuses %j, which no schema could tell', async (route, body, pointer) => {
  const { json } = await (await serve()).post(`/v1/${route}`, body);
  expect(json).toMatchObject({ status: 400, errors: [{ pointer }] });
});

// biome-ignore format: a case a line
test.each([
  ['JSON with single backslashes', '/v1/call-numbers', POST, '{"callNumber":"lČ\\idl"}', 400, 'malformed-request'],
  ['an empty body', '/v1/call-numbers', POST, '', 400, 'malformed-request'],
  ['Windows-1251', '/v1/call-numbers', POST, Buffer.from('{"callNumber":"l\xd7"}', 'latin1'), 400, 'malformed-request'],
  ['a form', '/v1/call-numbers', { method: 'POST' }, 'callNumber=n1', 415, 'not-json'],
  ['a route that is not there', '/v2/call-numbers', {}, undefined, 404, 'unknown-route'],
  ['the wrong method', '/v1/call-numbers', {}, undefined, 405, 'wrong-method'],
  ['a change to the file', '/v1/copies/1', { method: 'DELETE' }, undefined, 405, 'wrong-method'],
  ['a look-up with no file', '/v1/copies/1', {}, undefined, 404, 'no-file'],
  ['a Host that is no name', '/health', { headers: { host: 'a b' } }, undefined, 400, 'malformed-request'],
])('%s gets problem details', async (_, path, options, body, status, code) => {
  const answer = await send((await serve()).link, path, options, body);
  expect(answer).toMatchObject({ status, type: 'application/problem+json', json: { code } });
});

test('a POST refuses a parameter in its address, which would not count', async () => {
  const { post } = await serve();
  const { json } = await post('/v1/call-numbers?indicator=7', { callNumber: 'lČ' });
  expect(json).toMatchObject({ status: 400, errors: [{ parameter: 'indicator' }] });
  expect((await post('/v1/call-numbers?', { callNumber: 'lČ' })).status).toBe(200);
});

test.each([
  ['/v1/copies/1?issue=3&issue=4', 'issue'],
  ['/v1/copies/1?number=2', 'number'],
])('%s is refused for a parameter that it gives twice', async (path, parameter) => {
  const { json } = await (await serve()).get(path);
  expect(json).toMatchObject({ status: 400, errors: [{ parameter }] });
});

test('a refusal quotes the subfield whose backslashes were not doubled', async () => {
  const field = { tag: '996', indicator2: '1', subfields: [{ code: 'd', value: 'lA\n5' }] };
  const { json } = await (await serve()).post('/v1/checks', { copy: field });
  expect(json.detail).toContain('value" is "lA\\n5".');
});

test('an element may be null, as a typed client sends it', async () => {
  const { post } = await serve();
  const ask = async (callNumber) => (await post('/v1/call-numbers', { callNumber })).json;
  const answer = await ask({ format: '2', runningNumber: '5', udc: null, duplicate: null });
  expect(answer.display).toBe('II 5');
  expect(answer).toEqual(await ask('f2\\n5'));
});

test('a line that can be read in two ways gets the warning that a file would get', async () => {
  const { post } = await serve({ profile: { locale: 'bg' } });
  const line = '=996  \\1$dn1$f1$rCosts $25';
  const warning = { rule: 'dollar-in-value', message: expect.stringMatching(/[а-я]/) };
  const checked = await post('/v1/checks', { copy: line });
  const tried = await post('/v1/events', { copy: line, event: { type: 'edit' } });
  expect([checked.json.findings[0], tried.json.findings[0]]).toMatchObject([warning, warning]);
  const { headers } = await post('/v1/labels', { copies: [line], format: 'zpl' });
  expect(headers['signatura-warnings']).toBe('dollar-in-value');
});

test('a body as Windows saves it is read', async () => {
  const headers = { 'content-type': 'Application/JSON; charset=utf-8' };
  const body = '\ufeff{\r\n"callNumber": "lČ", "indicator": 7}\r\n';
  const { json } = await send((await serve()).link, '/v1/call-numbers', { ...POST, headers }, body);
  expect(json.display).toBe('Ч');
});

describe('limits', () => {
  test('a list may have 1,000 items, and no more', async () => {
    const { post } = await serve();
    const list = (length: number) => Array.from({ length }, () => ({ callNumber: 'n1' }));
    expect((await post('/v1/call-numbers', list(1000))).json).toHaveLength(1000);
    expect((await post('/v1/call-numbers', list(1001))).json).toMatchObject({ status: 413 });
    expect((await post('/v1/labels', { copies: list(1001) })).json).toMatchObject({
      status: 413,
      errors: [{ pointer: '#/copies' }],
    });
  });

  test('the issues of a volume count as labels', async () => {
    const volume = `997 01 $d n1 ${Array.from({ length: 501 }, (_, at) => `$9 ${at}`).join(' ')}`;
    const body = { copies: [volume, volume], labels: { barcode: 'loan' } };
    expect((await (await serve()).post('/v1/labels', body)).json.detail).toContain('1002 labels');
  });

  test('a field may have 10,000 characters, in either form', async () => {
    const { post } = await serve();
    const value = 'a'.repeat(5001);
    const subfields = [...'nr'].map((code) => ({ code, value }));
    for (const long of [
      `996 #1 $n ${value} $r ${value}`,
      { tag: '996', indicator2: '1', subfields },
    ]) {
      expect((await post('/v1/checks', { copy: long })).json.detail).toContain('10000');
    }
  });

  test('a refusal names only the first 20 faults', async () => {
    const { json } = await (await serve()).post('/v1/call-numbers', Array(1000).fill({}));
    expect(json.errors).toHaveLength(20);
  });

  test.each([
    ['that announces its size is refused unread', { 'content-length': 2 ** 20 + 1 }, 1],
    ['in chunks is refused before its end', {}, 2 ** 20 + 1],
  ])('a large body %s', async (_, headers, sent) => {
    const { link, get } = await serve();
    const open = request(`${link}v1/call-numbers`, {
      ...POST,
      headers: { ...JSON_TYPE, ...headers },
    });
    open.write(' '.repeat(sent));
    const [response] = await once(open, 'response');
    open.destroy();
    expect(response.statusCode).toBe(413);
    expect((await get('/health')).json).toEqual({ status: 'ok' });
  });
});

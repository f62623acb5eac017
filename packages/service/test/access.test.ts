import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { buffer, json, text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { guardFor } from '../src/http/access.ts';
import { createApp, listen } from '../src/http/server.ts';
import { JSON_TYPE, send, serve } from './serve.ts';

const token = '0123456789abcdef';

test('listens on loopback', async () => {
  expect((await serve()).link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test.each([
  ['localhost', 200],
  ['LOCALHOST:8080', 200],
  ['127.0.0.1:1', 200],
  ['[::1]:9970', 200],
  ['library.example', 403],
  ['localhost.library.example', 403],
  ['127.0.0.1.library.example', 403],
])('the Host header %s gets %i on every route', async (host, status) => {
  const { link } = await serve();
  for (const path of ['/health', '/openapi.json']) {
    expect((await send(link, path, { headers: { host } })).status).toBe(status);
  }
});

test.each(['0.0.0.0', '::', '', 'library.example'])('the address "%s" needs a token', (host) => {
  expect(() => guardFor(host, undefined)).toThrow('so it needs a token');
  expect(guardFor(host, token)).toBeTypeOf('function');
});

test.each(['', 'short', 'sixteen and more words'])('the token "%s" is refused', (weak) => {
  expect(() => guardFor('127.0.0.1', weak)).toThrow('A token has 16 or more');
});

test('with a token, only the health route is open, and any Host will do', async () => {
  const { link } = await serve({ token });
  const ask = (path: string, authorization = '') =>
    send(link, path, { headers: { authorization, host: 'library.example' } });
  for (const path of ['/', '/openapi.json', '/v1/file', '/v1/copies/1', '/nothing']) {
    expect(await ask(path)).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': 'Bearer' },
    });
  }
  expect((await ask('/openapi.json', `Bearer ${token}0`)).status).toBe(401);
  expect((await ask('/openapi.json', `bearer ${token}`)).status).toBe(200);
  expect((await ask('/health')).status).toBe(200);
});

test('says what to do about a port in use', async () => {
  const port = Number(new URL((await serve()).link).port);
  await expect(serve({ port })).rejects.toThrow(
    `Cannot serve on port ${port}: another program is using it. Name another with --port.`,
  );
});

test('closing waits for a request that has begun', async () => {
  const { link, close } = await serve();
  const headers = { ...JSON_TYPE, expect: '100-continue' };
  const open = request(`${link}v1/call-numbers`, { method: 'POST', headers });
  await once(open, 'continue');
  const closed = close();
  const [response] = await once(open.end('{"callNumber":"f2"}'), 'response');
  expect(await json(response)).toMatchObject({ display: 'II' });
  await closed;
});

test('closing waits for an answer that a slow client has not yet taken', async () => {
  // More than the system's buffers hold.
  const size = 32_000_000;
  const app = createApp(() => {}).get('/', () => new Response(new Uint8Array(size)));
  const { link, close } = await listen(app, '127.0.0.1', 0);
  const [response] = await once(request(link).end(), 'response');
  const closed = close();
  await setTimeout(250);
  expect((await buffer(response)).length).toBe(size);
  await closed;
});

test('an address that is not percent-encoded gets problem details', async () => {
  const { port } = new URL((await serve()).link);
  const socket = connect(Number(port), '127.0.0.1');
  socket.write('GET /v1/copies/1?issue=кн.1 HTTP/1.1\r\nHost: localhost\r\n\r\n');
  const [head, body] = (await text(socket)).split('\r\n\r\n');
  expect(head).toMatch(/^HTTP\/1.1 400 .*application\/problem\+json/s);
  expect(JSON.parse(body)).toMatchObject({ status: 400, code: 'malformed-request' });
});

import { expect, onTestFinished, test } from 'vitest';
import { servePage } from '../src/internal.ts';
import { send } from './serve.ts';

async function served() {
  const { link, close } = await servePage(new Map([['index.html', '<p>page</p>']]), 0);
  onTestFinished(close);
  return link;
}

test.each(['/', '/index.html?from=bookmark'])('the page is at %s, on loopback', async (path) => {
  const link = await served();
  const { type, bytes } = await send(link, path);
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect([type, String(bytes)]).toEqual(['text/html; charset=utf-8', '<p>page</p>']);
});

test.each([
  ['/assets/', {}, 404],
  ['/../package.json', {}, 404],
  ['/%2e%2e/package.json', {}, 400],
  ['/%', {}, 404],
  ['/', { method: 'POST' }, 405],
  ['/', { headers: { host: 'library.example' } }, 403],
])('%s with %j gets %i', async (path, options, status) => {
  expect((await send(await served(), path, options)).status).toBe(status);
});

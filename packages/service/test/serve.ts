import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readRecords } from '@signatura/records';
import Ajv from 'ajv/dist/2020.js';
import { expect, onTestFinished } from 'vitest';
import { startService } from '../src/internal.ts';
import { openApiDocument } from '../src/openapi.ts';
import { ROUTES } from '../src/routes/index.ts';

export const LIBRARY = readFileSync(resolve(import.meta.dirname, '../../../samples/library.txt'));
export const JSON_TYPE = { 'content-type': 'application/json' };

const document = JSON.parse(JSON.stringify(openApiDocument(ROUTES)));
const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(document, 'api');

/** Ajv's opinion of a value, under the schema at these keys of the OpenAPI document. */
export function faultsUnder(keys: unknown[], value: unknown) {
  const pointer = keys.map((key) => encodeURIComponent(String(key).replaceAll('/', '~1')));
  const validate = ajv.getSchema(`api#/${pointer.join('/')}`);
  expect(validate, `the document has ${keys.join(' ')}`).toBeDefined();
  return validate(value) ? [] : validate.errors;
}

/** Not fetch, which would tidy the path and the Host header. */
export async function send(link: string, path: string, options = {}, body?: string | Buffer) {
  const { hostname, port } = new URL(link);
  const sent = request({ hostname, port, path, agent: false, ...options });
  const [response] = await once(sent.end(body), 'response');
  const bytes = await buffer(response);
  const type = response.headers['content-type'];
  const json = type?.includes('json') && bytes.length > 0 ? JSON.parse(String(bytes)) : undefined;
  return { status: response.statusCode, headers: response.headers, type, bytes, json };
}

export const sourceOf = (text: string | Buffer) => ({
  records: () => readRecords(text),
  onLoaded() {},
  onRefused: String,
});

/** A service for one test. Whatever `get` and `post` are answered must fit the OpenAPI document. */
export async function serve(options = {}) {
  const faults: Error[] = [];
  const onFault = (error: Error) => faults.push(error);
  const { link, close } = await startService({ profile: {}, port: 0, onFault, ...options });
  onTestFinished(async () => {
    await close();
    expect(faults).toEqual([]);
  });
  async function ask(method: string, path: string, body?: string) {
    const answer = await send(link, path, { method, headers: JSON_TYPE }, body);
    const route = path.replace(/\?.*/, '').replace(/(?<=copies\/|neighbours\/).+/, '{number}');
    const keys = ['paths', route, method.toLowerCase(), 'responses', answer.status, 'content'];
    if (answer.json) expect(faultsUnder([...keys, answer.type, 'schema'], answer.json)).toEqual([]);
    return answer;
  }
  return {
    link,
    close,
    get: (path: string) => ask('GET', path),
    post: (path: string, body: unknown) => ask('POST', path, JSON.stringify(body)),
  };
}

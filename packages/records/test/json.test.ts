import { expect, it } from 'vitest';
import { field, inChunks, read } from './support.ts';

const object = (title) => ({
  fields: [{ 200: { ind1: '0', ind2: ' ', subfields: [{ a: title }] } }],
});
const line = (title) => JSON.stringify(object(title));
const titled = (...titles) => titles.map((title) => [field('200', '0 ', `a${title}`)]);
const TITLES = ['a "}" \\', '"fields":{'];
const OBJECTS = TITLES.map(object);

it.each([
  ['a record a line', TITLES.map(line).join('\r\n')],
  ['an array', JSON.stringify(OBJECTS)],
  ['a pretty array', JSON.stringify(OBJECTS, null, 2)],
  ['pretty objects', OBJECTS.map((item) => JSON.stringify(item, null, '\t')).join('\n')],
  ['a wrapping object', JSON.stringify({ count: 2, records: OBJECTS, page: { next: null } })],
  ["a database's own keys", JSON.stringify(OBJECTS.map((item) => ({ _id: { oid: 1 }, ...item })))],
])('reads %s', async (_, json) => {
  for (const size of [1, 65_536]) {
    const result = await read(inChunks(Buffer.from(json), size));
    expect(result).toMatchObject({ fields: titled(...TITLES), findings: [], format: 'json' });
  }
});

it.each([
  ['cut in a string', line('Title').slice(0, -10), 'broken-record'],
  ['cut between values', line('B').slice(0, -3), 'truncated-record'],
  ['without its opening brace', line('B').slice(1), 'broken-record'],
  ['with a comma too many', line('B').replace('}]}', '},]}'), 'broken-record'],
  ['with true for a value', line(true), 'broken-record'],
  ['of another kind', '{"title":"B"}', 'broken-record'],
  ['without fields', '{"fields":[]}', 'empty-record'],
  ['past the limit', line('x'.repeat(16_100_000)), 'record-too-long'],
])('a record %s costs only itself', async (_, middle, rule) => {
  const { fields, findings } = await read([line('A'), middle, line('C')].join('\n'));
  expect(fields).toEqual(titled('A', 'C'));
  expect(findings).toMatchObject([{ record: '2', rule, severity: 'error' }]);
  expect(findings[0].message).toContain('(line 2)');
});

it('stops at endless nesting, and keeps the records before', async () => {
  const result = await read(line('A') + '{"a":'.repeat(100));
  expect(result).toMatchObject({ fields: titled('A'), rules: ['error too-deep'] });
});

it('takes null for an empty value, and names the subfield of a value that it refuses', async () => {
  const priced = (price) => `{"fields":[{"996":{"subfields":[{"f":"1"},{"3":${price}}]}}]}\n`;
  const { fields, findings } = await read(priced('null') + priced('12.50'));
  expect(fields).toEqual([[field('996', '  ', 'f1', '3')]]);
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('12.5 (996 $3)'),
  ]);
});

it.each([
  ['996', '{"996":{"subfields":[{"f":"1"}]},"996":{"subfields":[{"f":"2"}]}}'],
  ['3', '{"996":{"subfields":[{"3":"5,00","3":"7,00"}]}}'],
])('skips a record with the key %s twice in an object, and says so', async (key, twice) => {
  const { fields, findings } = await read(`{"fields":[${twice}]}\n${line('a: b')}`);
  expect(fields).toEqual(titled('a: b'));
  expect(findings).toMatchObject([{ severity: 'error', rule: 'broken-record' }]);
  expect(findings[0].message).toContain(`the key "${key}" twice`);
});

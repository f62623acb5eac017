// What users stored with version 0.1.0 opens whole.
import { createCopyMachine } from 'signatura/holdings';
import { readProfile } from 'signatura/profile';
import { readRecords } from 'signatura/records';
import { sortKey } from 'signatura/shelfmark';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { fixture } from './answers.ts';
import { all } from './records.ts';

const json = (name: string) => JSON.parse(fixture(name).toString());

/** The fields of the MARC-in-JSON file, read without Signatura. */
const FIELDS = fixture('records.jsonl')
  .toString()
  .trim()
  .split('\n')
  .map((line) =>
    JSON.parse(line).fields.map((field) => {
      const [[tag, { ind1, ind2, subfields }]] = Object.entries(field);
      const pairs = subfields.flatMap(Object.entries).map(([code, value]) => ({ code, value }));
      return { tag, indicator1: ind1, indicator2: ind2, subfields: pairs };
    }),
  );

test.each([
  ['records.mrc', 'iso2709'],
  ['records.xml', 'marcxml'],
  ['records.txt', 'text'],
  ['records.jsonl', 'json'],
])('%s', async (name, format) => {
  const stream = readRecords(fixture(name));
  const records = await all(stream);
  expect(records.map(({ fields }) => fields)).toMatchObject(FIELDS);
  expect(records.map(({ id }) => id)).toEqual(['1001', '1002', '1003']);
  expect([stream.format, stream.encoding, stream.findings]).toEqual([format, 'utf-8', []]);
});

test.each(['profile.json', 'profile-rules.json'])('%s', (name) => {
  const { $schema, ...settings } = json(name);
  const { profile, findings } = readProfile(fixture(name));
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(profile).toMatchObject(settings);
});

test.each(json('sort-keys.json'))('the key $key', ({ callNumber, options, key }) => {
  expect(sortKey(callNumber, options)).toBe(key);
});

test('an actor goes on from a persisted snapshot', () => {
  const snapshot = json('snapshot.json');
  const actor = createActor(createCopyMachine(), { snapshot }).start();
  expect(actor.getSnapshot()).toMatchObject({ value: 'at-bindery', context: snapshot.context });

  actor.send({ type: 'release', date: '20260430' });
  const { value, context } = actor.getSnapshot();
  expect(value).toBe('available');
  expect(context.history.map(({ type }) => type)).toEqual(['send-to-bindery', 'release']);
  expect(context.copy).toMatchObject({ inventoryNumber: '101', statusDate: '20260430' });
});

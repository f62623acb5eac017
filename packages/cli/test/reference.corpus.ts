import { readdirSync, readFileSync } from 'node:fs';
import { readRecords } from '@signatura/records';
import { sortKey } from '@signatura/shelfmark';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { cli, jsonLines } from './run-cli.ts';

const text = (path: string) => readFileSync(shared(path), 'utf8');

describe.each([
  ['default', 'by-table'],
  ['as-printed', 'as-printed'],
])('the examples under the profile %s', (profile, expected) => {
  test.each(['as given', 'iso2709', 'marcxml', 'text', 'json'])('%s', async (format) => {
    const given = text('examples/holdings.txt');
    const input =
      format === 'as given' ? given : (await cli(['convert', '--to', format], given)).bytes;
    expect((await cli(['render', '--format', 'tsv', '--profile', profile], input)).stdout).toBe(
      text(`examples/holdings.${expected}.tsv`),
    );
  });
});

test('the copies of Novi Sad', async () => {
  expect(
    await cli(['render', '--copies', '--format', 'tsv', shared('corpus/records/novi-sad.txt')]),
  ).toMatchObject({
    stdout: text('corpus/records/novi-sad.copies.tsv'),
    stderr: '',
    status: 0,
  });
});

test.each(text('corpus/order/udc-runs.txt').trim().split('\n\n'))(
  'a published UDC run comes back in order: %#',
  async (run) => {
    const lines = run.split('\n');
    for (const shuffled of fc.sample(fc.shuffledSubarray(lines, { minLength: lines.length }), 10)) {
      expect((await cli(['sort'], shuffled.join('\n'))).stdout).toBe(`${run}\n`);
    }
  },
);

test('each UDC number in 675 gets a key, shared only with other spellings of it', async () => {
  const byKey = new Map<string, string>();
  for (const file of readdirSync(shared('corpus/records'))) {
    for await (const record of readRecords(readFileSync(shared('corpus/records', file)))) {
      for (const { code, value } of record
        .dataFields('675')
        .flatMap(({ subfields }) => subfields)) {
        if (code !== 'a') continue;
        const [key, bare] = [sortKey({ udc: value }), value.replace(/[\s.[\]]/g, '').toLowerCase()];
        expect([key, byKey.get(key) ?? bare]).toEqual([
          expect.stringMatching(/^[0-9A-Za-z]+$/),
          bare,
        ]);
        byKey.set(key, bare);
      }
    }
  }
  expect(byKey.size).toBeGreaterThan(50);
});

test.each([
  ['marcjs-bib.mrc', 6],
  ['rusmarc-TEST1.ISO', 81],
  ['qa-serial.bnr.1993.mrc', 11],
])('each record of %s gets one finding, that it is not COMARC', async (file, count) => {
  const findings = jsonLines(
    (await cli(['check', '--format', 'json', shared('corpus/records', file)])).stdout,
  );
  expect(findings.filter(({ record }) => record !== '').map(({ rule }) => rule)).toEqual(
    Array(count).fill('not-comarc'),
  );
});

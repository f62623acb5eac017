import { createRecord, writeRecords } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cli } from './run-cli.ts';

const text = fc.constantFrom('Č', 'dl', '2', '129340', '821.163', 'ANDRIĆ I.', 'Ђак', 'é', 'a b');
const slip = fc.constantFrom(
  '',
  ' ',
  ' x',
  'x ',
  'a  b',
  '\u0301a',
  'c\u030c',
  '\u00a0',
  '\\',
  '\0',
);
const element = fc
  .tuple(fc.constantFrom(...'lifnsxua5dzČ '), fc.oneof({ weight: 6, arbitrary: text }, slip))
  .map((piece) => piece.join(''));
const subfield = fc.record({
  code: fc.constantFrom('d', 'd', 'f', 'o'),
  value: fc.array(element, { maxLength: 3 }).map((all) => all.join('\\')),
});
const field = fc.record({
  tag: fc.constantFrom('996', '997'),
  indicator1: fc.constant(' '),
  indicator2: fc.constantFrom(...' 178'),
  subfields: fc.array(subfield, { minLength: 1, maxLength: 3 }),
});

test('call numbers taken from the bytes of ISO 2709 are those of the decoded fields', async () => {
  const render = async (fields, format) => {
    const pieces: Uint8Array[] = [];
    for await (const piece of writeRecords([createRecord(fields)], { format })) pieces.push(piece);
    const args = ['render', '--copies', '--format', 'json', '--encoding', 'utf-8'];
    return cli(args, Buffer.concat(pieces));
  };
  await fc.assert(
    fc.asyncProperty(fc.array(field, { minLength: 20, maxLength: 40 }), async (fields) => {
      const [scanned, decoded] = [await render(fields, 'iso2709'), await render(fields, 'json')];
      expect(scanned.stdout.split('\n')).toHaveLength(fields.length + 1);
      expect(scanned).toEqual(decoded);
    }),
  );
});

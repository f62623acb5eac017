import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRecord, readRecords } from '../src/index.ts';
import { fieldQuery } from '../src/model/field-query.ts';
import { chunkSize, records } from './arbitraries.ts';
import { FORMATS, field, inChunks, read, write } from './support.ts';

/** ISO 2709 must compute the length and the base address. */
const withoutNumbers = (leader) => leader && leader.slice(5, 12) + leader.slice(17);

describe.each(FORMATS)('%s', (format) => {
  it('write then read changes nothing, however the file is cut into chunks', async () => {
    await fc.assert(
      fc.asyncProperty(records, chunkSize, async (written, size) => {
        const result = await read(inChunks(await write(written, format), size));
        const ofOddRecords = ['missing-subfield-code', 'joined-records'];
        expect(result.findings.filter(({ rule }) => !ofOddRecords.includes(rule))).toEqual([]);
        expect(result.format).toBe(format);
        expect(result.fields).toEqual(written.map((record) => record.fields));
        const leaderOf = ({ leader }) => (format === 'iso2709' ? withoutNumbers(leader) : leader);
        expect(result.records.map(leaderOf)).toEqual(written.map(leaderOf));
      }),
    );
  });

  it('a record that decodes on demand answers as a list of fields does', async () => {
    const query = fieldQuery({ 996: 'ax', 200: 'ax', '001': 'ax' });
    const wanted = ({ code }) => code === 'a' || code === 'x';
    const answers = (record) => [
      query(record).map((field) => ({ ...field, subfields: field.subfields.filter(wanted) })),
      record.id,
      record.dataFields('996', '001', '996', '99'),
      ['a', 'x', 'ч', '📚', ''].map((code) => record.value('200', code)),
    ];
    await fc.assert(
      fc.asyncProperty(records, async (written) => {
        for await (const record of readRecords(await write(written, format))) {
          expect(answers(record)).toEqual(
            answers(createRecord(written[record.position - 1].fields)),
          );
        }
      }),
    );
  });
});

it('short records in line text are not read back as one double-spaced record', async () => {
  const lines = fc.array(fc.constantFrom('000', '200', '700', '996', 'CAT'), {
    minLength: 1,
    maxLength: 2,
  });
  await fc.assert(
    fc.asyncProperty(fc.array(lines, { minLength: 2, maxLength: 4 }), async (tags) => {
      const written = tags.map((list) => list.map((tag) => field(tag, '  ', 'a1')));
      const bytes = await write(
        written.map((fields) => createRecord(fields)),
        'text',
      );
      expect(await read(bytes)).toMatchObject({ fields: written, rules: [] });
    }),
  );
});

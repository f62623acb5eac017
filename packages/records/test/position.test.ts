import { describe, expect, test } from 'vitest';
import { createRecord, readRecords } from '../src/index.ts';
import { atPosition, createRecordWriter } from '../src/internal.ts';

const FORMATS = ['iso2709', 'marcxml', 'json', 'text'];
const book = (title) =>
  createRecord([
    { tag: '200', indicator1: '1', indicator2: ' ', subfields: [{ code: 'a', value: title }] },
  ]);

function write(format, records, keepBytes = true) {
  const writer = createRecordWriter(format, { keepBytes });
  return Buffer.concat([
    writer.start(),
    ...records.map((record) => writer.write(record)),
    writer.end(),
  ]);
}

async function read(bytes) {
  const records = [];
  for await (const record of readRecords(bytes, { onFinding() {} })) records.push(record);
  return records;
}

const fileOf = (format, ...titles) => write(format, titles.map(book), false);
const titles = (records) => records.map((record) => record.value('200', 'a'));

describe.each(FORMATS)('a record from %s under another position', (format) => {
  test('keeps its fields and its bytes', async () => {
    const file = fileOf(format, 'Под игото', 'Сеобе');
    const records = await read(file);
    const moved = records.map((record) => atPosition(record, record.position + 7));
    expect(moved.map(({ position }) => position)).toEqual([8, 9]);
    expect(moved[1].fields[0]).toBe(records[1].fields[0]);
    expect(write(format, moved)).toEqual(file);
  });

  test('keeps a change', async () => {
    const [record] = await read(fileOf(format, 'Под игото'));
    const moved = atPosition(createRecord(book('Сеобе').fields, record), 5);
    expect(titles(await read(write(format, [moved])))).toEqual(['Сеобе']);
  });

  test.each(FORMATS)('can be written into a file of %s', async (target) => {
    const [first, last] = await read(fileOf(target, 'А', 'Г'));
    const guests = (await read(fileOf(format, 'Б', 'В'))).map((guest) => atPosition(guest, 9));
    expect(titles(await read(write(target, [first, ...guests, last])))).toEqual([...'АБВГ']);
  });
});

test('the line ends of one ISO 2709 file do not follow its records into another', async () => {
  const lined = Buffer.concat(
    [...'БВ'].flatMap((title) => [fileOf('iso2709', title), Buffer.from('\r\n')]),
  );
  const records = [...(await read(fileOf('iso2709', 'А'))), ...(await read(lined))];
  expect(write('iso2709', records)).toEqual(fileOf('iso2709', ...'АБВ'));
});

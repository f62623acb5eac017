import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readRecords } from '../src/index.ts';
import { book, inChunks, iso, read } from './support.ts';

const FIELDS = book(1, 'Čaša 📚');
const BYTES = iso(FIELDS);
const zip = (name) => zipSync({ [name]: new Uint8Array(10) });

it.each([
  ['a Uint8Array', () => new Uint8Array(BYTES)],
  ['an ArrayBuffer', () => new Uint8Array(BYTES).buffer],
  ['a string', () => String(BYTES)],
  ['strings that split a character', () => String(BYTES).split('')],
  ['a Blob', () => new Blob([BYTES])],
  ['a ReadableStream', () => new Blob([BYTES]).stream()],
  ["Node's stream", () => Readable.from([BYTES.subarray(0, 70), BYTES.subarray(70)])],
  ['a reused buffer', () => inChunks(BYTES, 5)],
  ['gzip', () => inChunks(gzipSync(BYTES), 5)],
  ['gzip in two members', () => [gzipSync(BYTES.subarray(0, 70)), gzipSync(BYTES.subarray(70))]],
  ['gzip with padding', () => Buffer.concat([gzipSync(BYTES), Buffer.alloc(500)])],
])('reads %s', async (_, source) => {
  expect(await read(source())).toMatchObject({ fields: [FIELDS], findings: [], format: 'iso2709' });
});

it.each([
  ['nothing', '', 'no-records', 'empty'],
  ['blank lines', '\ufeff\r\n\r\n', 'no-records', 'empty'],
  ['a number', '123\n', 'no-records', 'no records'],
  ['prose', 'Dear colleague,\n\n100 books came today.\n', 'no-records', 'no records'],
  ['an empty collection', '<collection/>', 'no-records', 'no records'],
  ['an empty array', '[]', 'no-records', 'no records'],
  ['other JSON', '{"a":1}\n{"a":2}\n', 'broken-record', 'not MARC-in-JSON'],
  ['a web page', '<!DOCTYPE html><html><body>404<br></body></html>', 'unsupported-file', 'HTML'],
  ['a PDF', '%PDF-1.7\n', 'unsupported-file', 'PDF'],
  ['a PDF in gzip', gzipSync('%PDF-1.7\n'), 'unsupported-file', 'PDF'],
  ['a ZIP', zip('records.mrc'), 'unsupported-file', 'ZIP'],
  ['an XLSX', zip('xl/workbook.xml'), 'unsupported-file', 'XLSX'],
  ['a table', 'Title;Price\nZora;5\nIskra;6\n', 'unsupported-file', 'signatura import'],
  ['an XLS', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unsupported-file', 'XLS'],
  ['a CSV', 'number;title\n001;Othello\n002;"a;b"\n', 'unsupported-file', 'CSV'],
  [
    'a TSV with numbers like tags',
    'number\ttitle\n001\tOthello\n002\tHamlet\n',
    'unsupported-file',
    'TSV',
  ],
  ['gzip cut short', gzipSync(BYTES).subarray(0, -12), 'broken-gzip', 'cut short'],
])('%s gives one error that names the cause', async (_, source, rule, words) => {
  const { records, findings } = await read(source);
  expect(records).toEqual([]);
  expect(findings).toMatchObject([{ rule, severity: 'error' }]);
  expect(findings[0].message).toContain(words);
});

describe('a stream', () => {
  it('gives records before its source ends, and closes the source when the caller stops', async () => {
    let isClosed = false;
    async function* endless() {
      try {
        while (true) yield BYTES;
      } finally {
        isClosed = true;
      }
    }
    for await (const record of readRecords(endless())) if (record.position === 1000) break;
    expect(isClosed).toBe(true);
  });

  it('lets an error of its source through', async () => {
    const failure = new Error('EIO');
    async function* failing() {
      yield gzipSync(BYTES).subarray(0, 20);
      throw failure;
    }
    await expect(read(failing())).rejects.toBe(failure);
  });

  it('keeps no findings when they go to onFinding', async () => {
    const rules = [];
    const { findings } = await read('123', { onFinding: ({ rule }) => rules.push(rule) });
    expect([findings, rules]).toEqual([[], ['no-records']]);
  });

  it('throws on misuse', async () => {
    expect(() => readRecords(BYTES, { encoding: 'ebcdic' })).toThrow(/"ebcdic".*windows-1250/);
    expect(() => readRecords(42)).toThrow(TypeError);
    await expect(read([1, 2])).rejects.toThrow(TypeError);
    const stream = readRecords(BYTES);
    await stream[Symbol.asyncIterator]().next();
    await expect(stream[Symbol.asyncIterator]().next()).rejects.toThrow(/read already/);
  });
});

import { readRecords, writeRecords } from '../src/index.ts';
import { isDataField } from '../src/model/field.ts';

export const FORMATS = ['iso2709', 'marcxml', 'text', 'json'] as const;

/** `field('996', ' 7', 'dlČ', 'f01')`: each subfield is its code, then its value. */
export const field = (tag, indicators, ...subfields) => ({
  tag,
  indicator1: indicators[0],
  indicator2: indicators[1],
  subfields: subfields.map((text) => ({ code: text[0], value: text.slice(1) })),
});

export async function read(source, options = {}) {
  const stream = readRecords(source, options);
  const records = [];
  for await (const record of stream) records.push(record);
  const { findings, format, encoding } = stream;
  const rules = findings.map(({ severity, rule }) => `${severity} ${rule}`);
  return {
    records,
    fields: records.map((record) => record.fields),
    findings,
    rules,
    format,
    encoding,
  };
}

export async function write(records, format, options = {}) {
  const pieces = [];
  for await (const piece of writeRecords(records, { format, ...options })) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** Hands the bytes over in one buffer that it overwrites, as a loop over `readSync` would. */
export function* inChunks(bytes, size) {
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

const contentOf = (item) =>
  isDataField(item)
    ? item.indicator1 +
      item.indicator2 +
      item.subfields.map(({ code, value }) => `\x1f${code}${value}`).join('')
    : item.value;

/** Lays out ISO 2709 apart from the product's writer, and wrongly when asked to. */
export function iso(
  fields,
  { encode = (text) => Buffer.from(text), measure = undefined, tail = '450 ' } = {},
) {
  const digits = (value, width) => String(value).padStart(width, '0').slice(-width);
  const contents = fields.map((item) => `${contentOf(item)}\x1e`);
  let address = 0;
  let directory = '';
  contents.forEach((content, index) => {
    const length = measure ? measure(content) : encode(content).length;
    directory += fields[index].tag + digits(length, 4) + digits(address, 5);
    address += length;
  });
  const base = 25 + directory.length;
  const leader = `${digits(base + address + 1, 5)}nam  22${digits(base, 5)}   ${tail}`;
  return Buffer.concat([
    Buffer.from(`${leader}${directory}\x1e`),
    encode(`${contents.join('')}\x1d`),
  ]);
}

export const book = (id, title = 'Andrić i Krleža', callNumber = 'lČ\\idl\\f2\\n129340') => [
  field('000', '  ', `x${id}`),
  field('200', '0 ', `a${title}`),
  field('996', ' 7', `d${callNumber}`, 'f019904906'),
];

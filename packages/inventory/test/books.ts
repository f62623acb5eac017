import { readFileSync } from 'node:fs';
import { readRecords } from '@signatura/records';
import { buildInventoryBook, buildMovement, writeInventoryBook } from '../src/index.ts';

export const LIBRARY = readFileSync(new URL('../../../samples/library.txt', import.meta.url));

export const sampleBook = (options = {}) => buildInventoryBook(readRecords(LIBRARY), options);

/** A book of one record, whose fields 996 have these subfields. */
export function bookOf(copies: string[], options = {}, fields = '200 0# $a Title') {
  const lines = copies.map((copy) => (/^99\d /.test(copy) ? copy : `996 #1 ${copy}`));
  const text = ['000 ## $x 7', fields, ...lines].join('\n');
  return buildInventoryBook(readRecords(Buffer.from(text)), options);
}

/** Numbers the copies from 1, and dates them. */
export const entered = (...copies: string[]) =>
  copies.map((copy, at) => `$f ${at + 1} $o 20240115 ${copy}`.trim());

export const numbered = (...numbers: string[]) => numbers.map((one) => `$f ${one} $o 20240115`);

export function column(book, heading: string): string[] {
  const at = book.headings.indexOf(heading);
  if (at < 0) throw new Error(`No column ${heading}`);
  return [...book.rows()].map((row) => row[at]);
}

export const values = (sum) =>
  sum.values.map(({ amount, currency }) => `${amount} ${currency ?? ''}`.trim());

export const rules = (book) =>
  book.findings.map(({ rule, inventoryNumber = '' }) => `${inventoryNumber} ${rule}`.trim());

export async function fileOf(book, format: string, options = {}) {
  const pieces: Uint8Array[] = [];
  for await (const piece of writeInventoryBook(await book, { format, ...options }))
    pieces.push(piece);
  return Buffer.concat(pieces);
}

const recordOf = (copies: string[], fields: string) =>
  readRecords(
    Buffer.from([fields, ...copies.map((copy) => copy.replace(/^(?=\$)/, '996 #1 '))].join('\n')),
  );

/** The movement of one record, whose fields 996 have these subfields. */
export const movementOf = (copies: string[], options = {}, fields = '200 0# $a Title') =>
  buildMovement(recordOf(copies, fields), options);

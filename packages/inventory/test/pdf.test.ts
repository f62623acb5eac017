import { expect, test } from 'vitest';
import { writeInventoryBook } from '../src/index.ts';
import { bookOf, entered, fileOf, numbered, sampleBook } from './books.ts';

test('pages are drawn only as they are asked for', async () => {
  const book = await bookOf(numbered(...Array.from({ length: 300 }, (_, at) => `${at + 1}`)));
  let written = 0;
  const seen: number[] = [];
  const onProgress = (copies: number) => {
    written = copies;
  };
  for await (const _ of writeInventoryBook(book, { format: 'pdf', onProgress })) seen.push(written);
  expect(new Set(seen).size).toBeGreaterThan(10);
  expect(seen[0]).toBeLessThan(30);
  expect(seen.at(-1)).toBe(300);
});

test('characters that the font lacks are named, and Č and Ч are not among them', async () => {
  const findings: object[] = [];
  const onFinding = (finding: object) => findings.push(finding);
  await fileOf(sampleBook(), 'pdf', { onFinding });
  await fileOf(bookOf(entered('$n 书')), 'pdf', { onFinding });
  expect(findings).toMatchObject([
    { rule: 'missing-glyph', message: expect.stringMatching(/: 书$/) },
  ]);
});

test('an unknown format, and anything but a book, are refused', async () => {
  await expect(fileOf(sampleBook(), 'docx')).rejects.toThrow(/"csv", "xlsx" or "pdf"/);
  await expect(fileOf({}, 'pdf')).rejects.toThrow(/buildInventoryBook/);
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brokenLinks } from './doc-examples.ts';
import { ENTRIES, undocumentedExports } from './exports.ts';

test('every link in the docs leads to a file, and to a heading that it has', () => {
  expect(brokenLinks('.')).toEqual([]);
});

test("the README's table lists every page of the docs", () => {
  const [, table] = readFileSync('README.md', 'utf8').split('## Manual');
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  expect(pages.filter((page) => !table.includes(`(docs/${page})`))).toEqual([]);
});

test('every public export has a doc comment with an example', () => {
  const sources = ENTRIES.map((entry) =>
    existsSync(`entries/${entry}.ts`) ? `entries/${entry}.ts` : `packages/${entry}/src/index.ts`,
  );
  expect(undocumentedExports(sources)).toEqual([]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const ENGINE = ['scripts', 'records', 'holdings', 'catalogue', 'shelfmark'];
const BELOW_COLLECTION = [...ENGINE, 'documents'];
const LIBRARY = [...BELOW_COLLECTION, 'collection', 'inventory', 'labels'];
const MAY_IMPORT: Record<string, string[]> = {
  scripts: [],
  records: [],
  documents: ['records'],
  holdings: ['scripts', 'records'],
  catalogue: ['scripts', 'records'],
  shelfmark: ['scripts', 'records', 'holdings', 'catalogue'],
  collection: BELOW_COLLECTION,
  inventory: [...BELOW_COLLECTION, 'collection'],
  labels: [...BELOW_COLLECTION, 'collection'],
  profile: LIBRARY,
  service: [...LIBRARY, 'profile'],
  cli: [...LIBRARY, 'profile', 'service'],
  workbench: [...LIBRARY, 'profile'],
};
const LIGHT_LIBRARIES = ['immer', 'xstate', 'fflate'];
/** What the build puts into the command and the page, so that users need not install it. */
const BUNDLED: Record<string, RegExp> = { cli: /^commander$/, workbench: /./ };
const manifest = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const isOurs = (name: string) => name.startsWith('@signatura/');
const packageOf = (target: string) => target.split('/', target.startsWith('@') ? 2 : 1).join('/');

function sourcesOf(name: string) {
  const source = join('packages', name, 'src');
  return readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(tsx?|css)$/.test(file))
    .map((file) => join(source, file))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }))
    .map(({ file, text }) => ({
      file,
      text,
      targets: ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
    }));
}

test('every package has its borders set', () => {
  expect(readdirSync('packages').sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

describe.each(Object.entries(MAY_IMPORT))('%s', (name, allowed) => {
  const sources = sourcesOf(name);
  const { dependencies = {}, devDependencies = {} } = manifest(join('packages', name));
  const used = sources
    .flatMap(({ targets }) => targets)
    .filter((target) => !/^[.#]/.test(target))
    .map(packageOf);
  const local = new Map(
    sources.map(({ file, targets }) => [
      file,
      targets.filter((target) => target.startsWith('.')).map((to) => join(dirname(file), to)),
    ]),
  );

  test('imports only the packages that it may', () => {
    expect(used.filter((other) => isOurs(other) && !allowed.includes(other.split('/')[1]))).toEqual(
      [],
    );
  });

  test('names in its manifest what it imports, and nothing else', () => {
    // Only a checkout builds the page on demand, with its own Vite.
    const declared = [...Object.keys(dependencies), ...('vite' in devDependencies ? ['vite'] : [])];
    expect(used.filter((other) => !other.startsWith('node:') && !declared.includes(other))).toEqual(
      [],
    );
    const isNamed = (other: string) => sources.some(({ text }) => text.includes(other));
    expect(Object.keys(dependencies).filter((other) => !isNamed(other))).toEqual([]);
  });

  test('has its libraries installed with Signatura, at the same versions', () => {
    const installed = Object.entries(dependencies).filter(
      ([other]) => !isOurs(other) && !BUNDLED[name]?.test(other),
    );
    expect(manifest('.').dependencies).toMatchObject(Object.fromEntries(installed));
  });

  test("reaches into no other package's files", () => {
    const reached = [...local.values()].flat().map((path) => relative('packages', path));
    expect(reached.filter((path) => !path.startsWith('..') && !path.startsWith(name))).toEqual([]);
  });

  test("does not pass on another package's insides", () => {
    const entry = sources.find(({ file }) => file === join('packages', name, 'src/internal.ts'));
    expect(entry?.targets.filter(isOurs) ?? []).toEqual([]);
  });

  test('has no circle of imports', () => {
    const cleared = new Set<string>();
    const circleFrom = (file: string, path: string[]): string[] => {
      if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
      if (cleared.has(file)) return [];
      for (const next of local.get(file) ?? []) {
        const circle = circleFrom(next, [...path, file]);
        if (circle.length > 0) return circle;
      }
      cleared.add(file);
      return [];
    };
    expect([...local.keys()].map((file) => circleFrom(file, [])).find((c) => c.length)).toBe(
      undefined,
    );
  });
});

test.each(ENGINE)('%s needs neither Node nor a heavy library', (name) => {
  const outside = sourcesOf(name)
    .flatMap(({ targets }) => targets)
    .filter((target) => !/^[.#]/.test(target) && !isOurs(target));
  expect(outside.filter((target) => !LIGHT_LIBRARIES.includes(target))).toEqual([]);
});

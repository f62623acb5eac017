import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const ENGINE = ['scripts', 'records', 'holdings', 'shelfmark', 'catalogue'];
const MAY_IMPORT: Record<string, string[]> = {
  scripts: [],
  records: [],
  holdings: ['scripts', 'records'],
  shelfmark: ['scripts', 'holdings'],
  catalogue: ['scripts', 'records'],
  reports: ENGINE,
  profile: [...ENGINE, 'reports'],
  cli: [...ENGINE, 'reports', 'profile'],
  workbench: [...ENGINE, 'reports', 'profile'],
};
const LIGHT_LIBRARIES = ['immer', 'xstate', 'fflate'];
const manifest = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function importsOf(name: string) {
  const source = join('packages', name, 'src');
  return readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(source, file), 'utf8'))
        .importedFiles.map(({ fileName }) => ({ file: join(source, file), target: fileName })),
    );
}

test('every package has its borders set', () => {
  expect(readdirSync('packages').sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

describe.each(Object.entries(MAY_IMPORT))('%s', (name, allowed) => {
  const imports = importsOf(name);
  const outside = imports
    .map(({ target }) => target)
    .filter((target) => !/^[.#]|^@signatura\//.test(target));

  test('imports only the packages that it may, and declares them', () => {
    const declared = Object.keys(manifest(join('packages', name)).dependencies ?? {});
    expect(declared.map((other) => other.replace('@signatura/', '')).sort()).toEqual(
      [...allowed].sort(),
    );
    const siblings = imports.filter(({ target }) => target.startsWith('@signatura/'));
    expect(siblings.filter(({ target }) => !allowed.includes(target.split('/')[1]))).toEqual([]);
  });

  test("reaches into no other package's files", () => {
    const reached = imports
      .filter(({ target }) => target.startsWith('.'))
      .map(({ file, target }) => relative('packages', join(dirname(file), target)));
    expect(reached.filter((path) => !path.startsWith('..') && !path.startsWith(name))).toEqual([]);
  });

  test.runIf(ENGINE.includes(name))('needs neither Node nor a heavy library', () => {
    expect(outside.filter((target) => !LIGHT_LIBRARIES.includes(target))).toEqual([]);
  });

  test.runIf(name !== 'workbench')('uses only libraries that are installed with Signatura', () => {
    // Commander is bundled. Only a checkout builds the page on demand, with its own Vite.
    const installed = [
      ...Object.keys(manifest('.').dependencies),
      ...(name === 'cli' ? ['commander', 'vite'] : []),
    ];
    expect(
      outside.filter(
        (target) => !target.startsWith('node:') && !installed.includes(target.split('/')[0]),
      ),
    ).toEqual([]);
  });
});

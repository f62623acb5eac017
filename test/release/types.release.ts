// A program written against the types of version 0.1.0 still compiles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FIXTURES } from './answers.ts';
import { BUILD } from './build.ts';

test('fixtures/program compiles against the published declarations', () => {
  const { exports } = JSON.parse(readFileSync(join(BUILD, 'package.json'), 'utf8'));
  const paths = Object.entries(exports)
    .filter(([, { types }]) => types)
    .map(([entry, { types }]) => [`signatura${entry.slice(1)}`, [join(BUILD, types)]]);
  const files = ['types.ts', 'usage.ts'].map((name) => join(FIXTURES, 'program', name));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    paths: Object.fromEntries(paths),
  };
  const host = ts.createCompilerHost(options);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(files, options, host));
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

import { defineConfig, type Plugin } from 'vitest/config';
import { entryFile } from './test/release/build.ts';

/** A suite is chosen by the ending of its files. Only `unit` runs with nothing but Node. */
const suites: Record<string, string> = {
  unit: 'test',
  corpus: 'corpus',
  package: 'package',
  browser: 'browser',
  release: 'release',
};

/** Gives the tests the built package, which Node loads as it would for a user. */
const builtPackage: Plugin = {
  name: 'built-package',
  enforce: 'pre',
  resolveId: (id) => (/^signatura(\/|$)/.test(id) ? entryFile(id) : undefined),
};

export default defineConfig({
  test: {
    coverage: { include: ['packages/*/src/**/*.{ts,tsx}'], reporter: ['text-summary', 'html'] },
    projects: Object.entries(suites).map(([name, ending]) => ({
      extends: true,
      plugins: name === 'release' ? [builtPackage] : [],
      test: {
        name,
        include: [`packages/*/test/**/*.${ending}.ts`, `test/**/*.${ending}.ts`],
        globalSetup: name === 'browser' ? ['packages/workbench/test/write-page.ts'] : [],
        fileParallelism: name !== 'browser',
        server: { deps: { external: [/\/dist\//] } },
        setupFiles: ['test/seed.ts'],
        testTimeout: process.env.FUZZ_RUNS ? 0 : 120_000,
        hookTimeout: 600_000,
        expect: { poll: { timeout: 30_000 } },
      },
    })),
  },
});

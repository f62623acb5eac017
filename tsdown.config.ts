import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { defineConfig } from 'tsdown';
import { addCommonJs } from './tools/commonjs.ts';

const LIBRARIES: readonly string[] = [
  'catalogue',
  'collection',
  'holdings',
  'inventory',
  'labels',
  'profile',
  'records',
  'scripts',
  'shelfmark',
];

const ENTRIES: Readonly<Record<string, string>> = {
  index: 'entries/index.ts',
  reports: 'entries/reports.ts',
  ...Object.fromEntries(LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`])),
};

export default defineConfig([
  {
    entry: ENTRIES,
    hooks: { 'build:done': ({ options }) => addCommonJs(options.outDir, Object.keys(ENTRIES)) },
    platform: 'neutral',
    dts: { eager: true },
    checks: { pluginTimings: false },
    fixedExtension: false,
    outputOptions: { chunkFileNames: 'library/[name]-[hash].js' },
  },
  {
    // Bundled apart, so that it is split by command.
    entry: { cli: 'packages/cli/src/main.ts' },
    platform: 'node',
    dts: false,
    checks: { pluginTimings: false },
    fixedExtension: false,
    treeshake: { moduleSideEffects: false },
    // A short run is mostly loading, and each file costs a millisecond. So the argument parser and
    // all that `render` needs are in one.
    deps: { onlyBundle: ['commander'] },
    copy: {
      from: createRequire(resolve('packages/cli/package.json'))
        .resolve('commander')
        .replace(/index\.js$/, 'LICENSE'),
      to: 'dist/commands',
      rename: 'commander-licence.txt',
    },
    outputOptions: {
      chunkFileNames: 'commands/[name]-[hash].js',
      codeSplitting: { groups: [{ name: 'core', test: /cli.src.(program|commands.render)\.ts$/ }] },
    },
  },
]);

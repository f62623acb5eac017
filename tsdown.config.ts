import { defineConfig } from 'tsdown';

const LIBRARIES: readonly string[] = [
  'catalogue',
  'holdings',
  'profile',
  'records',
  'reports',
  'scripts',
  'shelfmark',
];

export default defineConfig([
  {
    entry: Object.fromEntries(LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`])),
    platform: 'neutral',
    dts: true,
    fixedExtension: false,
    outputOptions: { chunkFileNames: 'library/[name]-[hash].js' },
  },
  {
    // Bundled apart, so that a command's chunks hold only what that command uses.
    entry: { cli: 'packages/cli/src/main.ts' },
    platform: 'node',
    dts: false,
    fixedExtension: false,
    treeshake: { moduleSideEffects: false },
    outputOptions: { chunkFileNames: 'commands/[name]-[hash].js' },
  },
]);

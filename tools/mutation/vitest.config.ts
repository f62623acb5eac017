import { relative, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The first test that fails ends a mutant's run, so the quick files go first. */
class QuickestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const lastTime = ({ moduleId }: TestSpecification): number =>
      this.ctx.cache.getFileTestResults(`:${relative('.', moduleId)}`)?.duration ?? 0;
    return files.toSorted((a, b) => lastTime(a) - lastTime(b));
  }
}

export default defineConfig({
  resolve: {
    // Stryker mutates a copy of the project, whose node_modules still lead to the original.
    alias: [
      { find: /^@signatura\/(\w+)$/, replacement: `${resolve('packages')}/$1/src/index.ts` },
      { find: /^@signatura\/(\w+)\/(\w+)$/, replacement: `${resolve('packages')}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: [
      'packages/{holdings,shelfmark,collection,inventory}/test/**/*.test.ts',
      'test/across/*.test.ts',
    ],
    // These are slow, and are about other code. Leaving them out can only lower the score.
    exclude: ['**/{collection-model,scans,number-list,pdf,xlsx,act}.test.ts'],
    setupFiles: ['test/seed.ts'],
    isolate: false,
    sequence: { sequencer: QuickestFirst },
    testTimeout: 0,
  },
});

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { AREAS, filesOf } from './areas.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    percent: { type: 'string', default: '5' },
    workers: { type: 'string', default: '1' },
  },
});

/** A line is drawn by its text, so that an edit elsewhere does not change the sample. */
function sampleOf(file: string): string[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, at) => {
      const hash = createHash('sha256').update(`${values.seed} ${file} ${line}`).digest();
      const isDrawn = hash.readUInt32BE() / 2 ** 32 < Number(values.percent) / 100;
      return isDrawn ? `${file}:${at + 1}-${at + 1}` : [];
    });
}

const targets = positionals.length > 0 ? positionals : Object.keys(AREAS);
const run = createHash('sha256')
  .update(JSON.stringify([targets, values.seed, values.percent]))
  .digest('hex')
  .slice(0, 8);
const results = await new Stryker({
  mutate: targets.flatMap((target) =>
    target in AREAS ? filesOf(target).flatMap(sampleOf) : target,
  ),
  testRunner: 'vitest',
  plugins: ['@stryker-mutator/vitest-runner'],
  vitest: { configFile: 'tools/mutation/vitest.config.ts', related: false },
  concurrency: Number(values.workers),
  // A timeout counts as a kill, so a busy computer must not cause one.
  timeoutFactor: 5,
  timeoutMS: 120_000,
  // A mutant in a constant would rerun every test, which takes twenty times as long.
  ignoreStatic: true,
  // After a test is added, only the mutants that it could kill are run again.
  incremental: true,
  incrementalFile: `.cache/mutation-${run}.json`,
  dryRunTimeoutMinutes: 30,
  disableTypeChecks: false,
  ignorePatterns: ['dist', 'coverage', '.cache'],
  tempDirName: '.cache/stryker',
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false, reportScoreTable: false },
  htmlReporter: { fileName: 'coverage/mutation.html' },
}).runMutationTest();

function printScore(name: string, mutants: typeof results): void {
  const count = (...statuses: string[]): number =>
    mutants.filter(({ status }) => statuses.includes(status)).length;
  const dead = count('Killed', 'Timeout');
  const all = dead + count('Survived', 'NoCoverage');
  if (all === 0) return;
  const percent = ((100 * dead) / all).toFixed(1);
  console.log(`${name}: ${dead} of ${all} died (${percent}%), ${count('Timeout')} by timeout`);
}

for (const area of Object.keys(AREAS)) {
  const files = filesOf(area);
  printScore(
    area,
    results.filter(({ fileName }) => files.includes(relative('.', fileName).replaceAll('\\', '/'))),
  );
}
printScore('all', results);

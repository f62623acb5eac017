import { spawnSync } from 'node:child_process';

// The property tests again, longer and from a new seed. Vitest's own arguments pass through.
const { FUZZ_RUNS = '10000', FUZZ_SEED = String(Date.now() % 1e9) } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS}`);
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit'];
const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, FUZZ_RUNS, FUZZ_SEED },
});
process.exitCode = status ?? 1;

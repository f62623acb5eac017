import fc from 'fast-check';

// Every run tries the same cases, unless `pnpm fuzz` or a person asks for others.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 996),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
});

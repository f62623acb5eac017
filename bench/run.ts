import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { BUNDLE_GOAL_BYTES, BUNDLE_ROW, bundleSize } from './bundle.ts';
import { measure } from './measure.ts';
import { report } from './report.ts';
import type { Suite } from './suite.ts';
import { books } from './suites/books.ts';
import { change } from './suites/change.ts';
import { growth } from './suites/growth.ts';
import { importing } from './suites/import.ts';
import { labels } from './suites/labels.ts';
import { throughput } from './suites/throughput.ts';
import { Workspace } from './workspace.ts';

const SUITES: readonly Suite[] = [throughput, books, change, importing, labels, growth];

const { values: flags } = parseArgs({
  options: {
    records: { type: 'string', default: '200000' },
    large: { type: 'boolean', default: false },
    only: { type: 'string', default: '' },
  },
  args: process.argv.slice(2).filter((arg) => arg !== '--'),
});
const workspace = new Workspace(Number(flags.records), flags.large);
const suites = SUITES.map((suite) => suite(workspace));
const runs = suites.flatMap((suite) => suite.runs);
const goals = suites.flatMap((suite) => suite.goals);

// A time means little alone, so a chosen row brings the rows that it is held against.
const pattern = new RegExp(flags.only, 'i');
const chosen = new Set(runs.map(({ name }) => name).filter((name) => pattern.test(name)));
for (const [, theirs] of goals.filter(([ours]) => chosen.has(ours))) chosen.add(theirs);
if (pattern.test(BUNDLE_ROW)) {
  const size = ((await bundleSize()) / 1000).toFixed(1);
  console.log(`${BUNDLE_ROW}: ${size} kB gzipped (goal: ${BUNDLE_GOAL_BYTES / 1000})`);
  if (chosen.size === 0) process.exit(0);
}
if (chosen.size === 0) {
  console.error(`No row matches ${flags.only}. The rows are:`);
  for (const { name } of runs) console.error(`  ${name}`);
  process.exit(2);
}

const hasYaz = spawnSync('yaz-marcdump', ['-V']).error === undefined;
if (!hasYaz) console.log('yaz-marcdump is not installed (Debian: yaz), so its rows are left out.');
const contenders = runs
  .filter(({ name }) => chosen.has(name))
  .map((run) => ({ ...run, command: run.command() }))
  .filter(({ command }) => hasYaz || command[0] !== 'yaz-marcdump');

report(measure(contenders, workspace.path('output')), goals);

import { cpus } from 'node:os';
import type { Measurement } from './measure.ts';
import type { Goal } from './suite.ts';

function shown(figure: number): string {
  return figure < 0.1 ? figure.toPrecision(2) : figure.toFixed(2);
}

/** Prints the times, and each goal whose two runs were measured, as Markdown tables. */
export function report(results: ReadonlyMap<string, Measurement>, goals: readonly Goal[]): void {
  console.log(`\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log('| Run | Seconds | Peak MB |\n|---|--:|--:|');
  for (const [name, { seconds, megabytes }] of results) {
    console.log(`| ${name} | ${shown(seconds)} | ${megabytes?.toFixed(0) ?? ''} |`);
  }
  console.log('\n| Time of | As a share of | Measured | Goal | Met |\n|---|---|--:|--:|---|');
  for (const [ours, theirs, goal, of] of goals) {
    const [one, other] = [results.get(ours), results.get(theirs)];
    if (!one || !other) continue;
    const measure = of ? 'megabytes' : 'seconds';
    const ratio = (one[measure] ?? Number.NaN) / (other[measure] ?? Number.NaN);
    console.log(
      `| ${ours}${of ? ' (memory)' : ''} | ${theirs} | ${shown(ratio)} | ${Number(goal.toPrecision(2))} | ${ratio <= goal ? 'yes' : 'no'} |`,
    );
  }
}

import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory. Only known for Node programs. */
  readonly megabytes: number | undefined;
}

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  readonly runs?: number;
}

/** On Linux the usual figure, maxRSS, starts from the parent's, so the kernel's own is read. */
const MEMORY_PROBE = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
  });`)}`;

/** Settings such as extra certificates slow every start of Node, and would flatter a short run. */
const PLAIN: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
);

export function node(...args: string[]): string[] {
  return [process.execPath, '--import', MEMORY_PROBE, ...args];
}

function runOnce(
  { name, command: [program = '', ...args] }: Contender,
  output: string,
): Measurement {
  const file = openSync(output, 'w');
  const start = performance.now();
  const result = spawnSync(program, args, { env: PLAIN, stdio: ['ignore', file, 'pipe', 'pipe'] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  // A run that failed early must not pass for a fast one.
  if (result.status !== 0) throw new Error(`${name} failed: ${result.error ?? result.stderr}`);
  return { seconds, megabytes: Number(String(result.output[3])) / 1024 || undefined };
}

/** The best time and the worst memory of each. They take turns, so that a busy spell hits all. */
export function measure(
  contenders: readonly Contender[],
  output: string,
): Map<string, Measurement> {
  const results = new Map<string, Measurement>();
  const rounds = Math.max(...contenders.map(({ runs = 3 }) => runs));
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders.filter(({ runs = 3 }) => round < runs)) {
      process.stderr.write(`round ${round + 1}: ${contender.name}\n`);
      const now = runOnce(contender, output);
      const best = results.get(contender.name) ?? now;
      results.set(contender.name, {
        seconds: Math.min(now.seconds, best.seconds),
        megabytes: Math.max(now.megabytes ?? 0, best.megabytes ?? 0) || undefined,
      });
    }
  }
  return results;
}

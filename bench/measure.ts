import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory. Only known for Node programs. */
  readonly megabytes: number | undefined;
}

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  readonly runs?: number;
  /** The exit status of a run that did its work, where that is not 0. */
  readonly status?: number;
  /** The program prints the seconds that count, since most of its run only prepares for them. */
  readonly timesItself?: boolean;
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

export function signatura(...args: string[]): string[] {
  return node('dist/cli.js', ...args);
}

function runOnce(
  { name, status = 0, timesItself, command: [program = '', ...args] }: Contender,
  output: string,
): Measurement {
  const file = openSync(output, 'w');
  const messages = openSync(`${output}.log`, 'w');
  const start = performance.now();
  const result = spawnSync(program, args, {
    env: PLAIN,
    stdio: ['ignore', file, messages, 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  closeSync(messages);
  // A run that failed early must not pass for a fast one.
  if (result.status !== status) {
    const cause = result.error ?? readFileSync(`${output}.log`).subarray(-2000);
    throw new Error(`${name} ended with status ${result.status}: ${cause}`);
  }
  return {
    seconds: timesItself ? Number(readFileSync(output, 'utf8')) : seconds,
    megabytes: Number(String(result.output[3])) / 1024 || undefined,
  };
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

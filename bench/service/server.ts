import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

interface Usage {
  /** CPU time so far. */
  readonly microseconds: number;
  /** In MB. */
  readonly heap: number;
  readonly resident: number;
}

export interface Server {
  readonly port: number;
  /** `collect` clears the garbage first, which takes CPU time of its own. */
  usage(collect?: boolean): Promise<Usage>;
  stop(): void;
}

const PROBE = `data:text/javascript,${encodeURIComponent(`
  process.on('disconnect', () => process.exit()).on('message', (collect) => {
    if (collect) gc();
    const [{ user, system }, { heapUsed, rss }] = [process.cpuUsage(), process.memoryUsage()];
    process.send({ microseconds: user + system, heap: heapUsed / 2 ** 20, resident: rss / 2 ** 20 });
  });`)}`;

/** Starts a Node program that prints its link. It ends when the benchmark does. */
export async function startServer(...args: string[]): Promise<Server> {
  const child = spawn(process.execPath, ['--expose-gc', '--import', PROBE, ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [link] = await Promise.race([once(child.stdout as Readable, 'data'), once(child, 'exit')]);
  if (typeof link === 'number') throw new Error(`The server ended with status ${link}.`);
  return {
    port: Number(new URL(String(link)).port),
    async usage(collect = false): Promise<Usage> {
      child.send(collect);
      return (await once(child, 'message'))[0];
    },
    stop: () => child.disconnect(),
  };
}

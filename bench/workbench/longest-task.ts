import type { startWorkbench } from '../../packages/workbench/test/start-workbench.ts';

type Browser = Awaited<ReturnType<typeof startWorkbench>>['browser'];

/** Times are in microseconds: `dur` by the clock, and `tdur` as the thread's own CPU time. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: {
    readonly name?: string;
    readonly data?: {
      readonly frames?: readonly { readonly url: string; readonly processId: number }[];
    };
  };
}

/**
 * The longest task of the page's own thread during `work`, in milliseconds. On a busy machine, the
 * clock also counts the time in which other programs ran, and the CPU time does not.
 */
export async function longestTask(
  browser: Browser,
  page: Parameters<Browser['startTracing']>[0],
  work: () => Promise<void>,
): Promise<{ clock: number; cpu: number }> {
  await browser.startTracing(page, {
    categories: ['-*', 'disabled-by-default-devtools.timeline'],
  });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  // The browser draws parts of its own window in other processes of the same kind.
  const frames = events.flatMap(({ args }) => args?.data?.frames ?? []);
  const pid = frames.find(({ url }) => url.startsWith('file:'))?.processId;
  const own = events.filter((event) => event.pid === pid);
  const tid = own.find(({ args }) => args?.name === 'CrRendererMain')?.tid;
  const tasks = own.filter((event) => event.name === 'RunTask' && event.tid === tid);
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  const most = (key: 'dur' | 'tdur'): number =>
    tasks.reduce((longest, task) => Math.max(longest, task[key] ?? 0), 0) / 1000;
  return { clock: most('dur'), cpu: most('tdur') };
}

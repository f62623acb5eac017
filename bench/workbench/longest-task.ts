import type { startWorkbench } from '../../packages/workbench/test/start-workbench.ts';

type Browser = Awaited<ReturnType<typeof startWorkbench>>['browser'];

/** Times are in microseconds: `dur` by the clock, and `tdur` as the thread's own CPU time. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/**
 * The longest task of the page's own thread during `work`, in milliseconds. On a busy machine, the
 * clock also counts the time in which other programs ran, and the CPU time does not.
 */
export async function longestTask(
  browser: Browser,
  work: () => Promise<void>,
): Promise<{ clock: number; cpu: number }> {
  await browser.startTracing(undefined, {
    categories: ['-*', 'disabled-by-default-devtools.timeline'],
  });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const own = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'RunTask' && own.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  const most = (key: 'dur' | 'tdur'): number =>
    tasks.reduce((longest, task) => Math.max(longest, task[key] ?? 0), 0) / 1000;
  return { clock: most('dur'), cpu: most('tdur') };
}

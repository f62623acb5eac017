const PREFIX = 'signatura-draft ';

/** A file that some tab has open. */
export interface InTab {
  readonly id: string;
  readonly name: string;
}

/** Tells other tabs that this one has a file open. The browser lets go if the tab dies. */
export function announce({ id, name }: InTab, signal: AbortSignal): void {
  const untilClosed = (): Promise<unknown> =>
    new Promise((resolve) =>
      signal.aborted ? resolve(0) : signal.addEventListener('abort', resolve),
    );
  // A page from a plain http address has no locks, and then no tab knows of another.
  navigator.locks
    ?.request(`${PREFIX}${id} ${name}`, { mode: 'shared' }, untilClosed)
    .catch(() => {});
}

export async function openInTabs(): Promise<InTab[]> {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return held.flatMap(({ name: lock = '' }) => {
    const [id = '', ...name] = lock.slice(PREFIX.length).split(' ');
    return lock.startsWith(PREFIX) ? { id, name: name.join(' ') } : [];
  });
}

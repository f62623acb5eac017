import { useEffect, useState } from 'preact/hooks';
import type { WorkerClient } from '../worker/client.ts';
import type { Operation, RequestOf, ResultOf } from '../worker/protocol.ts';

export interface Answer<Name extends Operation> {
  readonly result?: ResultOf<Name>;
  readonly error?: unknown;
  /** Whether it answers the latest request. An older one stays on show, so that nothing blinks. */
  readonly fresh: boolean;
}

/** Asks the worker whenever `request` changes, so memoise it. With none, nothing is asked. */
export function useAnswer<Name extends Operation>(
  worker: WorkerClient,
  name: Name,
  request: RequestOf<Name> | undefined,
): Answer<Name> {
  const [answer, setAnswer] = useState<Omit<Answer<Name>, 'fresh'> & { to?: unknown }>({});
  useEffect(() => {
    if (request === undefined) return undefined;
    const control = new AbortController();
    worker.ask(name, request, { signal: control.signal }).then(
      (result) => setAnswer({ result, to: request }),
      (error: unknown) => setAnswer({ error, to: request }),
    );
    return () => control.abort();
  }, [worker, name, request]);
  return { ...answer, fresh: answer.to === request };
}

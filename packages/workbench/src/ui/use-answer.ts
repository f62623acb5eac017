import { useLayoutEffect, useState } from 'preact/hooks';
import type { WorkerClient } from '../worker/client.ts';
import type { Operation, RequestOf, ResultOf } from '../worker/protocol.ts';
import type { Progress } from '../worker/task.ts';

export interface Answer<Name extends Operation> {
  readonly result?: ResultOf<Name>;
  readonly error?: unknown;
  /** Whether it answers the latest request. An older one stays on show, so that nothing blinks. */
  readonly fresh: boolean;
  /** How far the worker is with the latest request, if that takes long. */
  readonly progress?: Progress | undefined;
}

type Received<Name extends Operation> = Omit<Answer<Name>, 'fresh'> & {
  readonly to?: unknown;
  readonly revision?: number;
};

/**
 * Asks the worker whenever `request` or `revision` changes, so memoise the request. With none,
 * nothing is asked.
 */
export function useAnswer<Name extends Operation>(
  worker: WorkerClient,
  name: Name,
  request: RequestOf<Name> | undefined,
  revision = 0,
): Answer<Name> {
  const [answer, setAnswer] = useState<Received<Name>>({});
  // A plain effect would wait for the next frame before it asks.
  useLayoutEffect(() => {
    if (request === undefined) return undefined;
    const control = new AbortController();
    const onProgress = (progress: Progress): void => setAnswer((old) => ({ ...old, progress }));
    worker.ask(name, request, { signal: control.signal, onProgress }).then(
      (result) => setAnswer({ result, to: request, revision }),
      (error: unknown) => setAnswer({ error, to: request, revision }),
    );
    return () => control.abort();
  }, [worker, name, request, revision]);
  const { result, error, progress } = answer;
  return { result, error, progress, fresh: answer.to === request && answer.revision === revision };
}

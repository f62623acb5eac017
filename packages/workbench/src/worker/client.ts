import BundledWorker from './main.ts?worker&inline';
import type { FromWorker, Operation, Reply, RequestOf, ResultOf, ToWorker } from './protocol.ts';
import type { Changed } from './session.ts';
import type { Progress } from './task.ts';

export interface Watcher {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** The page's end of a worker. A cancelled request is never answered. */
export class WorkerClient {
  readonly #worker = new BundledWorker();
  readonly #waiting = new Map<number, (message: Reply) => void>();
  /** Called after each change to the file, whichever call made it. */
  onChange: (changed: Changed) => void = () => {};
  #lastId = 0;
  #failure: Error | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>): void =>
      'status' in data ? this.onChange(data) : this.#waiting.get(data.id)?.(data);
    this.#worker.onerror = ({ message }: ErrorEvent): void => {
      const error = new Error(message ?? 'The worker could not be loaded.');
      this.#failure = error;
      for (const [id, answer] of this.#waiting) answer({ id, error });
    };
  }

  ask<Name extends Operation>(
    name: Name,
    request: RequestOf<Name>,
    { signal, onProgress }: Watcher = {},
  ): Promise<ResultOf<Name>> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = ++this.#lastId;
    signal?.addEventListener('abort', () => {
      if (this.#waiting.delete(id)) this.#send({ id, cancel: true });
    });
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, (message) => {
        if ('progress' in message) return onProgress?.(message.progress);
        this.#waiting.delete(id);
        if ('error' in message) reject(message.error);
        else resolve(message.result as ResultOf<Name>);
      });
      this.#send({ id, name, request });
    });
  }

  /** Stops all work, and frees the memory of the file. */
  close(): void {
    this.#waiting.clear();
    this.#worker.terminate();
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }
}

import { createHandlers } from './handlers.ts';
import type { FromWorker, ToWorker } from './protocol.ts';
import { Task } from './task.ts';

const handlers = createHandlers();
const running = new Map<number, Task>();
const send = (message: FromWorker): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
  const { id } = data;
  if ('cancel' in data) {
    const task = running.get(id);
    if (task) task.cancelled = true;
    return;
  }
  const task = new Task((progress) => send({ id, progress }));
  running.set(id, task);
  try {
    const handle = handlers[data.name] as (request: unknown, task: Task) => unknown;
    send({ id, result: await handle(data.request, task) });
  } catch (error) {
    send({ id, error: error instanceof Error ? error : new Error(String(error)) });
  } finally {
    running.delete(id);
  }
});

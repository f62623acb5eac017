import { CALLS } from './calls.ts';
import type { FromWorker, ToWorker } from './protocol.ts';
import { Session } from './session.ts';
import { Task } from './task.ts';

const running = new Map<number, Task>();
const send = (message: FromWorker): void => postMessage(message);
const session = new Session(send);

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
    const call = CALLS[data.name] as (session: Session, request: unknown, task: Task) => unknown;
    send({ id, result: await call(session, data.request, task) });
  } catch (error) {
    send({ id, error: error instanceof Error ? error : new Error(String(error)) });
  } finally {
    running.delete(id);
  }
});

import type { Calls } from './calls.ts';
import type { Changed } from './session.ts';
import type { Progress } from './task.ts';

export type Operation = keyof Calls;
export type RequestOf<Name extends Operation> = Parameters<Calls[Name]>[1];
export type ResultOf<Name extends Operation> = Awaited<ReturnType<Calls[Name]>>;

export type ToWorker =
  | { readonly id: number; readonly name: Operation; readonly request: unknown }
  | { readonly id: number; readonly cancel: true };

export type Reply =
  | { readonly id: number; readonly progress: Progress }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly error: Error };

/** The worker tells of each change to the file unasked, before it answers the call that made it. */
export type FromWorker = Reply | Changed;

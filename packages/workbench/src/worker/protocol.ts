import type { Handlers } from './handlers.ts';
import type { Progress } from './task.ts';

export type Operation = keyof Handlers;
export type RequestOf<Name extends Operation> = Parameters<Handlers[Name]>[0];
export type ResultOf<Name extends Operation> = Awaited<ReturnType<Handlers[Name]>>;

export type ToWorker =
  | { readonly id: number; readonly name: Operation; readonly request: unknown }
  | { readonly id: number; readonly cancel: true };

export type FromWorker =
  | { readonly id: number; readonly progress: Progress }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly error: Error };

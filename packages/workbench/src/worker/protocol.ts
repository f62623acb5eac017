import type { Handlers } from './handlers.ts';

export type Operation = keyof Handlers;
export type RequestOf<Name extends Operation> = Parameters<Handlers[Name]>[0];
export type ResultOf<Name extends Operation> = Awaited<ReturnType<Handlers[Name]>>;

export interface Progress {
  readonly stage: 'reading' | 'sorting' | 'preparing' | 'writing';
  /** From 0 to 1. Absent where the end is not known. */
  readonly share?: number;
  /** How many copies are done. */
  readonly count?: number;
}

export type ToWorker =
  | { readonly id: number; readonly name: Operation; readonly request: unknown }
  | { readonly id: number; readonly cancel: true };

export type FromWorker =
  | { readonly id: number; readonly progress: Progress }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly error: Error };

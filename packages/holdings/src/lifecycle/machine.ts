import { expectLocale } from '@signatura/records/internal';
import {
  type ActorRefFromLogic,
  type AnyActorLogic,
  assign,
  createMachine,
  type EventObject,
  type MetaObject,
  type NonReducibleUnknown,
  type ParameterizedObject,
  type ProvidedActor,
  type StateMachine,
  type StateSchema,
} from 'xstate';
import type { Patches } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { type CopyOptions, Inspector } from '../rules/inspector.ts';
import { stateOf } from '../table/code-book.ts';
import type { CopyState } from '../table/code-lists.ts';
import { type EventResult, runEvent } from './apply-event.ts';
import type { CopyEvent } from './event.ts';
import { EVENT_TYPES, type EventType, STATES, TRANSITIONS } from './transitions.ts';

export interface CopyContext {
  readonly copy: Copy;
  /** The copy that the machine started from. */
  readonly stored: Copy;
  /** The accepted events, oldest first, each with its patches. */
  readonly history: readonly (Patches & { readonly type: EventType })[];
}

export type CopyMachine = StateMachine<
  CopyContext,
  CopyEvent,
  Record<string, ActorRefFromLogic<AnyActorLogic> | undefined>,
  ProvidedActor,
  ParameterizedObject,
  ParameterizedObject,
  string,
  CopyState,
  string,
  { readonly copy: Copy },
  NonReducibleUnknown,
  EventObject,
  MetaObject,
  StateSchema
>;

interface Step {
  readonly context: CopyContext;
  readonly event: CopyEvent;
}

/**
 * The lifecycle as an xstate machine, whose input is `{ copy }`. The options stay out of the
 * context, so that a snapshot is plain data and can be stored.
 */
export function createCopyMachine(options: CopyOptions = {}): CopyMachine {
  expectLocale(options);
  const run = ({ context: { copy, stored }, event }: Step): EventResult =>
    runEvent(copy, event, new Inspector(options, copy, stored));
  const guard = (step: Step): boolean => run(step).accepted;
  const advance = (step: Step): Partial<CopyContext> => {
    const result = run(step);
    if (!result.accepted) return {};
    const { copy, patches, inversePatches } = result;
    const entry = { type: step.event.type, patches, inversePatches };
    return { copy, history: [...step.context.history, entry] };
  };
  const names = Object.keys(STATES) as CopyState[];
  const states = names.map((state) => {
    const events = EVENT_TYPES.filter((type) => TRANSITIONS[type].from.includes(state));
    const on = events.map((type) => [
      type,
      { target: TRANSITIONS[type].to, guard, actions: assign(advance) },
    ]);
    return [state, { on: Object.fromEntries(on) }];
  });
  // The machine passes through `stored` at once, to the state that subfield q names.
  const always = names.map((target) => ({
    target,
    guard: ({ context }: Step): boolean => stateOf(context.copy, options) === target,
  }));
  return createMachine({
    id: 'copy',
    context: ({ input }: { input: { copy: Copy } }): CopyContext => ({
      copy: input.copy,
      stored: input.copy,
      history: [],
    }),
    initial: 'stored',
    states: { stored: { always }, ...Object.fromEntries(states) },
  }) as unknown as CopyMachine;
}

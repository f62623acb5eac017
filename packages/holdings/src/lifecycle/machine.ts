import type { Finding } from '@signatura/records';
import {
  assign,
  emit,
  type MetaObject,
  type NonReducibleUnknown,
  type SetupTypes,
  type StateMachine,
  setup,
} from 'xstate';
import type { Copy } from '../field/holding.ts';
import type { LibraryFunction } from '../rules/breach.ts';
import type { CopyState } from '../table/code-lists.ts';
import type { Move } from './attempt.ts';
import type { CopyContext } from './context.ts';
import type { CopyEvent } from './event.ts';
import type { Referee } from './referee.ts';

type Input = { readonly copy: Copy };

/** What an actor emits when it refuses an event. */
type Refused = { readonly type: 'refused'; readonly findings: readonly Finding[] };

type Action =
  { type: 'record'; params: NonReducibleUnknown } | { type: 'refuse'; params: NonReducibleUnknown };

type Guard =
  | { type: 'rulesAllow'; params: Move }
  | { type: 'storedAs'; params: CopyState }
  | { type: 'hasNoMove'; params: unknown }
  | { type: 'wasRefused'; params: unknown };

/**
 * The lifecycle of one copy as an xstate machine. Its input is `{ copy }`.
 *
 * @example
 * const machine: CopyMachine = createCopyMachine({ functions: ['circulation'] });
 */
export type CopyMachine = StateMachine<
  CopyContext,
  CopyEvent,
  Record<never, never>,
  never,
  Action,
  Guard,
  never,
  CopyState,
  string,
  Input,
  NonReducibleUnknown,
  Refused,
  MetaObject,
  { id: 'copy'; states: Record<CopyState, Record<never, never>> }
>;

interface Guarded<Target> {
  readonly target: Target;
  readonly guard: { readonly type: 'rulesAllow'; readonly params: Move };
  readonly actions: 'record';
}

/** Goes to `target` if the rules allow. `needs` is the function that the copy must be ready for. */
function to<Target extends CopyState>(target: Target, needs?: LibraryFunction): Guarded<Target> {
  const params = { to: target, needs };
  return { target, guard: { type: 'rulesAllow', params }, actions: 'record' };
}

/** Stays in the state, and changes the copy if the rules allow. */
function stay(): Guarded<undefined> {
  return { target: undefined, guard: { type: 'rulesAllow', params: {} }, actions: 'record' };
}

function ifStoredAs<Target extends CopyState>(
  target: Target,
): { target: Target; guard: { type: 'storedAs'; params: Target } } {
  return { target, guard: { type: 'storedAs', params: target } };
}

/** Every state, event and guard of a copy. The referee holds the library's rules. */
export function defineMachine(referee: Referee): CopyMachine {
  const types: SetupTypes<
    CopyContext,
    CopyEvent,
    Record<never, never>,
    string,
    Input,
    NonReducibleUnknown,
    Refused,
    MetaObject
  > = {};

  const release = { release: to('available', 'circulation') };
  const sendToBindery = { 'send-to-bindery': to('at-bindery') };
  const startRevision = { 'start-revision': to('in-revision') };
  const markUnavailable = { 'mark-unavailable': to('unavailable') };
  const offer = { 'offer-for-exchange': to('for-exchange') };
  const accession = { accession: to('in-processing', 'inventory-book') };
  const issues = { 'receive-issues': stay(), 'remove-issues': stay(), 'claim-issues': stay() };
  const whileHeld = {
    'write-off': to('written-off'),
    redirect: stay(),
    'end-redirection': stay(),
    edit: stay(),
    ...issues,
    bind: stay(),
  };

  return setup({
    types,
    guards: {
      rulesAllow: ({ context, event }, move: Move): boolean => referee.allows(context, event, move),
      storedAs: ({ context }, state: CopyState): boolean => referee.stateOf(context.copy) === state,
      hasNoMove: ({ context, event }): boolean => referee.hasNoMove(context, event),
      wasRefused: ({ event }): boolean => referee.hasRefused(event),
    },
    actions: {
      record: assign(({ context }): CopyContext => referee.record(context)),
      refuse: emit((): Refused => ({ type: 'refused', findings: referee.refuse() })),
    },
  }).createMachine({
    id: 'copy',
    context: ({ input }): CopyContext => ({ copy: input.copy, stored: input.copy, history: [] }),
    initial: 'available',
    // A refusal is emitted after the event, and not by a transition of it, so that `can` says no.
    on: { '*': { guard: 'hasNoMove' } },
    always: { guard: 'wasRefused', actions: 'refuse' },
    // biome-ignore format: a state a line
    states: {
      desideratum: { on: { order: to('ordered'), ...accession, edit: stay() } },
      ordered: { on: { 'cancel-order': to('desideratum'), ...accession, edit: stay(), ...issues } },
      'in-processing': { on: { ...release, ...sendToBindery, ...startRevision, ...markUnavailable, ...offer, ...whileHeld } },
      available: {
        // A stored copy starts here, and passes at once to the state that its subfield q names.
        always: [
          ifStoredAs('desideratum'), ifStoredAs('ordered'), ifStoredAs('in-processing'), ifStoredAs('at-bindery'),
          ifStoredAs('in-revision'), ifStoredAs('unavailable'), ifStoredAs('for-exchange'), ifStoredAs('written-off'),
        ],
        on: { ...sendToBindery, ...startRevision, ...markUnavailable, ...offer, ...whileHeld },
      },
      'at-bindery': { on: { ...release, ...startRevision, ...markUnavailable, ...offer, ...whileHeld } },
      'in-revision': { on: { ...release, ...sendToBindery, ...markUnavailable, ...offer, ...whileHeld } },
      unavailable: { on: { ...release, ...sendToBindery, ...startRevision, ...offer, ...whileHeld } },
      'for-exchange': { on: { ...release, ...sendToBindery, ...startRevision, ...markUnavailable, ...whileHeld } },
      'written-off': { on: { reinstate: to('in-processing', 'inventory-book'), edit: stay() } },
    },
  });
}

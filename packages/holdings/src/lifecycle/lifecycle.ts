import { expectLocale } from '@signatura/records/internal';
import { transition } from 'xstate';
import type { Copy } from '../field/holding.ts';
import { type CopyOptions, type Inspector, inspectorFor } from '../rules/inspector.ts';
import { createCodeBook } from '../table/code-book.ts';
import type { CopyState } from '../table/code-lists.ts';
import type { CopyContext } from './context.ts';
import type { CopyEvent } from './event.ts';
import { EVENT_TYPES, type EventType } from './event-types.ts';
import { type CopyMachine, defineMachine } from './machine.ts';
import { Referee, type Ruling } from './referee.ts';

/** xstate itself fails on a value with no `type`, before any guard could refuse it. */
function typed(event: CopyEvent): CopyEvent {
  const hasType = typeof event?.type === 'string' && !/^\*$|^xstate\.error/.test(event.type);
  return hasType ? event : Object.assign({}, event, { type: `(${typeof event?.type})` });
}

/** The machine with one library's options, for any number of copies. */
export class Lifecycle {
  readonly machine: CopyMachine;
  readonly #referee: Referee;

  constructor(
    options: CopyOptions,
    inspect = ({ copy, stored }: CopyContext): Inspector => inspectorFor(options, copy, stored),
  ) {
    expectLocale(options);
    this.#referee = new Referee(createCodeBook(options), inspect);
    this.machine = defineMachine(this.#referee);
    const step = this.machine.transition;
    this.machine.transition = (snapshot, event, scope) => step(snapshot, typed(event), scope);
  }

  /** What the machine makes of one event, with no actor. */
  rule(copy: Copy, event: CopyEvent): Ruling {
    const value = this.#referee.stateOf(copy);
    const context = { copy, stored: copy, history: [] };
    transition(this.machine, this.machine.resolveState({ value, context }), event);
    return this.#referee.lastRuling();
  }

  /** The events that a state has a transition for. Their guards may still refuse. */
  eventsIn(state: CopyState): EventType[] {
    return EVENT_TYPES.filter((type) => this.machine.states[state]?.transitions.has(type));
  }
}

/**
 * The lifecycle as an xstate machine, whose input is `{ copy }`. An actor emits `refused`, with the
 * findings, for each event that it does not take. The options stay out of the context, so a
 * snapshot is plain data and can be stored.
 *
 * @example
 * const actor = createActor(createCopyMachine(), { input: { copy } }).start();
 * actor.on('refused', ({ findings }) => console.log(findings));
 * actor.send({ type: 'send-to-bindery', date: '20260331' });
 */
export function createCopyMachine(options: CopyOptions = {}): CopyMachine {
  return new Lifecycle(options).machine;
}

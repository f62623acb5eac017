import type { Finding } from '@signatura/records';
import { type Patches, withPatches } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { eventName, stateName } from '../messages/names.ts';
import { type Breach, type LibraryFunction, refusal } from '../rules/breach.ts';
import type { Inspector } from '../rules/inspector.ts';
import { type CodeBook, stateIn } from '../table/code-book.ts';
import type { CopyState } from '../table/code-lists.ts';
import { attempt, type Move } from './attempt.ts';
import type { CopyContext } from './context.ts';
import { type CopyEvent, misuseOf } from './event.ts';

/**
 * The changed copy with its patches, or the copy as it was with the reasons.
 *
 * @example
 * const result: EventResult = applyEvent(copy, { type: 'release', date: '20260331' });
 * if (!result.accepted) console.log(result.findings[0]?.message);
 */
export type EventResult =
  | (Patches & {
      readonly accepted: true;
      readonly copy: Copy;
      /** What the change brought in that deserves a look, such as a future date. Absent if nothing. */
      readonly warnings?: readonly Finding[];
    })
  | {
      readonly accepted: false;
      /** The copy as it was. */
      readonly copy: Copy;
      readonly findings: readonly Finding[];
    };

export interface Ruling {
  readonly result: EventResult;
  /** The function that the event needed the copy to be ready for. */
  readonly needs?: LibraryFunction | undefined;
  /** Why a malformed event was refused, or what its edit threw. */
  readonly misuse?: Error;
}

interface Case extends Ruling {
  readonly context: CopyContext;
  readonly event: CopyEvent;
}

/**
 * Answers the machine's guards and actions. A guard can only say yes or no, so the referee keeps
 * its ruling for the action that follows. That is why an event's edit runs only once.
 */
export class Referee {
  #open: Case | undefined;
  #closed: Ruling | undefined;

  constructor(
    private readonly codes: CodeBook,
    private readonly inspect: (context: CopyContext) => Inspector,
  ) {}

  stateOf(copy: Copy): CopyState {
    return stateIn(this.codes, copy);
  }

  allows(context: CopyContext, event: CopyEvent, move: Move): boolean {
    this.#open = { context, event, needs: move.needs, ...this.#rule(context, event, move) };
    return this.#open.result.accepted;
  }

  /** Called when no transition took the event. If no guard has said why, the state is the reason. */
  hasNoMove(context: CopyContext, event: CopyEvent): boolean {
    if (this.#open?.event === event && this.#open.context === context) return true;
    const misuse = misuseOf(event);
    const inspector = this.inspect(context);
    const { locale } = inspector.rulebook.options;
    const { copy } = context;
    const state = stateName(this.stateOf(copy), locale);
    const ruling = misuse
      ? misused(copy, misuse, inspector)
      : refused(
          copy,
          [refusal('event-not-possible', 'q', eventName(event.type, locale), state)],
          inspector,
        );
    this.#open = { context, event, ...ruling };
    return true;
  }

  hasRefused(event: CopyEvent): boolean {
    return this.#open?.event === event && !this.#open.result.accepted;
  }

  /** The context after the event that was just allowed. */
  record(context: CopyContext): CopyContext {
    const { event, result } = this.#close();
    if (!result.accepted) return context;
    const { copy, patches, inversePatches } = result;
    const entry = { type: event.type, patches, inversePatches };
    return { ...context, copy, history: [...context.history, entry] };
  }

  /** The findings of the event that was just refused. */
  refuse(): readonly Finding[] {
    const { result } = this.#close();
    return result.accepted ? [] : result.findings;
  }

  /** The ruling that the machine last acted on. */
  lastRuling(): Ruling {
    if (!this.#closed) throw new Error('The machine has taken no event.');
    return this.#closed;
  }

  #close(): Case {
    const open = this.#open;
    if (!open) throw new Error('An action of the machine ran before its guard.');
    [this.#open, this.#closed] = [undefined, open];
    return open;
  }

  #rule(context: CopyContext, event: CopyEvent, move: Move): Ruling {
    const inspector = this.inspect(context);
    const current = inStep(context.copy);
    try {
      const { copy: next, obstacles, doubts = [] } = attempt(current, event, move, inspector);
      if (obstacles.length > 0) return refused(context.copy, obstacles, inspector, current);
      const { value: copy, ...patches } = withPatches(context.copy, next);
      const warnings = doubts.map((found) => inspector.explain(found, next));
      const result = { copy, ...patches, ...(warnings.length > 0 && { warnings }) };
      return { result: { accepted: true, ...result } };
    } catch (error) {
      const misuse = error instanceof Error ? error : new Error(String(error), { cause: error });
      return misused(context.copy, misuse, inspector);
    }
  }
}

function refused(
  copy: Copy,
  obstacles: readonly Breach[],
  inspector: Inspector,
  current: Copy = copy,
): Ruling {
  const findings = obstacles.map((found) => inspector.explain(found, current));
  return { result: { accepted: false, copy, findings } };
}

function misused(copy: Copy, misuse: Error, inspector: Inspector): Ruling {
  return { ...refused(copy, [refusal('invalid-event', '', misuse.message)], inspector), misuse };
}

import type { Patches } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import type { EventType } from './event-types.ts';

/**
 * What an actor knows of its copy. It is plain data, so a snapshot can be stored.
 *
 * @example
 * const { copy, history }: CopyContext = actor.getSnapshot().context;
 */
export interface CopyContext {
  readonly copy: Copy;
  /** The copy that the machine started from. */
  readonly stored: Copy;
  /** The accepted events, oldest first, each with its patches. */
  readonly history: readonly (Patches & { readonly type: EventType })[];
}

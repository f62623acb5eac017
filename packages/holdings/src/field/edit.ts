import { type Draft, enablePatches, Immer, type Patch } from 'immer';
import type { Holding } from './holding.ts';
import { inStep } from './in-step.ts';
import { parseHolding, type Values } from './parse.ts';
import { same } from './same.ts';
import { writeHolding } from './write.ts';

/** Changes a draft's typed values, its `field`, or both. */
export type Recipe<T extends Holding> = (draft: Draft<T>) => void;

export interface Patches {
  /** For immer's `applyPatches`: from the old value to the new. */
  readonly patches: readonly Patch[];
  /** The way back, to the letter. */
  readonly inversePatches: readonly Patch[];
}

// Enabled as the module loads, since a caller may undo stored patches before it makes any edit.
enablePatches();

/** Our own instance: records are shared with callers, and are not ours to freeze. */
const immer = new Immer({ autoFreeze: false });

function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Assigns only what differs, so that each patch names one changed value. */
function assignDifferences(draft: Values, before: Values, after: Values): void {
  for (const key of Object.keys({ ...before, ...after })) {
    const [old, next] = [before[key], after[key]];
    if (same(old, next)) continue;
    if (next === undefined) delete draft[key];
    else if (isObject(old) && isObject(next)) assignDifferences(draft[key] as Values, old, next);
    else draft[key] = next;
  }
}

/** The patches between two values. The result shares with `before` what did not change. */
export function withPatches<T extends object>(before: T, after: T): Patches & { value: T } {
  const [value, patches, inversePatches] = immer.produceWithPatches(before, (draft) => {
    assignDifferences(draft as Values, before as Values, after as Values);
  });
  return { value, patches, inversePatches };
}

/** The holding after a recipe, with its typed values and its field in step again. */
export function edited<T extends Holding>(given: T, recipe: Recipe<T>): T {
  const holding = inStep(given);
  const draft = immer.produce(holding, (value) => {
    const result: unknown = recipe(value);
    // The rest of an async edit fails on its dead draft, which must not end the process as well.
    if (result instanceof Promise) result.catch(() => undefined);
    if (result instanceof Promise || (result !== value && isObject(result) && 'field' in result)) {
      throw new TypeError(
        'An edit changes its draft at once. It cannot be async, or return a new holding.',
      );
    }
  });
  if (draft.tag !== holding.tag || draft.field.tag !== holding.tag) {
    throw new TypeError('An edit cannot change the tag. Parse a new field instead.');
  }
  // Typed values that the recipe left alone must not undo what it did to the field.
  const keys = Object.keys({ ...holding, ...draft }) as (keyof T)[];
  const merged = parseHolding(draft.field) as T;
  for (const key of keys) if (!same(holding[key], draft[key])) merged[key] = draft[key];
  return parseHolding(writeHolding(merged)) as T;
}

/**
 * Returns the holding after a change, with its immer patches. No rule guards the change: for
 * that, send a copy the event `edit`.
 *
 * @example
 * const { holding } = editHolding(copy, (draft) => {
 *   draft.inventoryNumber = '0000042';
 * });
 */
export function editHolding<T extends Holding>(
  holding: T,
  recipe: Recipe<T>,
): Patches & { readonly holding: T } {
  const { value, ...patches } = withPatches(holding, edited(holding, recipe));
  return { holding: value, ...patches };
}

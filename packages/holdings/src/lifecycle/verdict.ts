import type { Copy } from '../field/holding.ts';
import { type Breach, FUNCTIONS } from '../rules/breach.ts';
import { beforeAccession } from '../rules/dates.ts';
import type { Inspector } from '../rules/inspector.ts';
import { blocks } from '../rules/rulebook.ts';
import { stateIn } from '../table/code-book.ts';
import type { CopyEvent } from './event.ts';
import { STATES, TRANSITIONS } from './transitions.ts';

export interface Verdict {
  /** Any of these refuses the event. */
  readonly obstacles: readonly Breach[];
  /** Warnings that the event brings in. */
  readonly doubts?: readonly Breach[];
}

/** A copy that is being completed lacks much, and `check` lists it: only these are said at once. */
const DOUBTS: readonly string[] = ['future-date', 'date-before-accession', 'similar-number'];

/**
 * Tells what a change brings in. Where a function's data are already incomplete, filling in
 * one subfield may show that the next is needed: that is progress, and only a removal counts.
 */
function newSince(
  before: readonly Breach[],
  excused: readonly Breach[],
): (found: Breach) => boolean {
  const keyOf = ({ rule, path, value }: Breach): string => `${rule} ${path} ${value}`;
  const known = new Set(before.map(keyOf));
  const lacks = [...before.filter(({ rule }) => rule.startsWith('required-')), ...excused];
  return (found) => {
    if (!found.rule.startsWith('required-')) return !known.has(keyOf(found));
    const own = lacks.filter(({ rule }) => rule === found.rule);
    const incomplete = own.some(({ severity }) => severity === 'error');
    return !(incomplete && own.some(({ path }) => found.path.startsWith(path)));
  };
}

/** A stored date before the accession may be only a warning, but no event is given one. */
function tooEarly(next: Copy, event: CopyEvent, { rulebook }: Inspector): Breach[] {
  const state = stateIn(rulebook.codes, next);
  const found =
    event.type === 'redirect'
      ? beforeAccession(next, state, 'e\\D', next.redirection?.date)
      : beforeAccession(next, state, 't', next.statusDate);
  return found ? rulebook.weigh([found]).filter(({ severity }) => severity === 'error') : [];
}

/** What the rules say to an event that turns `copy` into `next`. `dated` is whether its date counts. */
export function judge(
  copy: Copy,
  next: Copy,
  event: CopyEvent,
  dated: boolean,
  inspector: Inspector,
): Verdict {
  const { codes, options } = inspector.rulebook;
  const { needs } = TRANSITIONS[event.type];
  // A library that names its functions is held to those, in every state; otherwise the state decides.
  const needed = needs && (options.functions?.includes(needs) ?? true) ? [needs] : [];
  const kept = options.functions ?? STATES[stateIn(codes, next)].keeps;
  const functions = FUNCTIONS.filter((name) => kept.includes(name) || needed.includes(name));
  const early = dated ? tooEarly(next, event, inspector) : [];
  const after = inspector
    .breaches(next, functions)
    .filter((found) => !early.some(({ rule, path }) => found.rule === rule && found.path === path));
  const isNew = newSince(inspector.breaches(copy, functions), inspector.rulebook.excused(copy));
  const errors = after.filter(
    (found) =>
      found.severity === 'error' &&
      (isNew(found) || needed.some((name) => blocks(found, name, copy.tag))),
  );
  const doubts = after.filter((found) => DOUBTS.includes(found.rule) && isNew(found));
  return { obstacles: [...early, ...errors], doubts };
}

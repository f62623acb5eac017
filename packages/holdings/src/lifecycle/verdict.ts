import type { Copy } from '../field/holding.ts';
import { type Breach, FUNCTIONS, type LibraryFunction } from '../rules/breach.ts';
import type { Inspector } from '../rules/inspector.ts';
import { blocks } from '../rules/rulebook.ts';
import { stateIn } from '../table/code-book.ts';
import { invoiceBreaches } from './invoice-rules.ts';
import { STATES } from './states.ts';

export interface Verdict {
  /** Any of these refuses the event. */
  readonly obstacles: readonly Breach[];
  /** Warnings that the event brings in. */
  readonly doubts?: readonly Breach[];
}

/** A copy that is being completed lacks much, and `check` lists it: only these are said at once. */
const DOUBTS: readonly string[] = [
  'future-date',
  'date-before-accession',
  'similar-number',
  'unknown-code',
];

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
  const lacks = [...before, ...excused];
  return (found) => {
    if (!found.rule.startsWith('required-')) return !known.has(keyOf(found));
    const own = lacks.filter(({ rule }) => rule === found.rule);
    const incomplete = own.some(({ severity }) => severity === 'error');
    return !(incomplete && own.some(({ path }) => found.path.startsWith(path)));
  };
}

/** A copy, with the inspector who knows its file at that moment. */
export interface Version {
  readonly copy: Copy;
  readonly inspector: Inspector;
}

/** What the rules say to a change, after which the copy must be ready for `needs`. */
export function judge(before: Version, after: Version, needs: readonly LibraryFunction[]): Verdict {
  const { copy, inspector } = after;
  const { rulebook } = inspector;
  const { functions: named } = rulebook.options;
  // A library that names its functions is held to those, in every state; otherwise the state decides.
  const needed = needs.filter((name) => named?.includes(name) ?? true);
  const kept = named ?? STATES[stateIn(rulebook.codes, copy)].keeps;
  const functions = FUNCTIONS.filter((name) => kept.includes(name) || needed.includes(name));
  const breaches = inspector
    .breaches(copy, functions)
    .filter((found) => !inspector.leavesOpen(found));
  const isNew =
    breaches.length === 0
      ? Boolean
      : newSince(before.inspector.breaches(before.copy, functions), rulebook.excused(before.copy));
  const errors = breaches.filter(
    (found) =>
      found.severity === 'error' &&
      (isNew(found) || needed.some((name) => blocks(found, name, copy.tag))),
  );
  const doubts = breaches.filter(
    (found) => found.severity === 'warning' && DOUBTS.includes(found.rule) && isNew(found),
  );
  const ofInvoice = invoiceBreaches(before.copy, copy, inspector);
  return {
    obstacles: [...errors, ...ofInvoice.filter(({ severity }) => severity === 'error')],
    doubts: [...doubts, ...ofInvoice.filter(({ severity }) => severity === 'warning')],
  };
}

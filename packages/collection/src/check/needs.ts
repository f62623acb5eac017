import {
  type Copy,
  type CopyOptions,
  checkCopy,
  type LibraryFunction,
  parseHolding,
} from '@signatura/holdings';
import {
  type Entry,
  FileCheck,
  FUNCTIONS,
  layoutOfTag,
  type Readiness,
} from '@signatura/holdings/internal';
import { createRecord, type Finding } from '@signatura/records';

export interface Need {
  readonly function: LibraryFunction;
  /** `record`: the function reads the record and no copy. `other`: it reads another kind of copy. */
  readonly verdict: 'ready' | 'not-ready' | 'record' | 'other';
  readonly required: readonly Finding[];
  readonly advised: readonly Finding[];
  /** The copy's errors, when nothing is missing and it is still not ready. */
  readonly wrong: readonly Finding[];
}

/** What is wrong with a copy whichever functions are on. */
export function faultsOf(copy: Copy, options: CopyOptions): Finding[] {
  return checkCopy(copy, { ...options, functions: [] });
}

function verdictOf({ unit, ready, total }: Readiness): Need['verdict'] {
  if (unit === 'records') return 'record';
  if (total === 0) return 'other';
  return ready === total ? 'ready' : 'not-ready';
}

/** Judged as a file of this one copy would be, so that both views agree. */
export function needsOf(copy: Copy, options: CopyOptions): Need[] {
  const check = new FileCheck({ ...options, functions: FUNCTIONS }, () => {});
  check.add(createRecord([copy.field]));
  const isError = ({ severity }: Finding): boolean => severity === 'error';
  const faults = faultsOf(copy, options);
  return check.finish().map((readiness) => {
    const [name, verdict] = [readiness.function, verdictOf(readiness)];
    const missing = checkCopy(copy, { ...options, functions: [name] }).filter(
      ({ rule }) => !faults.some((fault) => fault.rule === rule),
    );
    const required = missing.filter(isError);
    const advised = missing.filter((finding) => !isError(finding));
    const wrong = verdict === 'not-ready' && required.length === 0 ? faults.filter(isError) : [];
    return { function: name, verdict, required, advised, wrong };
  });
}

/** The codes of the subfields that any function would ask of a copy that had none. */
export function codesAskedFor(copy: Copy, options: CopyOptions): string[] {
  const empty = parseHolding({ ...copy.field, tag: copy.tag, subfields: [] });
  const findings = checkCopy(empty, { ...options, functions: FUNCTIONS });
  return findings.map(({ path }) => path.charAt(copy.tag.length));
}

/** What can be typed for these subfields, in the table's order: each, or its sub-elements. */
export function entriesFor(tag: string, codes: ReadonlySet<string>): Entry[] {
  return [...layoutOfTag(tag).values()]
    .filter(({ code }) => codes.has(code))
    .flatMap((entry) => (entry.elements ? [...entry.elements.values()] : entry));
}

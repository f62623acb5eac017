import type { LazyFinding } from '@signatura/collection/internal';
import type { LibraryFunction } from '@signatura/holdings';
import { FUNCTIONS, type Readiness } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import { type Page, pageOf } from './page.ts';
import type { Session } from './session.ts';

/** The findings that share a severity, a rule and a subfield. */
export interface FindingKind extends Pick<Finding, 'severity' | 'rule' | 'path'> {
  readonly key: string;
  /** The function that asks for the subfield. Without one, the data are wrong in any case. */
  readonly askedBy: LibraryFunction | undefined;
  readonly count: number;
}

export interface FindingRow extends Finding {
  /** The id of the copy that it leads to. */
  readonly copy: number | undefined;
}

type Unworded = Pick<LazyFinding, 'severity' | 'rule' | 'path' | 'whole'>;

function askerOf(rule: string): LibraryFunction | undefined {
  return FUNCTIONS.find((name) => rule === `required-for-${name}`);
}

/** What a function asks for is listed only while that function is ticked. */
export function isListed(rule: string, functions: readonly LibraryFunction[]): boolean {
  const asker = askerOf(rule);
  return asker === undefined || functions.includes(asker);
}

function keyOf({ severity, rule, path }: Unworded): string {
  return `${severity} ${rule} ${path}`;
}

/** The reader's findings, and then the collection's. */
function eachFinding(
  { collection }: Session,
  visit: (finding: Unworded, record?: number, copy?: number) => void,
): void {
  for (const finding of collection.source.findings) visit({ ...finding, whole: () => finding });
  for (const index of collection.records.keys()) {
    for (const { finding, copy } of collection.placedFindings(index)) visit(finding, index, copy);
  }
}

function ofKind(session: Session, key: string): { finding: Unworded; ids: readonly number[] }[] {
  const found: { finding: Unworded; ids: readonly number[] }[] = [];
  eachFinding(session, (finding, record, copy) => {
    if (keyOf(finding) !== key) return;
    const ids = record === undefined ? [] : session.copies.idsOf(record);
    found.push({ finding, ids: copy === undefined ? ids : ids.slice(copy, copy + 1) });
  });
  return found;
}

/** Errors first, and the most frequent first. */
export function findingKinds(
  session: Session,
  functions: readonly LibraryFunction[],
): { readonly kinds: FindingKind[]; readonly readiness: readonly Readiness[] } {
  const kinds = new Map<string, FindingKind & { count: number }>();
  eachFinding(session, (finding) => {
    const [key, { severity, rule, path }] = [keyOf(finding), finding];
    const kind = kinds.get(key);
    if (kind) kind.count++;
    else kinds.set(key, { key, severity, rule, path, askedBy: askerOf(rule), count: 1 });
  });
  const listed = [...kinds.values()].filter(({ rule }) => isListed(rule, functions));
  listed.sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count);
  return { kinds: listed, readiness: session.collection.readiness };
}

/** A finding about a record counts for all of its copies. */
export function copiesWithFinding(session: Session, key: string): number[] {
  return [...new Set(ofKind(session, key).flatMap(({ ids }) => ids))];
}

export function findingsOfKind(
  session: Session,
  { key, page }: { readonly key: string; readonly page: number },
): Page<FindingRow> & { readonly ids: Uint32Array } {
  const found = ofKind(session, key);
  const ids = Uint32Array.from(new Set(found.flatMap((one) => one.ids)));
  return {
    ...pageOf(found, page, ({ finding, ids: [copy] }) => ({ ...finding.whole(), copy })),
    ids,
  };
}

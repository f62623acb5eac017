import type { LazyFinding } from '@signatura/collection/internal';
import type { LibraryFunction } from '@signatura/holdings';
import { FUNCTIONS } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';

/** The findings that share a severity, a rule and a subfield. */
export interface FindingKind extends Pick<Finding, 'severity' | 'rule' | 'path'> {
  readonly key: string;
  /** The function that asks for the subfield. Without one, the data are wrong in any case. */
  readonly askedBy: LibraryFunction | undefined;
  readonly count: number;
}

export interface ListedFinding {
  readonly kind: FindingKind;
  /** The copy that it leads to. A finding about a record leads to the record's first. */
  readonly copy: number | undefined;
  whole(): Finding;
}

interface Group {
  readonly kind: FindingKind & { count: number };
  readonly findings: ListedFinding[];
}

export function isShown({ askedBy }: FindingKind, functions: readonly LibraryFunction[]): boolean {
  return askedBy === undefined || functions.includes(askedBy);
}

/** A file's findings, by kind. */
export class FindingList {
  readonly #groups = new Map<string, Group>();

  add(found: Omit<LazyFinding, 'position'>, copy: number | undefined): ListedFinding {
    const { severity, rule, path, whole } = found;
    const key = `${severity} ${rule} ${path}`;
    let group = this.#groups.get(key);
    if (!group) {
      const askedBy = FUNCTIONS.find((name) => rule === `required-for-${name}`);
      group = { kind: { key, severity, rule, path, askedBy, count: 0 }, findings: [] };
      this.#groups.set(key, group);
    }
    const listed = { kind: group.kind, copy, whole };
    group.kind.count = group.findings.push(listed);
    return listed;
  }

  /** Errors first, and the most frequent first. */
  kinds(): FindingKind[] {
    const kinds = [...this.#groups.values()].map(({ kind }) => kind);
    return kinds.sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count);
  }

  ofKind(key: string): readonly ListedFinding[] {
    return this.#groups.get(key)?.findings ?? [];
  }
}

import type { Readiness } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { Check, type CheckOptions, type LazyFinding } from '../check/check.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import type { Revision, Store } from './store.ts';

/** The findings and the readiness of a collection, always as `check` would give them for its file. */
export class Ledger {
  readiness: readonly Readiness[] = [];
  /** By the position of their record. */
  readonly #findings = new Map<number, LazyFinding[]>();
  /** It holds a key for every copy, so it is let go once the file is read. */
  #opening: Check | undefined;

  constructor(private readonly options: CheckOptions) {
    this.#opening = new Check(options, (finding) => this.#keep(finding));
  }

  /** While the collection is being read. */
  add(record: MarcRecord): void {
    this.#opening?.add(record);
  }

  finish(): void {
    this.readiness = this.#opening?.finish() ?? this.readiness;
    this.#opening = undefined;
  }

  findingsOf(record: MarcRecord): readonly LazyFinding[] {
    return this.#findings.get(record.position) ?? [];
  }

  /**
   * Checks the neighbourhood before and after. Its outer records are judged without their own
   * neighbours, but alike both times, so the difference in readiness is exact.
   */
  revise(store: Store, revision: Revision, { affected, before, after }: Neighbourhood): void {
    const positions = new Set(
      [...affected].map((index) => (store.records[index] ?? revision.get(index))?.position ?? -1),
    );
    for (const position of positions) this.#findings.delete(position);
    const was = this.#check(before, () => {});
    const is = this.#check(after, (finding) => {
      if (positions.has(finding.position)) this.#keep(finding);
    });
    this.readiness = this.readiness.map((old, at) => ({
      ...old,
      ready: old.ready + (is[at]?.ready ?? 0) - (was[at]?.ready ?? 0),
      total: old.total + (is[at]?.total ?? 0) - (was[at]?.total ?? 0),
    }));
  }

  #check(records: readonly MarcRecord[], report: (finding: LazyFinding) => void): Readiness[] {
    const check = new Check(this.options, report);
    for (const record of records) check.add(record);
    return check.finish();
  }

  #keep(finding: LazyFinding): void {
    const known = this.#findings.get(finding.position);
    if (known) known.push(finding);
    else this.#findings.set(finding.position, [finding]);
  }
}

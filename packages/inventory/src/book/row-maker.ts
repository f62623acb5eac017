import type { BookColumn, Reader, Show, Subject } from '../columns/column.ts';
import type { RowStore, StoredRow } from './row-store.ts';

/** The columns for one property of a copy, and for the properties within it. */
interface Targets {
  readonly columns: { readonly show: Show; readonly at: number }[];
  readonly within: Map<string, Targets>;
}

type Readers = { readonly read: Reader; readonly at: number }[];

interface Plan {
  readonly ofRecord: Readers;
  readonly ofCopy: Readers;
  readonly subfields: Targets;
}

function planFor(tag: '996' | '997', columns: readonly BookColumn[]): Plan {
  const ofRecord: Readers = [];
  const ofCopy: Readers = [];
  const subfields: Targets = { columns: [], within: new Map() };
  for (const [at, { source, perRecord, only = tag }] of columns.entries()) {
    const own = typeof source === 'function' ? source : source[tag];
    if (only !== tag || !own) continue;
    if (typeof own === 'function') {
      (perRecord ? ofRecord : ofCopy).push({ read: own, at });
      continue;
    }
    let targets = subfields;
    for (const key of own.keys) {
      const next = targets.within.get(key) ?? { columns: [], within: new Map() };
      targets.within.set(key, next);
      targets = next;
    }
    targets.columns.push({ show: own.show, at });
  }
  return { ofRecord, ofCopy, subfields };
}

/**
 * Makes and stores rows. The full layout has some sixty columns for subfields, and a copy fills
 * about a dozen, so those columns are reached from what the copy has, and not tried one by one.
 */
export class RowMaker {
  readonly #monographs: Plan;
  readonly #serials: Plan;
  #last: { readonly summary: object; readonly plan: Plan } | undefined;
  /** The subfield columns that the last row filled, and the row that last filled each column. */
  #filled: number[] = [];
  readonly #filledIn: number[];
  #row = 0;

  constructor(
    columns: readonly BookColumn[],
    readonly store: RowStore,
  ) {
    this.#filledIn = columns.map(() => 0);
    this.#monographs = planFor('996', columns);
    this.#serials = planFor('997', columns);
  }

  make(subject: Subject): StoredRow {
    const { store } = this;
    const { copy, summary } = subject;
    const plan = copy.tag === '996' ? this.#monographs : this.#serials;
    if (this.#last?.plan !== plan) {
      store.clear();
      this.#filled = [];
    }
    if (this.#last?.summary !== summary || this.#last.plan !== plan) {
      this.#last = { summary, plan };
      for (const { read, at } of plan.ofRecord) store.set(at, read(subject) ?? '');
    }
    for (const { read, at } of plan.ofCopy) store.set(at, read(subject) ?? '');
    const before = this.#filled;
    this.#filled = [];
    this.#row++;
    this.#fill(copy, plan.subfields);
    for (const at of before) if (this.#filledIn[at] !== this.#row) store.set(at, '');
    return store.commit();
  }

  #fill(values: object, { within }: Targets): void {
    for (const key in values) {
      const targets = within.get(key);
      if (!targets) continue;
      const value: object = values[key as keyof object];
      for (const { show, at } of targets.columns) {
        this.store.set(at, show(value));
        this.#filled.push(at);
        this.#filledIn[at] = this.#row;
      }
      if (targets.within.size > 0) this.#fill(value, targets);
    }
  }
}

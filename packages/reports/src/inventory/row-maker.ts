import type { BookColumn, Reader, Show, Subject } from './column.ts';
import type { Cells, RowStore, StoredRow } from './row-store.ts';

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

function fill(cells: Cells, values: object, { within }: Targets): void {
  for (const key in values) {
    const targets = within.get(key);
    if (!targets) continue;
    const value: object = values[key as keyof object];
    for (const { show, at } of targets.columns) cells[at] = show(value);
    if (targets.within.size > 0) fill(cells, value, targets);
  }
}

/**
 * Makes and stores rows. The full layout has some sixty columns for subfields, and a copy fills
 * about a dozen, so those columns are reached from what the copy has, and not tried one by one.
 */
export class RowMaker {
  readonly #blank: Cells;
  readonly #monographs: Plan;
  readonly #serials: Plan;
  /** The cells that the last copy took from its record, which the next may share. */
  #shared: { readonly summary: object; readonly plan: Plan; readonly cells: Cells } | undefined;

  constructor(
    columns: readonly BookColumn[],
    readonly store: RowStore,
  ) {
    this.#blank = columns.map(() => undefined);
    this.#monographs = planFor('996', columns);
    this.#serials = planFor('997', columns);
  }

  make(subject: Subject): StoredRow {
    const { copy, summary } = subject;
    const plan = copy.tag === '996' ? this.#monographs : this.#serials;
    if (this.#shared?.summary !== summary || this.#shared.plan !== plan) {
      this.#shared = { summary, plan, cells: this.#blank.slice() };
      for (const { read, at } of plan.ofRecord) this.#shared.cells[at] = read(subject);
    }
    const cells = this.#shared.cells.slice();
    for (const { read, at } of plan.ofCopy) cells[at] = read(subject);
    fill(cells, copy, plan.subfields);
    return this.store.add(cells);
  }
}

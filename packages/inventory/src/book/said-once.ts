import { addRemark, type BookEntry } from './entry.ts';
import type { RemarkKind } from './remark-kinds.ts';
import type { Remark } from './remarks.ts';

/** What the profile has left open. It would be said of every old copy, so it is said once. */
const OF_THE_LIBRARY: readonly RemarkKind[] = ['old-currency', 'currency-too-new'];
/** The same, but once for each currency or code. */
const OF_A_CODE: readonly RemarkKind[] = ['no-rate', 'unknown-status'];

/** Holds back the remarks that are about the library, and not about one copy. */
export class SaidOnce {
  readonly #copies = new Map<string, Map<BookEntry, Remark>>();

  /** Adds any other remark to its entry at once. */
  add(entry: BookEntry, remark: Remark): void {
    const [kind, code] = remark;
    if (!OF_THE_LIBRARY.includes(kind) && !OF_A_CODE.includes(kind)) {
      addRemark(entry, remark);
      return;
    }
    const key = OF_A_CODE.includes(kind) ? kind + code : kind;
    this.#copies.set(key, (this.#copies.get(key) ?? new Map()).set(entry, remark));
  }

  /** Remarks on the first copy of each kind, and says how many there are. */
  settle(sorted: readonly BookEntry[]): void {
    for (const [, copies] of [...this.#copies].sort(([a], [b]) => (a < b ? 1 : -1))) {
      const first = sorted.find((entry) => copies.has(entry));
      const remark = first && copies.get(first);
      if (first && remark) addRemark(first, [...remark, `${copies.size}`]);
    }
    this.#copies.clear();
  }
}

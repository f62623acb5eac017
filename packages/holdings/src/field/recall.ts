import type { Entry } from '../table/layout.ts';

/**
 * The value last read for each subfield. Copies bought together follow one another and repeat
 * their date, invoice, supplier and price, so a run over a file parses those once. Its holdings
 * then share objects, which is why those that callers are given never come through here.
 */
export class Recall {
  readonly #last = new Map<Entry, { stored: string; value: unknown }>();

  get(entry: Entry, stored: string): unknown {
    const last = this.#last.get(entry);
    return last !== undefined && last.stored === stored ? last.value : undefined;
  }

  set(entry: Entry, stored: string, value: unknown): void {
    const last = this.#last.get(entry);
    if (!last) this.#last.set(entry, { stored, value });
    else {
      last.stored = stored;
      last.value = value;
    }
  }
}

import { nextNumbers } from '@signatura/holdings/internal';

const YEAR = /^(?:19|20)\d\d$/;

/** The years that a number such as `17/2026` or `2026-0017` may name. */
export function yearsNamedBy(number: string): string[] {
  const runs = number.match(/\d+/g) ?? [];
  return runs.length > 1 ? runs.filter((run) => YEAR.test(run)) : [];
}

/** Gives out inventory numbers one after another, and reads the whole stock only for the first. */
export class InventoryNumbers {
  readonly #used = new Set<string>();
  #series: Iterator<string, never> | undefined;

  constructor(readonly prefix?: string) {}

  add(number: string): void {
    if (this.#used.has(number)) return;
    this.#used.add(number);
    this.#series = undefined;
  }

  take(): string {
    this.#series ??= nextNumbers(this.#used, this.prefix);
    const number = this.#series.next().value;
    this.#used.add(number);
    return number;
  }
}

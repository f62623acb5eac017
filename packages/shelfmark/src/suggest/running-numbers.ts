import type { CallNumber } from '@signatura/holdings';
import { seriesKey } from '@signatura/holdings/internal';

/** `12.346` has a point between its thousands, and `102a` has taken 102. */
const NUMBER = /^\d{1,3}(?:\.\d{3})+(?!\d)|^\d+/;

function withoutFormat(callNumber: CallNumber): string {
  return seriesKey({ ...callNumber, format: undefined });
}

/** The highest running number of each location, internal mark and format. Gaps are never filled. */
export class RunningNumbers {
  readonly #highest = new Map<string, string>();
  readonly #used = new Map<string, Set<number>>();

  add(callNumber: CallNumber): void {
    const digits = NUMBER.exec(callNumber.runningNumber ?? '')?.[0].replaceAll('.', '');
    if (!digits) return;
    const series = seriesKey(callNumber);
    this.#used.set(series, (this.#used.get(series) ?? new Set<number>()).add(Number(digits)));
    // A number without a format is above those of all formats, so that it can get one later.
    for (const key of [series, withoutFormat(callNumber)]) {
      if (BigInt(digits) >= BigInt(this.#highest.get(key) ?? 0)) this.#highest.set(key, digits);
    }
  }

  next(callNumber: CallNumber): string {
    const series = seriesKey(callNumber);
    const highest = this.#highest.get(series) ?? '0';
    const unformatted = this.#used.get(withoutFormat(callNumber));
    // A few numbers without a format are waiting for one. Many are a series of their own.
    const areWaiting = unformatted && unformatted.size < (this.#used.get(series)?.size ?? 0);
    let next = BigInt(highest) + 1n;
    while (areWaiting && Number.isSafeInteger(Number(next)) && unformatted.has(Number(next)))
      next++;
    return String(next).padStart(highest.length, '0');
  }
}

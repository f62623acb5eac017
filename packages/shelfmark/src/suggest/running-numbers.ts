import type { CallNumber } from '@signatura/holdings';
import { seriesKey } from '@signatura/holdings/internal';

/** `12.346` has a point between its thousands, and `102a` has taken 102. */
const NUMBER = /^\d{1,3}(?:\.\d{3})+(?!\d)|^\d+/;

/** The highest running number of each location, internal mark and format. Gaps are never filled. */
export class RunningNumbers {
  readonly #highest = new Map<string, string>();

  add(callNumber: CallNumber): void {
    const digits = NUMBER.exec(callNumber.runningNumber ?? '')?.[0].replaceAll('.', '');
    if (!digits) return;
    // A number without a format is above those of all formats, so that it can get one later.
    for (const key of [seriesKey(callNumber), seriesKey({ ...callNumber, format: undefined })]) {
      if (BigInt(digits) >= BigInt(this.#highest.get(key) ?? 0)) this.#highest.set(key, digits);
    }
  }

  next(series: CallNumber): string {
    const highest = this.#highest.get(seriesKey(series)) ?? '0';
    return String(BigInt(highest) + 1n).padStart(highest.length, '0');
  }
}

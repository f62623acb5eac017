import type { Stated } from '../values/price.ts';
import { areNamesakes, CHANGEOVERS, changeoversBetween, convert } from './currencies.ts';

/** A normal amount in a known currency, with what the price itself said. */
export interface Sum {
  readonly amount: string;
  readonly currency: string;
  readonly stated: Stated;
}

/** Whether two sums are one value at the fixed rate. Undefined when there is no such rate. */
export function agree(a: Sum, b: Sum): boolean | undefined {
  const forward = convert(a.amount, a.currency, b.currency);
  if (forward !== undefined) return forward === b.amount;
  const back = convert(b.amount, b.currency, a.currency);
  return back === undefined ? undefined : back === a.amount;
}

/** Whether, on this day, `a` was the money in use and not `b`, its forerunner or successor. */
export function isCurrent(a: string, b: string, day: string): boolean {
  const [toA, toB] = [changeoversBetween(b, a)?.at(-1), changeoversBetween(a, b)?.[0]];
  return toA ? toA.since <= day : toB !== undefined && day < toB.since;
}

function mayBeIn({ stated: { currency, sign } }: Sum, code: string): boolean {
  return !currency || currency === code || (!!sign && areNamesakes(currency, code));
}

/**
 * Gives two sums the currencies of a changeover, if its rate makes them one value: `19,56` beside
 * `EUR 10,00` is in leva, whatever the day. `named` are the library's own currencies.
 */
export function acrossChangeover(a: Sum, b: Sum, named: readonly string[]): [Sum, Sum] {
  if (a.amount === b.amount) return [a, b];
  const own = CHANGEOVERS.filter(({ from }) => named.includes(from));
  const namesOne = a.stated.currency || b.stated.currency;
  for (const { from, to } of namesOne ? [...own, ...CHANGEOVERS] : own) {
    const fits = (old: Sum, next: Sum): boolean =>
      mayBeIn(old, from) && mayBeIn(next, to) && convert(old.amount, from, to) === next.amount;
    const [first, second] = fits(a, b) ? [from, to] : fits(b, a) ? [to, from] : [];
    if (first && second && a.amount !== '0.00' && b.amount !== '0.00') {
      return [
        { ...a, currency: first },
        { ...b, currency: second },
      ];
    }
  }
  return [a, b];
}

/**
 * The years, both included, in which somebody held a role. Without `to` it is still held.
 *
 * @example
 * const periods: Period[] = [{ from: 1950, to: 1958 }, { from: 1998 }];
 */
export interface Period {
  readonly from: number;
  readonly to?: number;
}

const PERIOD: RegExp = /^(\d{4})(?:\s*(\p{Pd})\s*(\d{4})?)?$/u;

/** Reads `1950-1958`, `1998-` or `1968`, with any dash. */
export function parsePeriod(text: string): Period | undefined {
  const [, start, dash, end] = PERIOD.exec(text.trim()) ?? [];
  if (!start) return undefined;
  const from = Number(start);
  return dash && !end ? { from } : { from, to: Number(end ?? start) };
}

export function formatPeriod({ from, to }: Period): string {
  return from === to ? String(from) : `${from}-${to ?? ''}`;
}

export function runsBackwards({ from, to }: Period): boolean {
  return to !== undefined && to < from;
}

/** Whether a period shares a year with a span that may be open at either end. */
export function overlaps(period: Period, span: Partial<Period>): boolean {
  return (
    period.from <= (span.to ?? Number.POSITIVE_INFINITY) &&
    (period.to ?? Number.POSITIVE_INFINITY) >= (span.from ?? Number.NEGATIVE_INFINITY)
  );
}

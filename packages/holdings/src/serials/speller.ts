import { type Issue, numberLike, type Span } from './issue.ts';
import type { Mention } from './mentions.ts';

/** How many issues the runs and gaps of one text are spelled out to. A daily has 366. */
export const MOST_LISTED = 2000;

export function issueOf(name: string, series: string, span: Span | undefined): Issue {
  if (series) return { name: `${series} ${name}` };
  return span && !span.hasSuffix ? { name, first: span.first, last: span.last } : { name };
}

/** Spells out stretches of numbers, until the limit is used up. */
export class Speller {
  #left = MOST_LISTED;

  /** The numbers from `first` to `last`, `width` to an issue, written as `model` is. */
  list(first: number, last: number, width: number, { text, series }: Mention): Issue[] {
    const count = (last - first + 1) / width;
    const issue = (from: number, to: number, sign: string): Issue => {
      const name = [...new Set([from, to])].map((value) => numberLike(value, text)).join(sign);
      return issueOf(name, series, { first: from, last: to, hasSuffix: false });
    };
    if (count <= 0) return [];
    if (count > this.#left) return [issue(first, last, '-')];
    this.#left -= count;
    return Array.from({ length: count }, (_, at) => first + at * width).map((from) =>
      issue(from, from + width - 1, '/'),
    );
  }

  /** Adds a run to the issues, which end with its first one. `1/2-11/12` is six double issues. */
  addRun(issues: Issue[], start: Mention, from: Span, end: Issue, to: Span): void {
    const width = from.last - from.first + 1;
    const last = to.hasSuffix ? to.first : to.first - 1;
    const isEven = to.last - to.first + 1 === width && (last - from.last) % width === 0;
    const step = isEven ? width : 1;
    if ((last - from.last) / step <= this.#left) {
      issues.push(...this.list(from.last + 1, last, step, start), end);
    } else {
      const name = `${start.text}-${numberLike(to.last, start.text)}`;
      issues.splice(-1, 1, issueOf(name, start.series, { ...from, last: to.last }));
    }
  }
}

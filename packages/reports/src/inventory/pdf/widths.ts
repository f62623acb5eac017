import type { Column } from '../column.ts';
import { WIDTH } from './pages.ts';
import { HEADING, type Pen } from './pen.ts';

export const PADDING = 3;
/** The mean width of a letter of the body text. */
const CHARACTER = 4.2;
/** How far a column of running text may be squeezed, as a share of the width it asks for. */
const TIGHTEST = 0.5;

/**
 * The width of each column on the page, in order. `widest` is the widest value of a column that
 * must not break. A column that does not fit, or is a detail, has 0, and goes beneath the row.
 */
export function shareWidth(
  columns: readonly Column[],
  widest: readonly number[],
  pen: Pen,
): number[] {
  let free = WIDTH;
  const plans = columns.map(({ heading, width, whole, detail }, at) => {
    const words = heading.split(' ').map((word) => pen.width(word, HEADING));
    const asked = width * CHARACTER;
    const content = whole ? Math.min(widest[at] ?? 0, WIDTH / 5) : asked * TIGHTEST;
    const least = Math.ceil(Math.max(content, 3 * CHARACTER, ...words)) + 1 + 2 * PADDING;
    if (detail || least > free) return { least: 0, want: 0 };
    free -= least;
    return { least, want: Math.max(whole ? 4 : 0, whole ? 0 : asked + 2 * PADDING - least) };
  });
  const wanted = plans.reduce((sum, { want }) => sum + want, 0);
  // A table with no running text keeps its natural width, and is not stretched across the page.
  if (columns.every(({ whole }) => whole)) {
    const growth = free / plans.length;
    return plans.map(({ least }) => least && least + Math.min(growth, 40));
  }
  return plans.map(({ least, want }) => least + (wanted && (free * want) / wanted));
}

import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export interface RowsInSight {
  readonly first: number;
  /** The row after the last. */
  readonly end: number;
  /** The empty space that stands for the rows above and below, in pixels. */
  readonly above: number;
  readonly below: number;
  scrollTo(row: number): void;
}

const SPARE_ROWS = 12;
/** Browsers cut an element off not far above this height. A longer list scrolls faster instead. */
const TALLEST = 8_000_000;

/** Which of `count` rows are in sight of a scrolling element. Its style gives their `--row` height. */
export function useRowsInSight(
  scroller: RefObject<HTMLElement | null>,
  count: number,
): RowsInSight {
  const [{ top, height, row }, setPlace] = useState({ top: 0, height: 600, row: 40 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => {
      if (element.clientHeight === 0) return;
      const row = Number.parseFloat(getComputedStyle(element).getPropertyValue('--row'));
      setPlace({ top: element.scrollTop, height: element.clientHeight, row });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller]);

  const whole = Math.min(count * row, TALLEST);
  const speed = whole < TALLEST ? 1 : (count * row - height) / (whole - height);
  const scrolled = Math.max(0, Math.min(top, whole - height));
  const first = Math.max(0, Math.floor((scrolled * speed) / row) - SPARE_ROWS);
  const end = Math.min(count, first + Math.ceil(height / row) + 2 * SPARE_ROWS);
  const above = Math.max(0, first * row - scrolled * (speed - 1));
  return {
    first,
    end,
    above,
    below: Math.max(0, whole - above - (end - first) * row),
    scrollTo: (wanted) => scroller.current?.scrollTo({ top: (wanted * row - height / 2) / speed }),
  };
}

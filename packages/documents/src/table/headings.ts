import type { Column } from './model.ts';

/** Neighbours under one group heading, or one column that has none. */
export interface Span {
  readonly group: string | undefined;
  readonly first: number;
  readonly last: number;
}

export function spansOf(columns: readonly Column[]): Span[] {
  const spans: Span[] = [];
  for (const [at, { group, cut }] of columns.entries()) {
    const before = group && !cut && spans.at(-1)?.group === group ? spans.pop() : undefined;
    spans.push({ group, first: before?.first ?? at, last: at });
  }
  return spans;
}

/** The places of the columns that are printed together: one list, and one more after each cut. */
export function panesOf(columns: readonly Column[]): number[][] {
  const keys = columns.flatMap(({ key }, at) => (key ? [at] : []));
  const panes: number[][] = [[]];
  for (const [at, { cut, unprinted }] of columns.entries()) {
    if (cut) panes.push([...keys]);
    if (!unprinted) panes.at(-1)?.push(at);
  }
  return panes;
}

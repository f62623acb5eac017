export const PAGE_SIZE = 50;

export interface Page<Item> {
  readonly items: readonly Item[];
  /** From 0, and never past the last page. */
  readonly page: number;
  readonly total: number;
}

export function pageCount(total: number): number {
  return Math.max(1, Math.ceil(total / PAGE_SIZE));
}

export function pageOf<Held, Item>(
  all: readonly Held[],
  wanted: number,
  show: (held: Held) => Item,
): Page<Item> {
  const page = Math.max(0, Math.min(wanted, pageCount(all.length) - 1));
  const items = all.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(show);
  return { items, page, total: all.length };
}

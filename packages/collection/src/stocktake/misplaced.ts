import type { Book } from './book.ts';
import { countBefore, longestRun } from './longest-run.ts';
import { filesAfter } from './shelf-order.ts';

export interface Scan {
  readonly book: Book;
  readonly line: number;
}

export interface Misplaced extends Scan {
  /** Whether it was met among the books of another location. */
  readonly elsewhere: boolean;
  readonly after?: Book | undefined;
  readonly before?: Book | undefined;
}

/** Locations may be scanned in any order: each is ranked by where its middle book was met. */
function roomRanks(scans: readonly Scan[]): Map<string, number> {
  const lines = new Map<string, number[]>();
  for (const { book, line } of scans) {
    const ofRoom = lines.get(book.room) ?? [];
    lines.set(book.room, ofRoom);
    ofRoom.push(line);
  }
  return new Map([...lines].map(([room, all]) => [room, all[(all.length - 1) >> 1] ?? 0]));
}

/** The fewest books to move so that each location is one stretch, in shelf order. */
export function findMisplaced(scans: readonly Scan[]): Misplaced[] {
  const placed = scans.filter(({ book }) => book.hasPlace);
  const ranks = roomRanks(placed);
  const rankOf = ({ room }: Book): number => ranks.get(room) ?? 0;
  const isAfter = ({ book }: Scan, { book: other }: Scan): boolean =>
    book.room === other.room ? filesAfter(book, other) : rankOf(book) > rankOf(other);
  const run = longestRun(placed, isAfter);
  // The run keeps the order of the scans, so one pass finds those that are not in it.
  let staying = 0;
  const moving = scans.filter((scan) => {
    if (scan !== run[staying]) return true;
    staying++;
    return false;
  });
  return moving.flatMap((scan): Misplaced[] => {
    const { book } = scan;
    const inRoom = (other: Scan | undefined): Book | undefined =>
      other?.book.room === book.room ? other.book : undefined;
    const met = countBefore(run, ({ line }) => line > scan.line);
    const [left, right] = [run[met - 1], run[met]];
    const elsewhere = !inRoom(left) && !inRoom(right);
    if (!book.hasPlace) {
      const amidOthers =
        elsewhere && book.room !== '' && left && left.book.room === right?.book.room;
      return amidOthers ? [{ ...scan, elsewhere }] : [];
    }
    const place = countBefore(run, (other) => isAfter(other, scan));
    return [{ ...scan, elsewhere, after: inRoom(run[place - 1]), before: inRoom(run[place]) }];
  });
}

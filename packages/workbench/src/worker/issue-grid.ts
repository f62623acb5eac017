import type { VolumeIssues } from '@signatura/collection';
import type { Issue } from '@signatura/holdings';
import { among } from '@signatura/holdings/internal';

export type IssueState = 'held' | 'missing' | 'elsewhere' | 'unpublished' | 'open';

export interface Cell extends Issue {
  readonly state: IssueState;
  readonly isClaimed: boolean;
}

/** The numbers that a year's row has cells for. */
interface Reach {
  readonly from: number;
  readonly to: number;
}

/** For a title of which no whole year is listed yet. */
const USUAL_WIDTH = 12;
/** A daily's year. A stray high number must not fill the page with empty cells. */
const WIDEST = 366;

function reachOf({ held, missing, unpublished, claimed }: VolumeIssues): Reach | undefined {
  const known = [...held, ...missing, ...unpublished, ...claimed];
  const numbers = known.flatMap(({ first, last = 0 }) =>
    first === undefined ? [] : [first, last],
  );
  return numbers.length > 0 ? { from: Math.min(...numbers), to: Math.max(...numbers) } : undefined;
}

/** Each year starts at 1, unless the title numbers on from the year before. All are equally wide. */
function rowsOf(volumes: readonly VolumeIssues[]): Reach[] {
  const known = volumes.map(reachOf);
  const longest = Math.max(0, ...known.map((reach) => (reach ? reach.to - reach.from + 1 : 0)));
  const restarts = known.filter((reach) => reach?.from === 1).length > 1;
  const numbersOn =
    !restarts && known.some((reach) => (reach?.from ?? 0) > Math.max(longest, USUAL_WIDTH));
  let next = 1;
  const rows = known.map((reach) => {
    const from = numbersOn ? (reach?.from ?? next) : 1;
    const row = { from, to: reach?.to ?? from - 1 };
    next = row.to + 1;
    return row;
  });
  const fullest = Math.max(0, ...rows.map(({ from, to }) => to - from + 1));
  // Until a finished year shows how long a year is, there must be room to pass over a number.
  const isNew = volumes.every(({ expectsMore }) => expectsMore);
  const roomy = Math.ceil((fullest + 1) / USUAL_WIDTH) * USUAL_WIDTH;
  const width = isNew || fullest === 0 ? roomy : fullest;
  return rows.map(({ from, to }, at) => {
    // A year that is still coming in always has room for one more.
    const own = to - from + 1 + Number(volumes[at]?.expectsMore);
    return { from, to: from + Math.min(Math.max(width, own), WIDEST) - 1 };
  });
}

function cellsOf(volume: VolumeIssues, { from, to }: Reach): Cell[] {
  const [isClaimed, isElsewhere] = [among(volume.claimed), among(volume.elsewhere)];
  const cells: Cell[] = [];
  function add(issues: readonly Issue[], stateOf: (issue: Issue) => IssueState): void {
    const isTaken = among(cells);
    for (const issue of issues)
      if (!isTaken(issue))
        cells.push({ ...issue, state: stateOf(issue), isClaimed: isClaimed(issue) });
  }
  add(volume.held, () => 'held');
  add(volume.missing, (issue) => (isElsewhere(issue) ? 'elsewhere' : 'missing'));
  add(volume.claimed, () => 'missing');
  add(volume.unpublished, () => 'unpublished');
  // A bound volume that lists no issues does not say that it has none.
  const count = volume.isBound && cells.length === 0 ? 0 : to - from + 1;
  const numbers = Array.from({ length: count }, (_, at) => from + at);
  add(
    numbers.map((first) => ({ name: String(first), first, last: first })),
    () => 'open',
  );
  return cells.sort((a, b) => (a.first ?? Number.MAX_VALUE) - (b.first ?? Number.MAX_VALUE));
}

/** The cells of each volume of a title, with empty ones for the numbers that may yet come. */
export function gridOf(volumes: readonly VolumeIssues[]): Cell[][] {
  return rowsOf(volumes).map((row, at) => cellsOf(volumes[at] as VolumeIssues, row));
}

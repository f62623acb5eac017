import {
  type ChangeResult,
  type ChangeStep,
  listIssues,
  type VolumeIssues,
} from '@signatura/collection';
import { createMatcher } from '@signatura/collection/internal';
import { asWritten, countIssues } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { type Cell, gridOf } from './issue-grid.ts';
import { type Page, pageOf } from './page.ts';
import type { Session } from './session.ts';

export interface SerialTitle {
  /** Its index among the records. */
  readonly record: number;
  readonly title: string;
  readonly years: string;
  /** How many issues and whole years are missing. */
  readonly gaps: number;
}

export interface YearRow extends VolumeIssues {
  /** What the table of copies knows it by. */
  readonly id: number;
  readonly cells: readonly (Cell & { readonly written: string })[];
  /** Whether it is of the title's latest year. */
  readonly isLatest: boolean;
}

export interface SerialGrid {
  readonly record: number;
  /** The latest year first. */
  readonly rows: readonly YearRow[];
  readonly page: number;
  readonly pages: number;
}

/** The page draws this many cells without a pause that could be felt. */
const MOST_CELLS = 800;
const MOST_ROWS = 20;

function overviewOf(
  record: MarcRecord,
  profile: Session['profile'],
): Pick<SerialTitle, 'years' | 'gaps'> {
  const volumes = listIssues(record, profile);
  const years = volumes.map(({ year }) => year).filter(Boolean);
  const gaps = volumes.reduce(
    (count, { missing, missingYearsBefore }) =>
      count + countIssues(missing) + missingYearsBefore.length,
    0,
  );
  return { years: [...new Set([years[0], years.at(-1)])].join(' – '), gaps };
}

export function serialTitles(
  { copies, profile }: Session,
  { query, page }: { readonly query: string; readonly page: number },
): Page<SerialTitle> {
  const matches = query.trim() ? createMatcher(query, profile) : () => true;
  const found = copies.all().filter((one) => one.copy.tag === '997' && matches(one));
  const titles = [...new Map(found.map((one) => [one.place.record, one])).values()]
    .map((one) => ({ one, title: copies.words.title(one).title || copies.words.callNumber(one) }))
    .sort((a, b) => copies.words.collator.compare(a.title, b.title));
  return pageOf(titles, page, ({ one, title }) => ({
    record: one.place.record,
    title,
    ...overviewOf(one.record, profile),
  }));
}

export function serialGrid(
  { collection, copies: listed, profile }: Session,
  { record, page: wanted }: { readonly record: number; readonly page: number },
): SerialGrid {
  const copies = collection.copiesOf(record);
  const volumes = copies[0] ? listIssues(copies[0].record, profile) : [];
  const grid = gridOf(volumes);
  const widest = Math.max(1, ...grid.map((cells) => cells.length));
  const size = Math.max(1, Math.min(MOST_ROWS, Math.floor(MOST_CELLS / widest)));
  const pages = Math.max(1, Math.ceil(volumes.length / size));
  const page = Math.min(wanted, pages - 1);
  const latest = volumes.findLast(({ year }) => year)?.year;
  const rows = [...volumes.entries()]
    .reverse()
    .slice(page * size, (page + 1) * size)
    .map(([at, volume]) => ({
      ...volume,
      id: listed.idsOf(record)[volume.index] ?? -1,
      cells: (grid[at] ?? []).map((cell) => ({ ...cell, written: asWritten(cell) })),
      isLatest: volume.year === latest,
    }));
  return { record, rows, page, pages };
}

export function changeSerial(
  session: Session,
  step: ChangeStep,
): Pick<ChangeResult, 'accepted' | 'findings'> {
  const { accepted, findings } = session.apply([step]);
  return { accepted, findings };
}

import type { HoldingsTable, ImportFinding } from '@signatura/collection';
import { createCodeBook, statusCode } from '@signatura/holdings/internal';
import { applyIntake, previewIntake } from './intake.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** A journal's first year, as it was typed. */
export type Subscription = Readonly<
  Record<'title' | 'issn' | 'year' | 'volume' | 'callNumber', string>
>;

export interface Subscribed {
  /** The index of the title's record. Absent if nothing was added. */
  readonly record?: number | undefined;
  readonly findings: readonly ImportFinding[];
}

/** Adds a year that is on order and has no issues yet. It goes in as a sheet of one row would. */
export async function subscribe(
  session: Session,
  { title, issn, year, volume, callNumber }: Subscription,
  task: Task,
): Promise<Subscribed> {
  const q = statusCode(createCodeBook(session.profile), 'ordered') ?? '';
  const values = {
    title,
    '011e': issn,
    k: year,
    j: volume,
    callNumber,
    '997m': '#',
    q,
    tag: '997',
  };
  const rows = [Object.keys(values), Object.values(values)].map((cells, number) => ({
    number,
    cells,
  }));
  const table: HoldingsTable = {
    sheets: [{ name: '', hidden: false, rows, merged: [] }],
    findings: [],
  };
  const options = { columns: Object.fromEntries(Object.keys(values).map((key) => [key, key])) };
  const { added, findings } = await previewIntake(session, table, options, 0);
  if (added === 0) return { findings };
  const {
    ids: [id = -1],
  } = await applyIntake(session, table, options, task);
  return { record: session.copies.get(id)?.place.record, findings };
}

import { type ChangeStep, type HoldingsTable, importHoldings } from '@signatura/collection';
import { Assigner } from '@signatura/collection/internal';
import { createCodeBook, setPath, statusCode } from '@signatura/holdings/internal';
import { createRecord, type DataField, type Finding } from '@signatura/records';
import type { Session } from './session.ts';

/** A journal's first year, as it was typed. */
export type Subscription = Readonly<
  Record<'title' | 'issn' | 'year' | 'volume' | 'callNumber', string>
>;

export interface Subscribed {
  /** The index of the title's record. Absent if nothing was added. */
  readonly record?: number | undefined;
  readonly findings: readonly Finding[];
}

/** The year with a place on the shelf. Its inventory number waits for the accession. */
function shelved(
  { collection, profile }: Session,
  change: readonly ChangeStep[],
  index: number,
  field: DataField,
): DataField {
  const added = change.flatMap((step) => (step.type === 'add-record' ? step.record.fields : []));
  const record = collection.records[index] ?? createRecord([...added, field]);
  const [assigned] = new Assigner(collection.records, profile).assign(record, [field]);
  return { ...setPath(assigned?.field ?? field, 'f', []), indicator1: '0' };
}

/** Adds a year that is on order and has no issues yet. It goes in as a sheet of one row would. */
export async function subscribe(
  session: Session,
  { title, issn, year, volume, callNumber }: Subscription,
): Promise<Subscribed> {
  const { profile, collection } = session;
  const q = statusCode(createCodeBook(profile), 'ordered') ?? '';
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
  const columns = Object.fromEntries(Object.keys(values).map((key) => [key, key]));
  const { change, findings } = await importHoldings(table, {
    ...profile,
    columns,
    into: collection,
  });
  const step = change.at(-1);
  if (step?.type !== 'add-copy') return { findings };
  const field = shelved(session, change, step.record, step.field);
  const result = session.apply([...change.slice(0, -1), { ...step, field }]);
  return { record: result.accepted ? step.record : undefined, findings: result.findings };
}

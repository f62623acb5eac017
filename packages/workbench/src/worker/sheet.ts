import { type HoldingsTable, type ImportOptions, readHoldingsTable } from '@signatura/collection';
import { type Added, applyIntake, type IntakeReport, previewIntake } from './intake.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

export type SheetChoices = Pick<
  ImportOptions,
  'columns' | 'sheets' | 'assign' | 'dateOrder' | 'digits' | 'numberDigits' | 'encoding'
>;

export interface SheetRequest {
  readonly file: Blob;
  /** Differs each time that a file is given, even the same one. */
  readonly reading: number;
  readonly choices: SheetChoices;
}

const SHOWN_COPIES = 10;

/** A sheet is read once, however often its mapping is corrected. */
const tables = new WeakMap<Session, { readonly key: string; readonly table: HoldingsTable }>();

async function tableOf(
  session: Session,
  { file, reading, choices }: SheetRequest,
): Promise<HoldingsTable> {
  const { encoding } = choices;
  const { locale } = session.profile;
  const key = `${reading} ${encoding} ${locale}`;
  const known = tables.get(session);
  if (known?.key === key) return known.table;
  const table = await readHoldingsTable(await file.arrayBuffer(), { encoding, locale });
  tables.set(session, { key, table });
  return table;
}

export async function previewSheet(session: Session, request: SheetRequest): Promise<IntakeReport> {
  return previewIntake(session, await tableOf(session, request), request.choices, SHOWN_COPIES);
}

export async function importSheet(
  session: Session,
  request: SheetRequest,
  task: Task,
): Promise<Added> {
  const added = await applyIntake(session, await tableOf(session, request), request.choices, task);
  tables.delete(session);
  return added;
}

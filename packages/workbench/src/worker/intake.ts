import {
  type ChangeEffect,
  type ChangeStep,
  type HoldingsTable,
  type ImportFinding,
  type ImportOptions,
  type ImportResult,
  importHoldings,
  type SheetMapping,
} from '@signatura/collection';
import { CurrencyCalendar, plus, valuate } from '@signatura/holdings/internal';
import { createRecord } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** A copy as it would stand in the file. */
export interface Arrival {
  readonly number: string;
  readonly callNumber: string;
  readonly title: string;
  readonly author: string;
  readonly date: string;
  readonly price: string;
}

/** What a table would add to the file. */
export interface IntakeReport extends Pick<ImportResult, 'added' | 'alreadyThere' | 'refused'> {
  readonly mapping: readonly SheetMapping[];
  /** The first few, errors first. */
  readonly findings: readonly ImportFinding[];
  readonly findingCount: number;
  readonly refusedRows: readonly number[];
  /** Taken for captions or totals. */
  readonly skippedRows: readonly number[];
  /** The first of the new copies. */
  readonly arrivals: readonly Arrival[];
  /** A sum for each currency. Absent unless `arrivals` has them all. */
  readonly totals?: readonly string[];
}

export interface Added {
  readonly ids: Uint32Array;
  /** How many copies the file has with them. With fewer, they were taken back. */
  readonly copies: number;
}

const MOST_FINDINGS = 100;

const FLAG = / --(?:column|sheet|set|date|digits|number-digits)\b/;

const KEY = /receiving\.(?:sublocation|indicator)/;

/** A message may end by advising a flag or a profile's key. The page has controls of its own. */
function forThePage(message: string, { profile }: Session): string {
  const sentences = message.split(/(?<=\.)(?= \p{Lu})/u);
  const at = sentences.findIndex((sentence, index) => index > 0 && FLAG.test(sentence));
  const advice = ` ${MESSAGES[profile.locale ?? 'en'].intake.inSettings}`;
  return sentences
    .slice(0, at < 0 ? undefined : at)
    .map((sentence, index) => (index > 0 && KEY.test(sentence) ? advice : sentence))
    .join('');
}

function plan(
  session: Session,
  table: HoldingsTable,
  options: ImportOptions,
): Promise<ImportResult> {
  return importHoldings(table, { ...session.profile, ...options, into: session.collection });
}

/** What the first copies of a change come to, once all their events have happened. */
function firstEffects(
  session: Session,
  change: readonly ChangeStep[],
  most: number,
): ChangeEffect[] {
  let copies = 0;
  const first = change.filter(({ type }) => type !== 'add-copy' || ++copies <= most);
  const effects = session.collection.preview(first).effects.filter(({ place }) => place);
  return [...new Map(effects.map((effect) => [effect.step, effect])).values()];
}

function totalsOf(session: Session, effects: readonly ChangeEffect[]): string[] {
  const calendar = new CurrencyCalendar(session.profile.inventory ?? {});
  const sums = new Map<string, string>();
  for (const { copy } of effects) {
    const { amount = '', currency = '' } = copy ? valuate(copy, calendar) : {};
    if (amount) sums.set(currency, plus(sums.get(currency) ?? '0.00', amount));
  }
  return [...sums].map(([currency, amount]) => session.copies.words.money(amount, currency));
}

/** Changes nothing. `most` is how many of the new copies are described. */
export async function previewIntake(
  session: Session,
  table: HoldingsTable,
  options: ImportOptions,
  most: number,
): Promise<IntakeReport> {
  const { change, findings, mapping, added, alreadyThere, refused } = await plan(
    session,
    table,
    options,
  );
  const { words } = session.copies;
  const { records } = session.collection;
  const newRecords = change.flatMap((step) => (step.type === 'add-record' ? step.record : []));
  const effects = firstEffects(session, change, most);
  const arrivals = effects.flatMap(({ copy, place }) => {
    const data = place && (records[place.record] ?? newRecords[place.record - records.length]);
    if (!copy || !data) return [];
    const held = { copy, record: createRecord(data) };
    return {
      number: copy.inventoryNumber ?? '',
      callNumber: words.callNumber(held),
      ...words.title(held),
      date: words.date(copy.accessionDate),
      price: words.price(held),
    };
  });
  // The copies of one row have the same faults.
  const distinct = [...new Map(findings.map((one) => [one.message, one])).values()];
  const errors = distinct.filter(({ severity }) => severity === 'error');
  const shown = [...errors, ...distinct.filter(({ severity }) => severity !== 'error')]
    .slice(0, MOST_FINDINGS)
    .map((finding) => ({ ...finding, message: forThePage(finding.message, session) }));
  return {
    mapping: mapping.map((sheet) => ({
      ...sheet,
      skipped: sheet.skipped && forThePage(sheet.skipped, session),
    })),
    added,
    alreadyThere,
    refused,
    findings: shown,
    findingCount: distinct.length,
    refusedRows: [...new Set(errors.flatMap(({ row }) => row ?? []))],
    skippedRows: findings.flatMap(({ rule, row }) => (rule === 'not-a-copy' && row) || []),
    arrivals,
    totals: added <= most ? totalsOf(session, effects) : undefined,
  };
}

/** Adds the rows that can be taken, as one change. */
export async function applyIntake(
  session: Session,
  table: HoldingsTable,
  options: ImportOptions,
  task: Task,
): Promise<Added> {
  const rehearsal = await session.rehearse((await plan(session, table, options)).change, task);
  await task.pauseNow({ stage: 'changing' });
  const { accepted, effects, findings } = session.apply(rehearsal);
  if (!accepted)
    throw new RangeError(findings.find(({ severity }) => severity === 'error')?.message);
  const ids = effects.flatMap(({ type, place }) =>
    type === 'add-copy' && place ? (session.copies.idsOf(place.record)[place.copy] ?? []) : [],
  );
  return { ids: Uint32Array.from(ids), copies: session.copies.size };
}

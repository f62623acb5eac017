import type { Discrepancy, StocktakeOptions } from '@signatura/collection';
import { type ScanAnswer, ScanDesk, takeStock } from '@signatura/collection/internal';
import { buildProtocol, writeProtocol } from '@signatura/inventory';
import type { Finding, MarcRecord } from '@signatura/records';
import { type Download, paced } from './download.ts';
import { type PaperChoice, paperFile } from './papers.ts';
import type { Session } from './session.ts';
import { Task } from './task.ts';

/** A stock-taking as far as it has gone. */
export interface Count {
  /** As it is stored. Without it, the whole library is counted. */
  readonly location: string | undefined;
  /** A scan on each line. */
  readonly scans: string;
  /** The numbers of the copies on loan, as they were typed or pasted. */
  readonly loans: string;
}

export interface ScanProgress {
  readonly expected: number;
  readonly met: number;
  /** The newest first. */
  readonly recent: readonly ScanAnswer[];
}

export interface CountResult {
  readonly expected: number;
  readonly found: number;
  readonly onLoan: number;
  /** The ids of the copies that are missing as a whole. */
  readonly missing: Uint32Array;
  readonly kinds: readonly {
    readonly kind: Discrepancy['kind'];
    readonly count: number;
    readonly first: readonly Discrepancy[];
  }[];
  readonly findings: readonly Finding[];
}

const RECENT = 8;
const MOST_LISTED = 200;

const desks = new WeakMap<Session, { readonly key: string; readonly desk: Promise<ScanDesk> }>();

function recordsOf({ collection }: Session, task: Task): AsyncIterable<readonly MarcRecord[]> {
  return paced(collection.records, (record) => record, task);
}

function optionsOf(
  { profile }: Session,
  { location, scans, loans }: Count,
): StocktakeOptions & { scanned: string[] } {
  const locations = location === undefined ? undefined : [location];
  // A single line is a list typed with commas. Several may be a table, whose columns are not all loans.
  const listed = loans.trim().includes('\n') ? loans : loans.trim().replace(/ *[,;] */g, '\n');
  const onLoan = listed.trim() === '' ? [] : listed;
  return { ...profile, locations, scanned: scans.split('\n').filter(Boolean), onLoan };
}

export async function scanProgress(
  session: Session,
  count: Count,
  task: Task,
): Promise<ScanProgress> {
  const options = optionsOf(session, count);
  const key = `${session.revision} ${count.location}`;
  let kept = desks.get(session);
  if (kept?.key !== key) {
    // The next scan cancels this call, and must not cancel the desk that it waits for too.
    kept = { key, desk: ScanDesk.open(recordsOf(session, new Task(task.report)), options) };
    desks.set(session, kept);
  }
  const desk = await kept.desk;
  desk.update(options.scanned);
  return { expected: desk.expected, met: desk.met, recent: desk.answers.slice(-RECENT).reverse() };
}

export async function countResult(
  session: Session,
  count: Count,
  task: Task,
): Promise<CountResult> {
  const inFileOrder = session.collection.records.flatMap((_, index) => session.copies.idsOf(index));
  const { result, census } = await takeStock(recordsOf(session, task), optionsOf(session, count));
  const { expected, found, discrepancies, findings } = result;
  const { missing, onLoan } = census();
  const kinds = [...new Set(discrepancies.map(({ kind }) => kind))].map((kind) => {
    const all = discrepancies.filter((one) => one.kind === kind);
    return { kind, count: all.length, first: all.slice(0, MOST_LISTED) };
  });
  return {
    expected,
    found,
    onLoan,
    kinds,
    findings,
    missing: Uint32Array.from(inFileOrder.filter((_, at) => missing.has(at))),
  };
}

export async function protocolFile(
  session: Session,
  request: { readonly count: Count; readonly date: string | undefined } & PaperChoice,
  task: Task,
): Promise<Download> {
  const options = {
    ...optionsOf(session, request.count),
    date: request.date,
    in: request.in,
    readFindings: session.losses,
  };
  const protocol = await buildProtocol(recordsOf(session, task), options);
  return paperFile(
    session,
    request,
    protocol.findings,
    (how) => writeProtocol(protocol, how),
    task,
  );
}

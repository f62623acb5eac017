import type { WriteOffReason } from '@signatura/holdings';
import { ActReader, actsOf, createCodeBook } from '@signatura/holdings/internal';
import { buildAct, type InventoryWriteOptions, writeAct } from '@signatura/inventory';
import type { Finding } from '@signatura/records';
import { collect, type Download, firstOf, paced } from './download.ts';
import { loadFonts } from './fonts.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** How an act or a protocol is printed. */
export interface PaperChoice {
  readonly format: 'pdf' | 'xlsx';
  readonly in: 'EUR' | undefined;
}

export interface ActName {
  readonly act: string;
  readonly year: string;
}

export interface ListedAct extends ActName {
  readonly date: string;
  readonly reason: WriteOffReason | undefined;
  readonly copies: number;
}

/** Writes a paper, and reports what is doubtful in it together with the records that it lacks. */
export async function paperFile(
  { losses }: Session,
  { format }: PaperChoice,
  doubts: readonly Finding[],
  write: (options: InventoryWriteOptions) => AsyncIterable<Uint8Array>,
  task: Task,
): Promise<Download> {
  const findings = [...new Set([...losses, ...doubts])];
  const fonts = format === 'pdf' ? loadFonts() : undefined;
  const pieces = write({ format, fonts, onFinding: (finding) => findings.push(finding) });
  return { file: await collect(pieces, format, task, () => 1), summary: '', ...firstOf(findings) };
}

/** The acts that the copies' notes name, the newest first. */
export function listActs({ copies, profile }: Session, _: null): ListedAct[] {
  const [reader, codes] = [new ActReader(profile), createCodeBook(profile)];
  const acts = new Map<string, ListedAct & { copies: number }>();
  for (const { copy } of copies.all()) {
    if (reader.notesOf(copy).length === 0) continue;
    for (const { number: act, year, date, reason } of actsOf(copy, reader, codes)) {
      if (!act || !year) continue;
      const known = acts.get(`${year} ${act}`);
      if (known) known.copies++;
      else
        acts.set(`${year} ${act}`, { act, year, date: copies.words.date(date), reason, copies: 1 });
    }
  }
  return [...acts].sort(([a], [b]) => copies.words.collator.compare(b, a)).map(([, act]) => act);
}

/** One more than the highest number of the year's acts. */
export function nextAct(session: Session, year: string): string {
  const numbers = listActs(session, null).map(
    (one) => (one.year === year && Number.parseInt(one.act, 10)) || 0,
  );
  return String(Math.max(0, ...numbers) + 1);
}

export async function actFile(
  session: Session,
  request: ActName & PaperChoice,
  task: Task,
): Promise<Download> {
  const { collection, profile, losses } = session;
  const records = paced(collection.records, (record) => record, task);
  const act = await buildAct(records, { ...profile, ...request, readFindings: losses });
  return paperFile(session, request, act.findings, (options) => writeAct(act, options), task);
}

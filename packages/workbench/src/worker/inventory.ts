import type { CopySelection } from '@signatura/collection';
import { readDate } from '@signatura/holdings/internal';
import {
  buildInventoryBook,
  buildMovement,
  formatInventorySummary,
  formatMovementSummary,
  type InventorySettings,
  type InventoryWriteOptions,
  type Movement,
  type MovementOptions,
  writeInventoryBook,
  writeMovement,
} from '@signatura/inventory';
import type { Finding } from '@signatura/records';
import { collect, type Download, firstOf, paced } from './download.ts';
import { loadFonts } from './fonts.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

export interface BookRequest
  extends Pick<InventorySettings, 'layout'>,
    Pick<InventoryWriteOptions, 'format'>,
    Pick<MovementOptions, 'in'>,
    Pick<CopySelection, 'since' | 'until'> {}

export async function inventoryBook(
  session: Session,
  request: BookRequest,
  task: Task,
): Promise<Download> {
  const {
    profile,
    collection: { records },
    copies,
    losses,
  } = session;
  const { format } = request;
  // A book that lacks a skipped record must not pass for a whole one.
  const options = { ...profile, ...profile.inventory, ...request, readFindings: losses };
  const book = await buildInventoryBook(
    paced(records, (record) => record, task),
    options,
  );
  const findings: Finding[] = [...book.findings];
  let written = 0;
  const pieces = writeInventoryBook(book, {
    ...options,
    fonts: format === 'pdf' ? loadFonts() : undefined,
    onProgress: (count) => {
      written = count;
    },
    onFinding: (finding) => findings.push(finding),
  });
  const file = await collect(pieces, format, task, () => written / copies.size);
  return { file, summary: formatInventorySummary(book), ...firstOf(findings) };
}

/** The years in which a copy came or changed its status, the latest first. */
export function bookYears({ copies }: Session, _: null): string[] {
  const years = new Set([String(new Date().getFullYear())]);
  for (const { copy } of copies.all()) {
    for (const stored of [copy.accessionDate, copy.statusDate]) {
      const year = stored && readDate(stored).date?.slice(0, 4);
      if (year) years.add(year);
    }
  }
  return [...years].sort().reverse();
}

type BalanceRequest = Omit<BookRequest, 'format'>;

function movementOf(session: Session, request: BalanceRequest, task: Task): Promise<Movement> {
  const { profile, collection, losses } = session;
  // The Bulgarian inventory book goes with the Bulgarian form of the balance.
  const layout = request.layout === 'bg' ? 'bg' : 'general';
  return buildMovement(
    paced(collection.records, (record) => record, task),
    { ...profile, ...request, layout, readFindings: losses },
  );
}

export async function showBalance(
  session: Session,
  request: BalanceRequest,
  task: Task,
): Promise<Download> {
  const movement = await movementOf(session, request, task);
  return { summary: formatMovementSummary(movement), ...firstOf(movement.findings) };
}

export async function balanceFile(
  session: Session,
  { format, ...request }: BookRequest,
  task: Task,
): Promise<Download> {
  const movement = await movementOf(session, request, task);
  const findings: Finding[] = [...movement.findings];
  const pieces = writeMovement(movement, {
    format,
    fonts: format === 'pdf' ? loadFonts() : undefined,
    onFinding: (finding) => findings.push(finding),
  });
  const file = await collect(pieces, format, task, () => 1);
  return { file, summary: formatMovementSummary(movement), ...firstOf(findings) };
}

import type { CopySelection } from '@signatura/collection';
import {
  buildInventoryBook,
  formatInventorySummary,
  type InventorySettings,
  type InventoryWriteOptions,
  writeInventoryBook,
} from '@signatura/inventory';
import type { Finding } from '@signatura/records';
import { collect, type Download, firstOf, paced } from './download.ts';
import { loadFonts } from './fonts.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

export interface BookRequest
  extends Pick<InventorySettings, 'layout'>,
    Pick<InventoryWriteOptions, 'format'>,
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

import type { Finding, MarcRecord } from '@signatura/records';
import type { Task } from './task.ts';

export interface Download {
  /** Absent when there is nothing to write. */
  readonly file?: Blob;
  readonly summary: string;
  /** The first few, errors first. */
  readonly findings: readonly Finding[];
  readonly findingCount: number;
}

const MEDIA_TYPES = {
  csv: 'text/csv',
  pdf: 'application/pdf',
  svg: 'image/svg+xml',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zpl: 'application/octet-stream',
} as const;

const BATCH = 200;
/** A file made of thousands of small blobs holds up the page when it is downloaded. */
const PART = 1 << 20;
const MOST_FINDINGS = 100;

/** Records for a report, with a pause between batches. */
export async function* paced<Item>(
  items: readonly Item[],
  recordOf: (item: Item) => MarcRecord,
  task: Task,
): AsyncGenerator<readonly MarcRecord[]> {
  for (let at = 0; at < items.length; at += BATCH) {
    yield items.slice(at, at + BATCH).map(recordOf);
    await task.pause({ stage: 'preparing', share: at / items.length });
  }
}

export async function collect(
  pieces: AsyncIterable<Uint8Array>,
  format: keyof typeof MEDIA_TYPES,
  task: Task,
  share: () => number,
): Promise<Blob> {
  const parts: Blob[] = [];
  let [waiting, size] = [[] as Uint8Array<ArrayBuffer>[], 0];
  for await (const piece of pieces) {
    // A copy, since a writer may use its buffer again.
    waiting.push(new Uint8Array(piece));
    size += piece.length;
    if (size >= PART) {
      parts.push(new Blob(waiting));
      [waiting, size] = [[], 0];
    }
    await task.pause({ stage: 'writing', share: share() });
  }
  return new Blob([...parts, ...waiting], { type: MEDIA_TYPES[format] });
}

export function firstOf(all: readonly Finding[]): Pick<Download, 'findings' | 'findingCount'> {
  const sorted = all.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return { findings: sorted.slice(0, MOST_FINDINGS), findingCount: all.length };
}

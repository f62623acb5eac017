import type { Finding } from '@signatura/records';
import { createRecordWriter } from '@signatura/records/internal';
import { firstOf } from './download.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

export interface Written {
  /** Absent if a record does not fit the file's format or encoding. The findings then say why. */
  readonly file?: Blob;
  /** The state of the records that it holds. */
  readonly state: number;
  readonly findings: readonly Finding[];
}

/**
 * The records in the format and the encoding that were opened. It is the collection's `toBytes`
 * with pauses. `inUtf8` is for a letter that the old encoding lacks.
 */
export async function saveFile(
  session: Session,
  { inUtf8 }: { readonly inUtf8: boolean },
  task: Task,
): Promise<Written> {
  const {
    collection: { records },
    facts,
    profile,
    status: { state },
  } = session;
  const findings: Finding[] = [];
  const writer = createRecordWriter(facts.format, {
    keepBytes: !inUtf8,
    locale: profile.locale,
    onFinding: (finding) => findings.push(finding),
  });
  const parts: Blob[] = [];
  const pieces = [writer.start()];
  const flush = (): unknown => parts.push(new Blob(pieces.splice(0) as Uint8Array<ArrayBuffer>[]));
  for (const [index, record] of records.entries()) {
    pieces.push(writer.write(record) ?? new Uint8Array());
    if (!task.isDue) continue;
    flush();
    await task.pause({ stage: 'writing', share: index / records.length });
  }
  pieces.push(writer.end());
  flush();
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return { state, findings: firstOf(errors).findings };
  const plain = new Blob(parts);
  if (!facts.isCompressed) return { file: plain, state, findings: [] };
  const packed = new Response(plain.stream().pipeThrough(new CompressionStream('gzip')));
  return { file: await packed.blob(), state, findings: [] };
}

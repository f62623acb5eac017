import { summarizeRecord } from '@signatura/catalogue';
import { titleAndAuthor as inOneLine } from '@signatura/catalogue/internal';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';
import type { Job } from '../run/job.ts';
import { plain } from './lines.ts';

/** "Поетски творби / Рацин, Кочо", in the script that the record asks for. */
export function titleAndAuthor(record: MarcRecord, job: Job): string {
  return plain(inOneLine(summarizeRecord(record, job.profile)));
}

export function recordHeading(record: MarcRecord, job: Job): string {
  const name = `[${MESSAGES[job.locale].record} ${plain(recordName(record))}]`;
  return `${titleAndAuthor(record, job)} ${name}`.trimStart();
}

import { summarizeRecord } from '@signatura/catalogue';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';
import type { Job } from '../run/job.ts';
import { plain } from './lines.ts';

/** "Поетски творби / Рацин, Кочо", in the script that the record asks for. */
export function titleAndAuthor(record: MarcRecord, job: Job): string {
  const { title, volume, author } = summarizeRecord(record, job.profile);
  const name = [title, volume].filter(Boolean).join('. ');
  return plain([name, author].filter(Boolean).join(' / '));
}

export function recordHeading(record: MarcRecord, job: Job): string {
  const name = `[${MESSAGES[job.locale].record} ${plain(recordName(record))}]`;
  return `${titleAndAuthor(record, job)} ${name}`.trimStart();
}

import { titleAndAuthor as inOneLine, summarizerOf } from '@signatura/catalogue/internal';
import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';
import type { Job } from '../run/job.ts';
import { plain } from './lines.ts';

const summarize = /* @__PURE__ */ summarizerOf('title', 'volume', 'author');

/** "Поетски творби / Рацин, Кочо", in the script that the record asks for. */
export function titleAndAuthor(record: MarcRecord, job: Job): string {
  return plain(inOneLine(summarize(record, job.profile)));
}

export function recordHeading(record: MarcRecord, job: Job): string {
  const name = `[${MESSAGES[job.locale].record} ${plain(recordName(record))}]`;
  const title = titleAndAuthor(record, job).trimStart();
  return title ? `${title} ${name}` : name;
}

import { summarizeRecord } from '@signatura/catalogue';
import type { Profile } from '@signatura/profile';
import type { MarcRecord } from '@signatura/records';
import { plain } from './lines.ts';

/** "Поетски творби / Рацин, Кочо", in the script that the record asks for. */
export function recordHeading(record: MarcRecord, profile: Profile): string {
  const { title, volume, author } = summarizeRecord(record, profile);
  const name = [title, volume].filter(Boolean).join('. ');
  return plain([name, author].filter(Boolean).join(' / '));
}

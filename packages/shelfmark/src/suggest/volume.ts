import { summarizeRecord } from '@signatura/catalogue';
import type { MarcRecord } from '@signatura/records';

const NUMBER = String.raw`(\d{1,3}|[IVXІХ]+)(?![\p{L}\d])`;
const CAPTION =
  'т|том|ч|част|кн|књ|книга|књига|део|дел|св|свеска|t|tom|knj|knjiga|deo|dio|del|sv|sveska|vol|volume|part|bd|band';
/** `. Т. 2`, `, knj. II`, `(vol. 3)`, with whatever names the volume after it. */
const IN_TITLE = new RegExp(String.raw`[\s.,:;(–-]+(?:${CAPTION})(?:\. ?| )${NUMBER}.*$`, 'iu');
const NUMBERS = new RegExp(String.raw`(?<![\p{L}\d])${NUMBER}`, 'gu');

export function withoutVolume(title: string): string {
  return title.replace(IN_TITLE, '');
}

/** Which volume of a work the record describes, by 200h or the title: `2`, or `2.1` for a part of it. */
export function volumeOf(record: MarcRecord): string | undefined {
  const { title = '', volume } = summarizeRecord(record, { titleScript: 'as-stored' });
  // The summary's volume has its name too, whose numbers are not the volume's.
  const stated = record.dataFields('200')[0]?.subfields.filter(({ code }) => code === 'h');
  const text = stated ? stated.map(({ value }) => value).join(' ') : volume?.split(', ')[0];
  return text?.match(NUMBERS)?.join('.') ?? IN_TITLE.exec(title)?.[1];
}

import { tidy } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';

/** A library shelves by a short class, so the full number of 675a comes last. */
const BY_DEFAULT: readonly string[] = ['c', 'b', 'a'];

export interface FoundClass {
  readonly udc: string;
  /** The other classes of the record, when nothing says which one the library shelves by. */
  readonly others: readonly string[];
}

/** The class from the first 675 that has one. `from` is the subfield that the library prefers. */
export function classOf(record: MarcRecord, from: string | undefined): FoundClass | undefined {
  const inSubfield = (code: string): string => tidy(record.value('675', code) ?? '');
  const usable = (text: string): boolean => text !== '' && !text.includes('\\');
  const stated = from ? inSubfield(from) : '';
  if (usable(stated)) return { udc: stated, others: [] };
  const [udc, ...others] = new Set(BY_DEFAULT.map(inSubfield).filter(usable));
  return udc ? { udc, others } : undefined;
}

// A year's balance is reckoned from the copies as they are now, so an event can change a closed year.
import type { Copy } from '../field/holding.ts';
import { same } from '../field/same.ts';
import { type Breach, caution, refusal } from '../rules/breach.ts';
import { isBefore } from '../rules/dates.ts';
import type { CopyState } from '../table/code-lists.ts';
import type { CopyEvent } from './event.ts';
import { earlierWriteOffs } from './reinstatement.ts';

/** The rules of `cautions`. Only the event shows them, and not the copy that it gives. */
export const CAUTIONS: readonly string[] = ['dated-into-earlier-year', 'reinstated-at-other-price'];

/** A copy cannot have come after it was first written off. */
export function lateAccession(old: Copy, next: Copy): Breach[] {
  const { accessionDate } = next;
  if (accessionDate === old.accessionDate) return [];
  const gone = earlierWriteOffs(next)[0]?.writtenOff;
  return isBefore(gone, accessionDate)
    ? [refusal('accession-after-write-off', 'o', accessionDate, gone)]
    : [];
}

export function cautions(old: Copy, next: Copy, to: CopyState, { type }: CopyEvent): Breach[] {
  if (type === 'reinstate')
    return old.prices && !same(old.prices, next.prices)
      ? [caution('reinstated-at-other-price', '3')]
      : [];
  // A copy that had some status in one year can hardly have come or gone in the year before.
  const isCounted = type === 'accession' || to === 'written-off';
  const [date = '', replaced] = [next.statusDate, old.statusDate];
  if (!isCounted || !isBefore(date, replaced) || replaced?.startsWith(date.slice(0, 4))) return [];
  return [caution('dated-into-earlier-year', 't', date, replaced)];
}

/** For the copies that are to share one price. */
export function acrossYears(copies: readonly Copy[]): Breach[] {
  const years = new Set(copies.flatMap(({ accessionDate }) => accessionDate?.slice(0, 4) ?? []));
  return years.size > 1 ? [caution('shared-across-years', '3', [...years].sort().join(', '))] : [];
}

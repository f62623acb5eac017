// A year's balance is reckoned from the copies as they are now, so an event can change a closed year.
import type { Copy } from '../field/holding.ts';
import { same } from '../field/same.ts';
import type { CurrencyCalendar } from '../money/calendar.ts';
import { valuate } from '../money/valuation.ts';
import { type Breach, caution, refusal } from '../rules/breach.ts';
import { isBefore } from '../rules/dates.ts';
import { writePrice } from '../values/price.ts';
import type { EventType } from './event-types.ts';
import { earlierWriteOffs } from './reinstatement.ts';

/** A copy cannot have come after it was first written off. */
export function lateAccession(old: Copy, next: Copy): Breach[] {
  const { accessionDate } = next;
  if (accessionDate === old.accessionDate) return [];
  const gone = earlierWriteOffs(next)[0]?.writtenOff;
  return isBefore(gone, accessionDate)
    ? [refusal('accession-after-write-off', 'o', accessionDate, gone)]
    : [];
}

/** A copy that had some status in one year can hardly have come or gone in the year before. */
export function backdating(old: Copy, next: Copy): Breach[] {
  const [date = '', replaced] = [next.statusDate, old.statusDate];
  if (!isBefore(date, replaced) || replaced?.startsWith(date.slice(0, 4))) return [];
  return [caution('dated-into-earlier-year', 't', date, replaced)];
}

/** A price with a sign, or with no currency, is in the money of its day: a new date can change that. */
export function revaluation(
  old: Copy,
  next: Copy,
  type: EventType,
  calendar: CurrencyCalendar,
): Breach[] {
  if (!old.prices) return [];
  const [was, is] = [valuate(old, calendar), valuate(next, calendar)];
  const isOtherMoney = was.currency !== '' && was.currency !== is.currency;
  if (same(old.prices, next.prices))
    return isOtherMoney
      ? [
          caution(
            'currency-changes',
            '3',
            writePrice({ amount: was.amount, currency: was.currency }),
            is.currency || '?',
          ),
        ]
      : [];
  const isOtherValue = isOtherMoney || was.amount !== is.amount;
  return type === 'reinstate' && isOtherValue ? [caution('reinstated-at-other-price', '3')] : [];
}

/** For the copies that are to share one price. */
export function acrossYears(copies: readonly Copy[]): Breach[] {
  const years = new Set(copies.flatMap(({ accessionDate }) => accessionDate?.slice(0, 4) ?? []));
  return years.size > 1 ? [caution('shared-across-years', '3', [...years].sort().join(', '))] : [];
}

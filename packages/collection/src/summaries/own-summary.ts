import { tidy } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';

export function institutionOf(summary: DataField): string {
  return tidy(subfieldValue(summary, 'b') ?? '');
}

/**
 * The 998 that speaks for the record's own copies: the institution's, else one that names none.
 * When the institution is not known, only a record's sole 998 can be taken for it.
 */
export function ownSummary(
  summaries: readonly DataField[],
  institution: string | undefined,
): DataField | undefined {
  if (institution === undefined) return summaries.length === 1 ? summaries[0] : undefined;
  const of = (code: string): DataField | undefined =>
    summaries.find((summary) => institutionOf(summary) === code);
  return of(tidy(institution)) ?? of('');
}

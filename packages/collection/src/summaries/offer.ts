import type { MarcRecord } from '@signatura/records';
import { preparedFor } from '../change/prepared.ts';
import type { ChangeResult, ChangeStep } from '../change/types.ts';
import type { Summarizer } from './summarizer.ts';

/** The steps that refresh 998 in the records whose copies a change alters. */
export function refreshSteps(
  { accepted, effects }: Pick<ChangeResult, 'accepted' | 'effects'>,
  revision: ReadonlyMap<number, MarcRecord>,
  summarizer: Summarizer,
): ChangeStep[] {
  if (!accepted) return [];
  const altered = effects.flatMap(({ place, subfields }) =>
    place && subfields.length > 0 ? place.record : [],
  );
  return [...new Set(altered)].flatMap((index) => {
    const record = revision.get(index);
    const fields = record && summarizer.refreshed(record);
    return fields
      ? preparedFor({ type: 'set-fields', record: index, tag: '998', fields }, index, record)
      : [];
  });
}

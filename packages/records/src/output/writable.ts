import { LIMITS } from '../format.ts';
import { countParts, shapeFault } from '../input/draft.ts';
import { type Field, isDataField } from '../model/field.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { emptyRecord, invalidLeader, tooManyParts, unwritableCharacter } from '../record-faults.ts';
import { Refusal } from '../reporter.ts';

type Finder = (text: string) => string | undefined;

/** Refuses what no format can hold. */
export function refuseMisshapen({ fields, leader }: MarcRecord): void {
  if (fields.length === 0) throw new Refusal(emptyRecord);
  if (leader !== undefined && !/^[ -~]{0,24}$/.test(leader))
    throw new Refusal(invalidLeader(leader));
  let parts = 0;
  for (const field of fields) {
    const fault = shapeFault(field);
    if (fault) throw new Refusal(fault);
    parts += countParts(field);
  }
  if (parts > LIMITS.parts) throw new Refusal(tooManyParts(LIMITS.parts));
}

/** Refuses the first character that `find` objects to, and names its field and subfield. */
export function refuseCharacters(
  fields: readonly Field[],
  target: string,
  find: Finder,
  findInIndicators: Finder = find,
): void {
  for (const field of fields) {
    const found = isDataField(field)
      ? findInIndicators(field.indicator1 + field.indicator2)
      : find(field.value);
    if (found) throw new Refusal(unwritableCharacter(field.tag, found, target));
    if (!isDataField(field)) continue;
    for (const { code, value } of field.subfields) {
      const inCode = find(code);
      const character = inCode ?? find(value);
      if (character)
        throw new Refusal(unwritableCharacter(field.tag + (inCode ? '' : code), character, target));
    }
  }
}

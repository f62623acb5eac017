import { createRecord, type MarcRecord } from '@signatura/records';
import { edited } from '../field/edit.ts';
import { tidy } from '../field/elements.ts';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { expectCopy } from '../field/misuse.ts';
import { parseHolding, readCopies } from '../field/parse.ts';
import { shelfKey, volumeKey } from '../rules/claims.ts';
import { type CodeOptions, createCodeBook, statusCode } from '../table/code-book.ts';
import { DuplicateMarks, type LetteringOptions, letterTableOf } from '../values/duplicate-marks.ts';
import { nextNumber } from './next-number.ts';

/** What says which item a copy is. All else belongs to one acquisition, and is not inherited. */
const INHERITED: readonly string[] = [...'dhijklm'];

/**
 * Adds another copy of `original` to its record, with the next duplicate mark. The new copy is on
 * order: the event `accession` gives it its inventory number and the rest, under the rules.
 * An index learns of it by `index.replace(record, result.record)`.
 *
 * @example
 * const added = addDuplicate(record, copy);
 * added.copy.callNumber?.duplicate; // => 'a'
 */
export function addDuplicate(
  record: MarcRecord,
  original: Copy,
  options: CodeOptions & LetteringOptions = {},
): { readonly record: MarcRecord; readonly copy: Copy } {
  expectCopy(original, 'After the record, addDuplicate');
  const model = inStep(original);
  if (!model.field.subfields.some(({ code, value }) => code === 'd' && tidy(value) !== ''))
    throw new TypeError('The copy to duplicate has no call number.');
  const marks = new DuplicateMarks(options);
  const copies = [model, ...readCopies(record)];
  const key = shelfKey(model);
  const taken = copies
    .filter((copy) => shelfKey(copy) === key)
    .flatMap(({ callNumber }) => callNumber?.duplicate ?? []);
  const duplicate = marks.next(taken, letterTableOf(record, options) ?? 'sr');
  const subfields = model.field.subfields.filter(({ code }) => INHERITED.includes(code));
  const copy = edited(parseHolding({ ...model.field, tag: model.tag, subfields }), (draft) => {
    draft.callNumber = { ...draft.callNumber, duplicate };
    draft.status = statusCode(createCodeBook(options), 'ordered');
    if (model.tag === '996') return;
    const ofVolume = copies.filter((other) => volumeKey(other) === volumeKey(model));
    draft.copyId = nextNumber(ofVolume.map(({ copyId }) => copyId ?? '1'));
  });
  const after = record.fields.findLastIndex(({ tag }) => tag <= model.tag) + 1;
  return { record: createRecord(record.fields.toSpliced(after, 0, copy.field), record), copy };
}

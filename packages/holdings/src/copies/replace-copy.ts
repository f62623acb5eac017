import { createRecord, type MarcRecord } from '@signatura/records';
import { recordName, refuseClone } from '@signatura/records/internal';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { expectCopy } from '../field/misuse.ts';
import { same } from '../field/same.ts';
import { expectShape } from '../field/shape.ts';

/**
 * Returns a new record in which `after` stands in the place of `before`. Every other field stays
 * as it is. Throws a `RangeError` if `before` is not in the record, as when it was replaced already.
 *
 * @example
 * const [copy] = readCopies(record);
 * const result = applyEvent(copy, { type: 'write-off', date: '20260331' });
 * if (result.accepted) record = replaceCopy(record, copy, result.copy);
 */
export function replaceCopy(record: MarcRecord, before: Copy, after: Copy): MarcRecord {
  refuseClone(record);
  if (typeof record?.dataFields !== 'function') {
    throw new TypeError('replaceCopy takes a record, then the copy as it was and as it is to be.');
  }
  for (const copy of [before, after]) expectCopy(copy, 'After the record, replaceCopy');
  expectShape(after);
  const { fields } = record;
  const own = fields.indexOf(before.field);
  // A copy that came back from storage or from a worker is known only by its content.
  const at = own >= 0 ? own : fields.findIndex((field) => same(field, before.field));
  if (at < 0) {
    throw new RangeError(
      `This copy is not in record ${recordName(record)}. Pass one of readCopies(record), and after a change use the record that replaceCopy returned.`,
    );
  }
  return createRecord(fields.with(at, inStep(after).field), record);
}

import { createRecord, type DataField, type MarcRecord } from '@signatura/records';
import { isContinuingResource, isDataField, refuseClone } from '@signatura/records/internal';
import { type Layout, layoutOf, layoutOfTag } from '../table/layout.ts';
import { rewriteElements } from './rewrite.ts';

function sharedPart(field: DataField, layout: Layout): DataField[] {
  const subfields = field.subfields.flatMap(({ code, value }) => {
    const entry = layout.get(code);
    if (!entry?.elements) return entry ? [{ code, value }] : [];
    const local = layoutOfTag('998').get(code)?.elements ?? entry.elements;
    const kept = rewriteElements(value, local, (old) =>
      old.filter((element) => entry.elements?.has(element.code)),
    );
    return kept === '' ? [] : [{ code, value: kept }];
  });
  return subfields.length > 0 ? [{ ...field, subfields }] : [];
}

/**
 * The record for the union catalogue: of its holdings, only what 998(H) allows is left.
 *
 * @example
 * toSharedLevel(record).dataFields('996'); // => []
 */
export function toSharedLevel(record: MarcRecord): MarcRecord {
  refuseClone(record);
  const layout = layoutOf(`998 shared ${isContinuingResource(record) ? 'serial' : 'monograph'}`);
  const fields = record.fields.flatMap((field) => {
    if (field.tag === '996' || field.tag === '997') return [];
    return field.tag === '998' && isDataField(field) ? sharedPart(field, layout) : [field];
  });
  return createRecord(fields, record);
}

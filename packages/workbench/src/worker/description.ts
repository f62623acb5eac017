import type { ChangeStep, CollectionCopy } from '@signatura/collection';
import type { MarcRecord } from '@signatura/records';

const PATHS = ['200a', '200e', '700a', '700b', '210a', '210c', '210d'] as const;

export type DescriptionPath = (typeof PATHS)[number];

/** What a record says of its book, as it is stored. */
export type Description = Partial<Readonly<Record<DescriptionPath, string>>>;

const storedAt = (record: MarcRecord, path: string): string | undefined =>
  record.dataFields(path.slice(0, 3))[0]?.subfields.find(({ code }) => code === path[3])?.value;

/** Only the values that the record has: the page corrects a description, and does not catalogue. */
export function descriptionOf(record: MarcRecord): Description {
  // In MARC 21, the same tags mean other things.
  if (!storedAt(record, '200a')) return {};
  const values = PATHS.map((path) => [path, storedAt(record, path)] as const);
  return Object.fromEntries(values.filter(([, value]) => value));
}

/** The steps that put typed values in the place of stored ones. An emptied value stays as it was. */
export function correctionSteps(
  { record, place }: CollectionCopy,
  typed: Description,
): ChangeStep[] {
  const values = new Map(Object.entries(typed).map(([path, text]) => [path, text.trim()]));
  const year = values.get('210d') ?? '';
  // The coded year follows the printed one, where it did so before.
  if (/^\d{4}$/.test(year) && storedAt(record, '100c') === storedAt(record, '210d'))
    values.set('100c', year);
  const tags = new Set([...values.keys()].map((path) => path.slice(0, 3)));
  return [...tags].flatMap((tag): ChangeStep | [] => {
    const [first, ...others] = record.dataFields(tag);
    if (!first) return [];
    const subfields = first.subfields.map((subfield, at, all) => {
      const isFirst = all.findIndex(({ code }) => code === subfield.code) === at;
      return { ...subfield, value: (isFirst && values.get(tag + subfield.code)) || subfield.value };
    });
    return {
      type: 'set-fields',
      record: place.record,
      tag,
      fields: [{ ...first, subfields }, ...others],
    };
  });
}

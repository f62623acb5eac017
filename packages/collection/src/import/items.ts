import type { MarcRecord } from '@signatura/records';
import { refuseClone, subfieldValues } from '@signatura/records/internal';
import type { HoldingsTable } from './types.ts';

/** Koha's default item subfields. Where two give the same value, the first that an item has counts. */
// biome-ignore format: UNIMARC beside MARC 21
export const ITEM_VALUES: Readonly<Record<string, string>> = {
  '995j': 'inventoryNumber', '952i': 'inventoryNumber',
  '995f': '9',               '952p': '9',
  '995k': 'callNumber',      '952o': 'callNumber',
  '995e': 'location',        '952c': 'location',
  '995b': 'location',        '952a': 'location',
  '995c': 'keep',            '952b': 'keep',
  '9955': 'accessionDate',   '952d': 'accessionDate',
  '995a': '2',               '952e': '2',
  '995p': 'price',           '952g': 'price',
  '9950': 'withdrawn',       '9520': 'withdrawn',
  '9952': 'lost',            '9521': 'lost',
  '995o': 'notForLoan',      '9527': 'notForLoan',
  '995v': 'issues',          '952h': 'issues',
  '995u': 'n',               '952z': 'n',
};

/**
 * Lays out another system's item fields as a table, with a row for each field and a column for each
 * subfield. `importHoldings` then turns them into 996 and 997, and keeps the rest of each record.
 *
 * @example
 * const { records } = importHoldings(itemsTable(kohaRecords, '995'), { columns: { l: 'inventoryNumber' } });
 */
export function itemsTable(records: readonly MarcRecord[], tag: string): HoldingsTable {
  if (!/^\d{3}$/.test(tag) || /^99[678]$/.test(tag))
    throw new RangeError(`Items cannot be taken from "${tag}". Name a tag such as 995 or 952.`);
  records.forEach(refuseClone);
  const items = records.flatMap((record) =>
    record.dataFields(tag).map((field, at) => ({ record, field, item: at + 1 })),
  );
  const found = new Set(
    items.flatMap(({ field }) => field.subfields.map(({ code }) => tag + code)),
  );
  const known = Object.keys(ITEM_VALUES).filter((heading) => found.has(heading));
  const headings = [...new Set([...known, ...[...found].sort()])];
  const rows = items.map(({ field }, at) => ({
    number: at + 1,
    cells: headings.map((heading) => subfieldValues(field, heading.slice(3)).join('; ').trim()),
  }));
  const header = rows.length > 0 ? [{ number: 0, cells: headings }] : [];
  return {
    sheets: [{ name: '', hidden: false, rows: [...header, ...rows], merged: [] }],
    findings: [],
    items: { tag, records, origins: items },
  };
}

import { type Entry, entryAt, entryName, layoutOfTag } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { distance } from 'fastest-levenshtein';
import { entryNamed } from '../../events/names.ts';
import { type ColumnName, IMPORT_MESSAGES, type ImportOnlyName } from '../messages/index.ts';

/**
 * Where the cells of a column go: a subfield of the record (`200a`) or of the copy (`f`, `d\l`,
 * `997m`), or the name of something that takes more work.
 */
export type Slot = string;

/** A name that is not here is its own slot. */
// biome-ignore format: the record, then the copy, then what a book works out for itself
const SLOTS: Readonly<Partial<Record<ColumnName | ImportOnlyName, Slot>>> = {
  record: '000x', language: '101a', country: '102a', title: '200a', subtitle: '200e', volume: '200h',
  place: '210a', publisher: '210c', dimensions: '215d', udc: '675a', author: '700a',
  inventoryNumber: 'f', accessionDate: 'o', serialVolume: 'j', issues: '997m', status: 'q', note: 'r',
  binding: 's', acquisitionMethod: 'v', price: '3', amount: '3',
  countedAs: 'blank', remarks: 'blank',
};

const RECORD_PATH = /^(?!99[67])\d{3}[a-z\d]$/;
const COPY_PATH = /^(99[67])?(.(?:\\.)?)$/;

function names(): string[] {
  const { headings, choices } = IMPORT_MESSAGES.en;
  return Object.keys({ ...headings, ...choices });
}

export function isRecordSlot(slot: Slot): boolean {
  return RECORD_PATH.test(slot);
}

/** The table's row for a slot of the copy. */
export function entryOf(slot: Slot): Entry | undefined {
  const [, tag, path] = COPY_PATH.exec(slot) ?? [];
  if (!path) return undefined;
  return entryAt(tag ?? '996', path) ?? (tag ? undefined : entryAt('997', path));
}

/** Undefined if no column can hold this value. */
export function slotOf(value: string): Slot | undefined {
  if (value === '') return 'blank';
  const name = names().find((known) => known.toLowerCase() === value.toLowerCase());
  if (name) return SLOTS[name as ColumnName] ?? name;
  if (isRecordSlot(value)) return value;
  const entry = entryOf(value) ?? entryNamed(value);
  if (!entry) return undefined;
  if (entry.path === 'd') return 'callNumber';
  // Only m means one thing in 996 and another in 997.
  if (entry.path === 'm') return entry.key === 'issues' ? '997m' : 'm';
  const [first = entry] = entry.elements?.values() ?? [];
  return first.path;
}

export function expectSlot(value: string): Slot {
  const slot = slotOf(value);
  if (slot) return slot;
  const like = names().find((name) => value.length > 3 && distance(name, value) <= 2);
  const advice = like
    ? `Did you mean "${like}"?`
    : 'Name a value such as "title", or a subfield such as "f", "1\\m" or "200a".';
  throw new RangeError(`A column cannot hold "${value}". ${advice}`);
}

/** All that a column can be said to hold, each with its name for people. */
export function columnChoices(locale: Locale = 'en'): { value: string; name: string }[] {
  const { headings, choices } = IMPORT_MESSAGES[locale];
  const named = Object.entries({ ...headings, ...choices }).map(([value, name]) => ({
    value,
    name,
  }));
  const entries = ['996', '997']
    .flatMap((tag) => [...layoutOfTag(tag).values()])
    .flatMap((entry) => [...(entry.elements?.values() ?? [entry])]);
  const subfields = entries.map((entry) => {
    const value = entry.key === 'issues' ? '997m' : entry.path;
    return [value, { value, name: `${entryName(entry, locale)} (${value})` }] as const;
  });
  return [...named, ...new Map(subfields).values()];
}

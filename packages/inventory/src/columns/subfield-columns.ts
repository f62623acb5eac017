import type { Copy, Price } from '@signatura/holdings';
import {
  CODE_LISTS,
  type CodeListName,
  entryAt,
  entryName,
  layoutOfTag,
  type Entry as TableEntry,
  tidy,
  writePrice,
} from '@signatura/holdings/internal';
import { subfieldValues, withoutNonFilingMarks } from '@signatura/records/internal';
import {
  type BookColumn,
  type Context,
  labeller,
  type NoteScript,
  type Property,
  type Show,
} from './column.ts';
import { dateCell, showDate } from './date-cell.ts';

type Parts = Readonly<Record<string, unknown>>;
type Style = Pick<Context, 'codes' | 'language' | 'isFull'>;

const TAGS: readonly Copy['tag'][] = ['996', '997'];
/** Subfields `n` and `r`, and the notes on an order and a claim. */
const NOTES: readonly string[] = ['notes', 'inventoryNotes', 'note'];
const COPY_PATH = /^(99[67])?(.(?:\\.)?)$/;
const RECORD_PATH = /^(?!99[67])(\d{3})([a-z\d])$/;

/** Shows one occurrence. `inText` is for a date that will not have a cell to itself. */
function shower(entry: TableEntry, context: Style, inText: boolean): Show {
  if (entry.elements) {
    const parts = [...entry.elements.values()].map((element): Show => {
      const show = shower(element, context, true);
      return (value, script) => show((value as Parts)[element.key], script);
    });
    return (value, script) =>
      parts
        .map((show) => show(value, script))
        .filter(Boolean)
        .join(' / ');
  }
  if (entry.kind === 'price') return (value) => (value ? writePrice(value as Price) : '');
  if (entry.kind === 'date') {
    if (!inText) return dateCell as Show;
    return (value) => showDate(value as string, context.language);
  }
  if (entry.key === 'funders') {
    return (value) => {
      const { name = '', share } = value as NonNullable<Copy['funders']>[number];
      return share ? `${name} (${share.replace(/ ?%$/, '')}%)` : name;
    };
  }
  if (entry.key in CODE_LISTS) return labeller(entry.key as CodeListName, context) as Show;
  if (NOTES.includes(entry.key)) return (value, script) => (value ? script(value as string) : '');
  return (value) => (value as string | undefined) ?? '';
}

interface Found {
  readonly tag: Copy['tag'];
  readonly subfield: TableEntry;
  readonly entry: TableEntry;
}

/** The table's rows for `d\l` or `997m`: one for each field that has it. */
function find(value: string): Found[] {
  const [, only, path = ''] = COPY_PATH.exec(value) ?? [];
  return TAGS.filter((tag) => !only || tag === only).flatMap((tag) => {
    const [subfield, entry] = [entryAt(tag, path.charAt(0)), entryAt(tag, path)];
    return subfield && entry ? [{ tag, subfield, entry }] : [];
  });
}

function occurrenceShower({ subfield, entry }: Found, context: Style, inText: boolean): Show {
  const show = shower(entry, context, inText);
  return entry === subfield ? show : (value, script) => show((value as Parts)[entry.key], script);
}

/** Gives each occurrence of a subfield of the copy, as running text. */
export function occurrencesOf(path: string, context: Style): (copy: Copy) => string[] {
  const readers = find(path).map((one) => ({ ...one, show: occurrenceShower(one, context, true) }));
  if (readers.length === 0) {
    throw new RangeError(`"${path}" is no subfield of 996 or 997. Name one like "r" or "y\\g".`);
  }
  return (copy) => {
    const reader = readers.find(({ tag }) => tag === copy.tag);
    const value = reader && (copy as unknown as Parts)[reader.subfield.key];
    if (!reader || value === undefined) return [];
    return [value].flat().map((one) => reader.show(one, String));
  };
}

/** A no-break space after a value's own semicolon lets `import` tell it from a joint of two values. */
function apart(text: string): string {
  return text.includes(';') ? text.replaceAll('; ', ';\u00a0') : text;
}

function propertyOf(found: Found, context: Context): Property {
  const { subfield, entry } = found;
  if (!subfield.list) {
    const keys = entry === subfield ? [entry.key] : [subfield.key, entry.key];
    return { keys, show: shower(entry, context, false) };
  }
  const one = occurrenceShower(found, context, false);
  const mark = context.isFull ? apart : String;
  // An empty place is kept, so that each invoice's number and date stay side by side.
  const show = (values: readonly unknown[], script: NoteScript): string =>
    values.map((value) => mark(one(value, script))).join('; ');
  return { keys: [subfield.key], show: show as Show };
}

/** The column for a subfield or sub-element of the copy. */
export function copyColumn(value: string, context: Context): BookColumn | undefined {
  const found = find(value);
  const [first] = found;
  if (!first) return undefined;
  const { entry } = first;
  const isDate = entry.kind === 'date';
  return {
    heading: `${entryName(entry, context.language)} (${value})`,
    kind: isDate ? 'date' : 'text',
    width: isDate ? 12 : 16,
    whole: isDate || entry.key === 'inventoryNumber',
    source: Object.fromEntries(found.map((one) => [one.tag, propertyOf(one, context)])),
  };
}

/** The column for a subfield of the bibliographic record, as stored. */
export function recordColumn(value: string): BookColumn | undefined {
  const [, tag, code] = RECORD_PATH.exec(value) ?? [];
  if (!tag || !code) return undefined;
  return {
    heading: value,
    kind: 'text',
    width: 20,
    source: ({ record }) =>
      record
        .dataFields(tag)
        .flatMap((field) => subfieldValues(field, code))
        .map((text) => tidy(withoutNonFilingMarks(text)))
        .join('; '),
  };
}

/** Every subfield and sub-element of 996 and 997: letters, then digits, as in the manual. */
export function everyPath(): string[] {
  const paths = new Map<string, string>();
  for (const tag of TAGS) {
    for (const subfield of layoutOfTag(tag).values()) {
      const differs = TAGS.some(
        (other) => (entryAt(other, subfield.code) ?? subfield).key !== subfield.key,
      );
      for (const { path } of subfield.elements?.values() ?? [subfield]) {
        paths.set(differs ? tag + path : path, subfield.code.replace(/\d/, '~$&'));
      }
    }
  }
  return [...paths].sort(([, a], [, b]) => (a < b ? -1 : a > b ? 1 : 0)).map(([path]) => path);
}

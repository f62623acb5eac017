import type { Copy, Price } from '@signatura/holdings';
import {
  CODE_LISTS,
  type CodeListName,
  entryAt,
  layoutOfTag,
  type Entry as TableEntry,
  tidy,
  writePrice,
} from '@signatura/holdings/internal';
import { subfieldValues, withoutNonFilingMarks } from '@signatura/records/internal';
import { type BookColumn, type Context, labeller } from './column.ts';
import { dateCell, showCell } from './notation.ts';

type Show = (value: unknown) => string;
type Parts = Readonly<Record<string, unknown>>;

const TAGS: readonly Copy['tag'][] = ['996', '997'];
const COPY_PATH = /^(99[67])?(.(?:\\.)?)$/;
const RECORD_PATH = /^(?!99[67])(\d{3})([a-z\d])$/;

/** Shows one occurrence. `inText` is for a date that will not have a cell to itself. */
function shower(entry: TableEntry, context: Context, inText: boolean): Show {
  if (entry.elements) {
    const parts = [...entry.elements.values()].map((element): Show => {
      const show = shower(element, context, true);
      return (value) => show((value as Parts)[element.key]);
    });
    return (value) =>
      parts
        .map((show) => show(value))
        .filter(Boolean)
        .join(' / ');
  }
  if (entry.kind === 'price') return (value) => (value ? writePrice(value as Price) : '');
  if (entry.kind === 'date') {
    if (!inText) return dateCell as Show;
    return (value) => showCell(dateCell(value as string), 'date', context.language);
  }
  if (entry.key === 'funders') {
    return (value) => {
      const { name = '', share } = value as NonNullable<Copy['funders']>[number];
      return share ? `${name} (${share.replace(/ ?%$/, '')}%)` : name;
    };
  }
  if (entry.key in CODE_LISTS) return labeller(entry.key as CodeListName, context) as Show;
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

function occurrenceShower({ subfield, entry }: Found, context: Context, inText: boolean): Show {
  const show = shower(entry, context, inText);
  return entry === subfield ? show : (value) => show((value as Parts)[entry.key]);
}

/** Gives each occurrence of a subfield of the copy, as running text. */
export function occurrencesOf(path: string, context: Context): (copy: Copy) => string[] {
  const readers = find(path).map((one) => ({ ...one, show: occurrenceShower(one, context, true) }));
  if (readers.length === 0) {
    throw new RangeError(`"${path}" is no subfield of 996 or 997. Name one like "r" or "y\\g".`);
  }
  return (copy) => {
    const reader = readers.find(({ tag }) => tag === copy.tag);
    const value = reader && (copy as unknown as Parts)[reader.subfield.key];
    if (!reader || value === undefined) return [];
    return Array.isArray(value) ? value.map(reader.show) : [reader.show(value)];
  };
}

function copyReader(found: Found, context: Context): (copy: Copy) => string {
  const { key, list } = found.subfield;
  const show = occurrenceShower(found, context, false);
  return (copy) => {
    const value = (copy as unknown as Parts)[key];
    if (value === undefined) return '';
    if (!list) return show(value);
    const values = value as readonly unknown[];
    // An empty place is kept, so that each invoice's number and date stay side by side.
    return values.length === 1 ? show(values[0]) : values.map(show).join('; ');
  };
}

/** The column for a subfield or sub-element of the copy. */
export function copyColumn(value: string, context: Context): BookColumn | undefined {
  const found = find(value);
  const [first] = found;
  if (!first) return undefined;
  const { entry, subfield } = first;
  const [monograph, serial] = TAGS.map((tag) => {
    const one = found.find((candidate) => candidate.tag === tag);
    return one && copyReader(one, context);
  });
  const isDate = entry.kind === 'date';
  return {
    heading: `${entry.name[context.language === 'bg' ? 'bg' : 'en']} (${value})`,
    kind: isDate ? 'date' : 'text',
    width: isDate ? 12 : 16,
    whole: isDate || entry.key === 'inventoryNumber',
    needs: found.every((one) => one.subfield.key === subfield.key) ? subfield.key : undefined,
    read: ({ copy }) => (copy.tag === '996' ? monograph : serial)?.(copy),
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
    read: ({ record }) =>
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

/** What no other column shows: codes that the table lacks, and repeats that it forbids. */
export function straySubfields({ tag, field }: Copy): string {
  const layout = layoutOfTag(tag);
  const { subfields } = field;
  let strays = '';
  for (let at = 0; at < subfields.length; at++) {
    const { code = '', value = '' } = subfields[at] ?? {};
    const entry = layout.get(code);
    let stray = !entry || (entry.elements !== undefined && hasStrayElement(value, entry.elements));
    for (let before = 0; before < at && !stray && !entry?.list; before++) {
      stray = subfields[before]?.code === code;
    }
    if (stray) strays += ` $${code} ${tidy(value)}`;
  }
  return strays;
}

function hasStrayElement(stored: string, elements: ReadonlyMap<string, TableEntry>): boolean {
  let seen = '';
  for (let at = 0; at < stored.length; at = stored.indexOf('\\', at) + 1 || stored.length) {
    while (stored.charAt(at) === ' ') at++;
    const code = stored.charAt(at);
    if (code === '\\' || code === '') continue;
    if (!elements.has(code) || seen.includes(code)) return true;
    seen += code;
  }
  return false;
}

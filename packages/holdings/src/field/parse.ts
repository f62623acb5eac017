import type { DataField, MarcRecord, Subfield } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { type Entry, type Layout, layoutOfTag } from '../table/layout.ts';
import { readDate } from '../values/date.ts';
import { readPrice } from '../values/price.ts';
import { splitElements, tidy } from './elements.ts';
import type { Copy, Holding } from './holding.ts';

/** A holding or one of its parts, seen through the keys of the table. */
export type Values = Record<string, unknown>;

/** A funder that opens with a code. The F of `Fond` or `Foundation` belongs to the name. */
const SHARE_MARKS = /^\s*(?:\\F|\(F\)|\\P\s*\d|F(?!ond|OND|o?und|O?UND).*\\P\s*\d)/s;

/**
 * The sub-elements to look for in a stored value. In a copy a funder is plain text, but one that
 * is typed as in 998 is understood, so that the inventory book still names the right funder.
 */
export function elementsOf(entry: Entry, stored: string): Layout | undefined {
  if (entry.elements || entry.key !== 'funders') return entry.elements;
  return SHARE_MARKS.test(stored) ? layoutOfTag('998').get(entry.code)?.elements : undefined;
}

/** Hears what the parser meets, so that the rules of structure need no second pass. */
export interface Listener {
  /** `parent` is the subfield, when the item is a sub-element. */
  unknown(item: Subfield, parent: Entry | undefined): void;
  repeated(entry: Entry, text: string): void;
  /** An empty subfield or sub-element has no value. */
  value?(entry: Entry, text: string, value: unknown): void;
  /** A subfield with sub-elements, after them. */
  group?(entry: Entry, isEmpty: boolean, values: Values | undefined): void;
}

function readText(entry: Entry, text: string, listener: Listener | undefined): unknown {
  let value: unknown = text;
  if (text === '') value = undefined;
  else if (entry.kind === 'date') value = readDate(text).date ?? text;
  else if (entry.kind === 'price') value = readPrice(text);
  else if (entry.key === 'funders') value = { name: text };
  listener?.value?.(entry, text, value);
  return value;
}

/** The typed value of one subfield or sub-element. An empty one has none. */
export function readValue(entry: Entry, stored: string, listener?: Listener): unknown {
  const layout = elementsOf(entry, stored);
  if (!layout) return readText(entry, tidy(stored), listener);
  const elements = splitElements(stored, layout);
  // Sub-elements that this field does not have are understood, and yet reported.
  if (!entry.elements) for (const element of elements) listener?.unknown(element, entry);
  const values = readValues(elements, layout, entry.elements && listener, entry);
  listener?.group?.(entry, elements.length === 0, values);
  return values;
}

/** Of a code that is repeated but may not be, the first value counts. */
function put(
  values: Values,
  entry: Entry,
  value: unknown,
  text: string,
  listener?: Listener,
): void {
  const earlier = values[entry.key];
  if (earlier === undefined) values[entry.key] = entry.list ? [value] : value;
  else {
    if (Array.isArray(earlier)) earlier.push(value);
    if (!entry.repeatable) listener?.repeated(entry, text);
  }
}

/** Adds the values of subfields, or of the sub-elements of `parent`. Says whether there were any. */
function readInto(
  values: Values,
  stored: readonly Subfield[],
  layout: Layout,
  listener: Listener | undefined,
  parent: Entry | undefined,
): boolean {
  let hasValues = false;
  for (const item of stored) {
    const entry = layout.get(item.code);
    if (!entry) {
      listener?.unknown(item, parent);
      continue;
    }
    const value = parent
      ? readText(entry, item.value, listener)
      : readValue(entry, item.value, listener);
    if (value === undefined) continue;
    put(values, entry, value, item.value, listener);
    hasValues = true;
  }
  return hasValues;
}

/** The values of a list of subfields, or of the sub-elements of `parent`. */
export function readValues(
  stored: readonly Subfield[],
  layout: Layout,
  listener?: Listener,
  parent?: Entry,
): Values | undefined {
  const values: Values = {};
  return readInto(values, stored, layout, listener, parent) ? values : undefined;
}

/** A holding as one column of the table sees it. */
export function readHolding(field: DataField, layout: Layout, listener?: Listener): Holding {
  const values: Values = { tag: field.tag, field };
  readInto(values, field.subfields, layout, listener, undefined);
  return values as unknown as Holding;
}

/**
 * Turns a 996, 997 or 998 into a typed holding. It takes any content: the rules judge it.
 *
 * @example
 * const subfields = [{ code: 'f', value: '42' }];
 * parseHolding({ tag: '996', indicator1: ' ', indicator2: '1', subfields }).inventoryNumber; // => '42'
 */
export function parseHolding(field: DataField & { readonly tag: Copy['tag'] }): Copy;
export function parseHolding(field: DataField): Holding;
export function parseHolding(field: DataField): Holding {
  const { tag } = field;
  if (tag !== '996' && tag !== '997' && tag !== '998') {
    throw new TypeError(`parseHolding takes a field 996, 997 or 998, not ${tag}.`);
  }
  return readHolding(field, layoutOfTag(tag));
}

/**
 * Returns a record's 996 and 997 fields as typed copies, in stored order.
 *
 * @example
 * const numbers = readCopies(record).map((copy) => copy.inventoryNumber);
 */
export function readCopies(record: MarcRecord): Copy[] {
  refuseClone(record);
  return record.dataFields('996', '997').map((field) => parseHolding(field) as Copy);
}

/**
 * Where a copy stands now: where it was redirected to, else its sublocation.
 *
 * @example
 * const isInReadingRoom = locationOf(copy) === 'Č';
 */
export function locationOf(copy: Copy): string | undefined {
  return copy.redirection?.sublocation ?? copy.callNumber?.sublocation;
}

import type { DataField, MarcRecord, Subfield } from '@signatura/records';
import { readDate } from './date.ts';
import { splitElements, tidy } from './elements.ts';
import type { Copy, Holding } from './holding.ts';
import { type Entry, type Layout, layoutOfTag } from './layout.ts';
import { readPrice } from './price.ts';

/** A holding or one of its parts, seen through the keys of the table. */
export type Values = Record<string, unknown>;

const SHARE_MARKS = /^\s*\\F|\\P\s*\d/;

/**
 * The sub-elements to look for in a stored value. In a copy a funder is plain text, but one that
 * is typed as in 998 is understood, so that the inventory book still names the right funder.
 */
export function elementsOf(entry: Entry, stored: string): Layout | undefined {
  if (entry.elements || entry.key !== 'funders') return entry.elements;
  return SHARE_MARKS.test(stored) ? layoutOfTag('998').get(entry.code)?.elements : undefined;
}

/** The typed value of one subfield or sub-element. An empty one has none. */
export function readValue(entry: Entry, stored: string): unknown {
  const elements = elementsOf(entry, stored);
  if (elements) return readValues(splitElements(stored), elements, undefined);
  const text = tidy(stored);
  if (text === '') return undefined;
  if (entry.kind === 'date') return readDate(text).date ?? text;
  if (entry.kind === 'price') return readPrice(text);
  return entry.key === 'funders' ? { name: text } : text;
}

/** Of a code that is repeated but may not be, the first value counts. */
export function readValues(
  stored: readonly Subfield[],
  layout: Layout,
  into: Values | undefined,
): Values | undefined {
  let values = into;
  for (const { code, value: text } of stored) {
    const entry = layout.get(code);
    const value = entry && readValue(entry, text);
    if (!entry || value === undefined) continue;
    values ??= {};
    const earlier = values[entry.key];
    if (earlier === undefined) values[entry.key] = entry.list ? [value] : value;
    else if (Array.isArray(earlier)) earlier.push(value);
  }
  return values;
}

/** Turns a 996, 997 or 998 into a typed holding. It takes any content: the rules judge it. */
export function parseHolding(field: DataField & { readonly tag: Copy['tag'] }): Copy;
export function parseHolding(field: DataField): Holding;
export function parseHolding(field: DataField): Holding {
  const { tag } = field;
  if (tag !== '996' && tag !== '997' && tag !== '998') {
    throw new TypeError(`parseHolding takes a field 996, 997 or 998, not ${tag}.`);
  }
  const holding = { tag, field } as Holding;
  readValues(field.subfields, layoutOfTag(tag), holding as unknown as Values);
  return holding;
}

/** A record's 996 and 997 fields, in stored order. */
export function readCopies(record: MarcRecord): Copy[] {
  return record.dataFields('996', '997').map((field) => parseHolding(field) as Copy);
}

/** Where a copy stands now: where it was redirected to, else its sublocation. */
export function locationOf(copy: Copy): string | undefined {
  return copy.redirection?.sublocation ?? copy.callNumber?.sublocation;
}

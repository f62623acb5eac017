import type { DataField, Subfield } from '@signatura/records';
import { type Entry, type Layout, layoutOfTag } from '../table/layout.ts';
import { type Price, writePrice } from '../values/price.ts';
import { isCallNumber, withValues } from './elements.ts';
import type { Funder, Holding } from './holding.ts';
import { elementsOf, readValue, readValues, type Values } from './parse.ts';
import { rewriteElements } from './rewrite.ts';
import { same } from './same.ts';
import { expectShape } from './shape.ts';

/** People store a call number in the order in which it is shown, which is not the table's. */
const CALL_NUMBER_ORDER: readonly string[] = [...'lifnsxua5d'];

export function codeOrder(layout: Layout): readonly string[] {
  return isCallNumber(layout) ? CALL_NUMBER_ORDER : [...layout.keys()];
}

function writeValue(entry: Entry, value: unknown, stored: string): string {
  const funder = entry.key === 'funders' ? (value as Funder) : undefined;
  const elements = elementsOf(entry, funder?.share ? '\\F' : '');
  if (elements) {
    const base = elementsOf(entry, stored) ? stored : '';
    return rewriteElements(base, elements, (old) => writeValues(old, elements, value as Values));
  }
  if (funder) return funder.name ?? '';
  const text = entry.kind === 'price' ? writePrice(value as Price) : String(value);
  if (entry.path.length > 1 && text.includes('\\')) {
    throw new RangeError(`The ${entry.key} "${text}" has a backslash, which starts a sub-element.`);
  }
  return text;
}

/** Equal for values that are the same, in whatever order their properties stand. */
function keyOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  const set = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${set.map(([key, item]) => `${key}:${keyOf(item)}`).sort()}}`;
}

/** An unchanged value keeps its stored text; a changed one is written over the text it replaces. */
function writeTexts(entry: Entry, values: readonly unknown[], stored: readonly string[]): string[] {
  // The last comes first, so that each is taken from the end of its list.
  const places = new Map<string, number[]>();
  for (const [at, text] of [...stored.entries()].reverse()) {
    const key = keyOf(readValue(entry, text));
    const known = places.get(key);
    if (known) known.push(at);
    else places.set(key, [at]);
  }
  const kept = values.map((value) => places.get(keyOf(value))?.pop());
  const taken = new Set(kept);
  const unused = stored.filter((_, at) => !taken.has(at)).reverse();
  return values
    .map((value, at) => stored[kept[at] ?? -1] ?? writeValue(entry, value, unused.pop() ?? ''))
    .filter((text) => text !== '');
}

function writeValues(stored: readonly Subfield[], layout: Layout, values: Values): Subfield[] {
  const before = readValues(stored, layout) ?? {};
  let result = [...stored];
  for (const entry of layout.values()) {
    const value = values[entry.key];
    if (same(value, before[entry.key])) continue;
    const old = stored.filter(({ code }) => code === entry.code).map((item) => item.value);
    const texts = writeTexts(entry, value === undefined ? [] : [value].flat(), old);
    // Forbidden repeats are not in the typed holding, so changing the value must not drop them.
    const repeats =
      entry.list || texts.length === 0
        ? []
        : old.filter((text) => readValue(entry, text) !== undefined).slice(1);
    result = withValues(result, entry.code, [...texts, ...repeats], codeOrder(layout));
  }
  return result;
}

/**
 * The field for a holding. What did not change stays letter for letter and in its place,
 * repeats and unknown codes included. A property that the field cannot store is a `TypeError`.
 *
 * @example
 * const field = writeHolding({ ...copy, inventoryNumber: '0000042' });
 */
export function writeHolding(holding: Holding): DataField {
  expectShape(holding);
  const { field } = holding;
  const values = holding as unknown as Values;
  return { ...field, subfields: writeValues(field.subfields, layoutOfTag(field.tag), values) };
}

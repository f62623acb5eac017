import { type Entry, type Layout, layoutOfTag } from '../table/layout.ts';
import type { Holding } from './holding.ts';
import type { Values } from './parse.ts';

/** A value that its field has no place for, and that writing would drop or garble. */
export class Misfit extends TypeError {
  /** `expected` is a type as TypeScript writes it, and absent when the property is unknown. */
  constructor(
    tag: string,
    readonly property: string,
    readonly expected: string | undefined,
    known: readonly string[] = [],
  ) {
    super(
      expected
        ? `"${property}" of a field ${tag} must be of the type ${expected}, or undefined to remove it.`
        : `A field ${tag} has no property "${property}". Use one of: ${known.join(', ')}.`,
    );
  }
}

const PRICE_KEYS: readonly string[] = ['amount', 'currency', 'sign', 'note', 'text', 'problem'];

function isObject(value: unknown): value is Values {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function expectKeys(tag: string, values: Values, known: readonly string[], prefix: string): void {
  const unknown = Object.keys(values).find(
    (key) => values[key] !== undefined && !known.includes(key),
  );
  if (unknown !== undefined) throw new Misfit(tag, prefix + unknown, undefined, known);
}

function expectPrice(tag: string, price: Values, name: string): void {
  const { also } = price;
  expectKeys(tag, price, [...PRICE_KEYS, 'also'], `${name}.`);
  if (isObject(also)) expectPrice(tag, also, `${name}.also`);
  else if (also !== undefined) throw new Misfit(tag, `${name}.also`, 'object');
  const needed = price.problem ? 'text' : 'amount';
  for (const key of PRICE_KEYS) {
    if (typeof price[key] === 'string' || (price[key] === undefined && key !== needed)) continue;
    throw new Misfit(tag, `${name}.${key}`, 'string');
  }
}

function expectValue(tag: string, entry: Entry, value: unknown, name: string): void {
  // A copy's funder has the shape of a summary's, though it is stored as plain text.
  const { elements } = (entry.key === 'funders' && layoutOfTag('998').get(entry.code)) || entry;
  if (!elements && entry.kind !== 'price') {
    if (typeof value !== 'string') throw new Misfit(tag, name, 'string');
  } else if (!isObject(value)) throw new Misfit(tag, name, 'object');
  else if (elements) expectValues(tag, value, elements, `${name}.`);
  else expectPrice(tag, value, name);
}

function expectValues(tag: string, values: Values, layout: Layout, prefix: string): void {
  const entries = [...layout.values()];
  expectKeys(
    tag,
    values,
    entries.map(({ key }) => key),
    prefix,
  );
  for (const entry of entries) {
    const [value, name] = [values[entry.key], prefix + entry.key];
    if (value === undefined) continue;
    if (!entry.list) expectValue(tag, entry, value, name);
    else if (!Array.isArray(value)) throw new Misfit(tag, name, 'Array');
    else for (const [at, item] of value.entries()) expectValue(tag, entry, item, `${name}[${at}]`);
  }
}

/** Throws a `Misfit` unless the field can store every property of the holding. */
export function expectShape({ tag, field, ...values }: Holding): void {
  if (tag !== undefined && tag !== field.tag) {
    throw new TypeError('An edit cannot change the tag. Parse a new field instead.');
  }
  expectValues(field.tag, values as Values, layoutOfTag(field.tag), '');
}

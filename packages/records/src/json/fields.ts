import type { Draft } from '../input/draft.ts';
import { type Field, isDataField, type Subfield } from '../model/field.ts';
import { faultOf, Refusal } from '../reporter.ts';
import { invalidJson, notMarcJson, repeatedKey } from './faults.ts';
import { findRepeatedKey } from './outline.ts';

/** `place` names the field or subfield, where the value alone would not lead to it. */
function refuse(value: unknown, place = ''): never {
  // Only one level is shown, since the value may be nested without end.
  const shallow = (key: string, part: unknown): unknown =>
    key && typeof part === 'object' ? '…' : part;
  throw new Refusal(notMarcJson(JSON.stringify(value, shallow) + (place && ` (${place})`)));
}

function asObject(value: unknown): Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : refuse(value);
}

/**
 * A whole number is taken as its digits, and `null`, as databases export it, as an empty value.
 * Any other number is refused, since `12.50` may already have become `12.5`.
 */
function asText(value: unknown, tag = '', code = ''): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  return Number.isSafeInteger(value)
    ? String(value)
    : refuse(value, code ? `${tag} $${code}` : tag);
}

/** The entries of a list of objects such as `[{"a": …}, {"b": …}]`. */
function entriesOf(owner: Record<string, unknown>, key: string): [string, unknown][] {
  const list = owner[key];
  if (!Array.isArray(list)) refuse(owner);
  const entries: [string, unknown][] = [];
  for (const item of list) for (const entry of Object.entries(asObject(item))) entries.push(entry);
  return entries;
}

function toField(tag: string, content: unknown): Field {
  if (typeof content !== 'object') return { tag, value: asText(content, tag) };
  const field = asObject(content);
  return {
    tag,
    indicator1: asText(field.ind1, tag) || ' ',
    indicator2: asText(field.ind2, tag) || ' ',
    subfields: entriesOf(field, 'subfields').map(
      ([code, value]): Subfield => ({ code, value: asText(value, tag, code) }),
    ),
  };
}

/** `keys` is how many keys the text spells out. If fewer are read, one may stand twice. */
export function readJsonRecord(json: string, keys: number, draft: Draft): void {
  try {
    const record = asObject(JSON.parse(json));
    draft.setLeader(asText(record.leader));
    let read = Object.keys(record).length;
    for (const [tag, content] of entriesOf(record, 'fields')) {
      const field = toField(tag, content);
      read += isDataField(field)
        ? 1 + Object.keys(asObject(content)).length + field.subfields.length
        : 1;
      draft.add(field);
    }
    const key = read < keys ? findRepeatedKey(json) : undefined;
    if (key !== undefined) draft.fail(repeatedKey(key));
  } catch (thrown) {
    draft.fail(thrown instanceof SyntaxError ? invalidJson : faultOf(thrown));
  }
}

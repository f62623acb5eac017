import { layoutOfTag } from '../table/layout.ts';
import type { Holding } from './holding.ts';
import { parseHolding, type Values } from './parse.ts';
import { same } from './same.ts';
import { writeHolding } from './write.ts';

/** A bare `{ tag, field }` means "parse this field", and not "remove all its values". */
function isBare(holding: Holding): boolean {
  return (
    holding.field.subfields.length > 0 &&
    Object.keys(holding).every((key) => key === 'tag' || key === 'field')
  );
}

/**
 * A caller's holding with its field and its properties saying the same, for every public call to
 * start from. The properties win, as in `writeHolding`, so `{ ...copy, callNumber }` means the new
 * call number. A holding that is in step comes back itself.
 */
export function inStep<T extends Holding>(holding: T): T {
  if (isBare(holding)) return parseHolding(holding.field) as T;
  const stored = parseHolding(holding.field) as unknown as Values;
  const values = holding as unknown as Values;
  const keys = [...layoutOfTag(holding.field.tag).values()].map(({ key }) => key);
  if (keys.every((key) => same(values[key], stored[key]))) return holding;
  // What a caller keeps on the object beside our properties is not for the field.
  for (const key of keys) stored[key] = values[key];
  return parseHolding(writeHolding(stored as unknown as Holding)) as T;
}

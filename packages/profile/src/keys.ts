import { distance } from 'fastest-levenshtein';

/** The parts of a valibot schema through which a path can lead, and its checks. */
export interface Branching {
  readonly type?: string;
  readonly entries?: Readonly<Record<string, Branching>>;
  readonly wrapped?: Branching;
  readonly item?: Branching;
  readonly value?: Branching;
  readonly options?: readonly Branching[];
  readonly pipe?: readonly Branching[];
  readonly requirement?: unknown;
}

/** What may stand at this path: one schema, or the sides of a union. */
export function schemasAt(schema: Branching | undefined, path: readonly unknown[]): Branching[] {
  if (!schema) return [];
  if (schema.wrapped) return schemasAt(schema.wrapped, path);
  if (schema.type === 'union')
    return schema.options?.flatMap((side) => schemasAt(side, path)) ?? [];
  if (path.length === 0) return [schema];
  return schemasAt(schema.entries?.[String(path[0])] ?? schema.item ?? schema.value, path.slice(1));
}

/** The path of every key. `…` stands for a place in a list, or for a name of the user's. */
function allPaths(schema: Branching, path: readonly string[] = []): string[][] {
  return schemasAt(schema, []).flatMap(({ entries = {}, item, value, type }) => {
    const inner = type === 'record' ? value : item;
    if (inner) return allPaths(inner, [...path, '…']);
    return Object.entries(entries).flatMap(([key, child]) => [
      [...path, key],
      ...allPaths(child, [...path, key]),
    ]);
  });
}

function apart(typed: string, name: string): number {
  return distance(typed.toLowerCase(), name.toLowerCase());
}

export function nearest(typed: string, names: readonly string[]): string {
  const [name = ''] = names.toSorted((a, b) => apart(typed, a) - apart(typed, b));
  return apart(typed, name) <= Math.max(2, typed.length * 0.6) ? name : '';
}

/** What an unknown key was meant to be: a key beside it, or the path of one at another level. */
export function meantKey(
  root: Branching,
  path: readonly unknown[],
): { key: string; isElsewhere: boolean } {
  const typed = String(path.at(-1));
  const beside = schemasAt(root, path.slice(0, -1)).flatMap(({ entries = {} }) =>
    Object.keys(entries),
  );
  const near = nearest(typed, beside);
  // Far away, only a slip of a letter or two is worth naming, and only if it is the better match.
  const most = Math.min(near ? apart(typed, near) - 1 : 2, 2, Math.floor(typed.length / 4));
  const cost = (other: readonly string[]): number =>
    Math.min(apart(typed, other.at(-1) ?? ''), apart(typed, other.join('.')));
  const isInSection = (other: readonly string[]): number => Number(other[0] === path[0]);
  const [far] = allPaths(root)
    .filter((other) => cost(other) <= most)
    .sort((a, b) => cost(a) - cost(b) || isInSection(b) - isInSection(a) || a.length - b.length);
  return far ? { key: far.join('.'), isElsewhere: true } : { key: near, isElsewhere: false };
}

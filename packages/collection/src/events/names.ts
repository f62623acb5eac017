import { type Entry, entryName, layoutOfTag } from '@signatura/holdings/internal';
import { LOCALES } from '@signatura/records/internal';
import { distance } from 'fastest-levenshtein';
import { bareName } from './headings.ts';

type Named = readonly [name: string, entry: Entry];

/** Each subfield and sub-element, under its property. Where 996 and 997 differ, 996 comes last. */
function byProperty(): Named[] {
  const subfields = ['997', '996'].flatMap((tag) => [...layoutOfTag(tag).values()]);
  return subfields.flatMap((entry): Named[] => [
    [entry.key, entry],
    ...[...(entry.elements?.values() ?? [])].map(
      (element): Named => [`${entry.key}.${element.key}`, element],
    ),
  ]);
}

interface Names {
  readonly properties: readonly Named[];
  readonly exact: ReadonlyMap<string, Entry>;
  /** Properties, and the names of every locale, without case and punctuation. */
  readonly bare: ReadonlyMap<string, Entry>;
}

function gatherNames(): Names {
  const properties = byProperty();
  const paths = properties.map(([, entry]): Named => [entry.path, entry]);
  const inWords = properties.flatMap(([, entry]) =>
    LOCALES.map((locale): Named => [entryName(entry, locale), entry]),
  );
  // Of two with one name, such as "Number", the subfield goes before the sub-element.
  const ranked = [...inWords, ...properties].sort(([, a], [, b]) => b.path.length - a.path.length);
  return {
    properties,
    exact: new Map([...paths, ...properties]),
    bare: new Map(ranked.map(([name, entry]) => [bareName(name), entry])),
  };
}

const NAMES: Names = /* @__PURE__ */ gatherNames();

/** Under these names a list describes the book far more often than it sets the subfield. */
const DESCRIBING: readonly string[] = ['d\\5', 'd\\a', 'd\\f', 'k'];

function byPathOrProperty(name: string): Entry | undefined {
  const path = name.trim().replace(/^(?:99[67])?\s*\$?(?=.)/, '');
  // Sub-elements have codes in both cases, and subfields only in lower case.
  return (
    NAMES.exact.get(path) ??
    NAMES.exact.get(path.replace(/^.(?=\\|$)/, (code) => code.toLowerCase()))
  );
}

/** The subfield that a path, a property or a name of any locale stands for. */
export function entryNamed(name: string): Entry | undefined {
  return byPathOrProperty(name) ?? NAMES.bare.get(bareName(name));
}

/** The subfield whose name a column has, where the column rather tells which book is meant. */
export function describedBy(name: string, value: unknown): Entry | undefined {
  const entry = byPathOrProperty(name) ? undefined : entryNamed(name);
  // A call number as it is shown would replace the stored one.
  const isDisplay = entry?.path === 'd' && !String(value).includes('\\');
  return entry && (isDisplay || DESCRIBING.includes(entry.path)) ? entry : undefined;
}

/** The property of the subfield whose name this one is most like, if it is like any. */
export function nearestName(name: string): Named | undefined {
  const bare = bareName(name);
  const gap = (known: string): number => distance(known, bare);
  const isNear = ([known, entry]: Named): boolean =>
    known.length > (known === bareName(entry.key) ? 5 : 9) && gap(known) <= 2;
  const [nearest] = [...NAMES.bare].filter(isNear).sort(([a], [b]) => gap(a) - gap(b));
  return nearest && NAMES.properties.find(([, entry]) => entry === nearest[1]);
}

/** A column such as `Reader` is the librarian's own. One that resembles a name of ours is a slip. */
export function isOwnColumn(name: string): boolean {
  return !entryNamed(name) && !/^99|^.$|\\/.test(name) && !nearestName(name);
}

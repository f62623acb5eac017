import { type Entry, layoutOfTag, readDate, setPath, tidy } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { distance } from 'fastest-levenshtein';
import { bareName } from './headings.ts';
import { type EventMessages, LineError } from './messages.ts';
import { entriesOf } from './rows.ts';

export type Setting = readonly [entry: Entry, texts: readonly string[]];

/** A change shows on this what it sets. */
export const BLANK: DataField = { tag: '996', indicator1: ' ', indicator2: ' ', subfields: [] };

/** A note joins those that are there: an event must not wipe a copy's history. */
export const APPENDED: readonly string[] = ['n', 'r'];
const NAME_BEFORE_VALUE = /[;|,]\s*(?=[\w\\.]+\s*=)/;
const GLUED_CODE = /(?<=^|\s)\$\w\S+/;
const TIME =
  /(?:,?\s+|T)(?:[01]?\d|2[0-3]):[0-5]\d(?::\d\d(?:[.,]\d+)?)?\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?|[AP]M|ч\.?)?$/i;

function namedEntries(): Map<string, Entry> {
  const subfields = ['997', '996'].flatMap((tag) => [...layoutOfTag(tag).values()]);
  return new Map(
    subfields.flatMap((entry) => [
      [entry.path, entry] as const,
      [entry.key, entry] as const,
      ...[...(entry.elements?.values() ?? [])].flatMap((element) => [
        [element.path, element] as const,
        [`${entry.key}.${element.key}`, element] as const,
      ]),
    ]),
  );
}

const ENTRIES: ReadonlyMap<string, Entry> = /* @__PURE__ */ namedEntries();

export function textsOf(name: string, value: unknown, words: EventMessages): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.some((item) => typeof item !== 'string' && typeof item !== 'number')) {
    throw new LineError(words.notText(name));
  }
  return items.map((item) => tidy(String(item))).filter(Boolean);
}

function entryNamed(name: string): Entry | undefined {
  return ENTRIES.get(name.trim().replace(/^(?:99[67])?\$?(?=.)/, ''));
}

/** The name of ours that this one is most like, if it is like any. */
function nearestName(name: string): [key: string, entry: Entry] | undefined {
  const bare = bareName(name);
  const gap = (key: string): number => distance(bareName(key), bare);
  return [...ENTRIES]
    .filter(([key]) => key.length > 5 && gap(key) <= 2)
    .sort(([a], [b]) => gap(a) - gap(b))[0];
}

/** A column such as `Title` is the librarian's own. One that resembles a name of ours is a slip. */
export function isOwnColumn(name: string): boolean {
  return !entryNamed(name) && !/^99|^.$|\\/.test(name) && !nearestName(name);
}

/** The day of a timestamp, as it is written: the records keep no time, and no zone. */
export function dayOf(typed: string): string {
  return typed.replace(TIME, '');
}

export function settingOf(name: string, value: unknown, words: EventMessages): Setting {
  const entry = entryNamed(name);
  if (!entry) {
    const [key, like] = nearestName(name) ?? [];
    throw new LineError(
      key && like ? words.misspelt(name, key, like.path) : words.unknownValue(name),
    );
  }
  const texts = textsOf(name, value, words);
  if (entry.path.length > 1 && texts.some((text) => text.includes('\\')))
    throw new LineError(words.backslash(name));
  return [
    entry,
    entry.kind === 'date' ? texts.map((text) => readDate(dayOf(text)).date ?? text) : texts,
  ];
}

/** `r=Act 5; p=4`, `$r Act 5 $p 4`, or a JSON object. */
export function pairsOf(values: unknown, words: EventMessages): (readonly [string, unknown])[] {
  if (typeof values !== 'string' || values.startsWith('{')) return entriesOf(values, words);
  if (values.startsWith('$')) {
    const glued = GLUED_CODE.exec(values);
    if (glued) throw new LineError(words.gluedCode(glued[0]));
    return values
      .split(/(?:^|\s)\$(?=\w(?:\s|$))/)
      .filter(Boolean)
      .map((pair) => [pair.charAt(0), pair.slice(1)]);
  }
  return values.split(NAME_BEFORE_VALUE).map((pair) => {
    const at = pair.indexOf('=');
    if (at < 0) throw new LineError(words.badValues(values));
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
}

export function changeBy(settings: readonly Setting[]): (field: DataField) => DataField {
  return (stored) => {
    const done = new Set<string>();
    return settings.reduce((field, [{ path }, texts]) => {
      // A name that is given twice repeats its subfield.
      const adds = APPENDED.includes(path) || (texts.length > 0 && done.has(path));
      done.add(path);
      return setPath(field, path, adds ? [...subfieldValues(field, path), ...texts] : texts);
    }, stored);
  };
}

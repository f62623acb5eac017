import type { CopyEvent } from '@signatura/holdings';
import {
  type Entry,
  EVENT_TYPES,
  layoutOfTag,
  readDate,
  setPath,
  splitElements,
  TRANSITIONS,
  tidy,
} from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { distance } from 'fastest-levenshtein';
import { withoutFormatting } from '../numbers/number-finder.ts';
import { type EventMessages, LineError } from './messages.ts';
import { bareName, type Column, columnOf, type EventRow, entriesOf } from './rows.ts';

/** What one line of an event file asks for. */
export interface Order {
  readonly line: number;
  readonly number: string | undefined;
  readonly record: string | undefined;
  /** Which of the record's copies, from 1. */
  readonly copy: string | undefined;
  readonly event: CopyEvent;
  readonly change: (field: DataField) => DataField;
}

type Setting = readonly [entry: Entry, texts: readonly string[]];

/** A note joins those that are there: an event must not wipe a copy's history. */
const APPENDED: readonly string[] = ['n', 'r'];
const NAME_BEFORE_VALUE = /[;|,]\s*(?=[\w\\.]+\s*=)/;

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

function textsOf(name: string, value: unknown, words: EventMessages): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.some((item) => typeof item !== 'string' && typeof item !== 'number')) {
    throw new LineError(words.notText(name));
  }
  return items.map((item) => tidy(String(item))).filter(Boolean);
}

function entryNamed(name: string): Entry | undefined {
  return ENTRIES.get(name.trim().replace(/^(?:99[67])?\$?(?=.)/, ''));
}

/** A column such as `Title` is the librarian's own. One that resembles a name of ours is a slip. */
function isOwnColumn(name: string): boolean {
  const bare = bareName(name);
  const resembles = (known: string): boolean =>
    known.length > 5 && distance(bareName(known), bare) <= 2;
  return !entryNamed(name) && !/^99|^.$|\\/.test(name) && ![...ENTRIES.keys()].some(resembles);
}

function settingOf(name: string, value: unknown, words: EventMessages): Setting {
  const entry = entryNamed(name);
  if (!entry) throw new LineError(words.unknownValue(name));
  const texts = textsOf(name, value, words);
  if (entry.path.length > 1 && texts.some((text) => text.includes('\\')))
    throw new LineError(words.backslash(name));
  return [entry, entry.kind === 'date' ? texts.map((text) => readDate(text).date ?? text) : texts];
}

/** `r=Act 5; p=4`, `$r Act 5 $p 4`, or a JSON object. */
function pairsOf(values: unknown, words: EventMessages): (readonly [string, unknown])[] {
  if (typeof values !== 'string' || values.startsWith('{')) return entriesOf(values, words);
  if (values.startsWith('$')) {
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

function changeBy(settings: readonly Setting[]): Order['change'] {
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

/** The names of the columns that are passed over go into `ignored`. */
export function readOrder(row: EventRow, words: EventMessages, ignored: Set<string>): Order {
  const given = new Map<Column, string | undefined>();
  const settings: Setting[] = [];
  const pairs = row.read();
  for (const [name, value] of pairs) {
    const column = columnOf(name);
    if (!column && (ignored.has(name) || isOwnColumn(name))) ignored.add(name);
    else if (!column) settings.push(settingOf(name, value, words));
    else if (column !== 'values') given.set(column, textsOf(name, value, words)[0]);
    else {
      for (const [key, text] of value ? pairsOf(value, words) : []) {
        if (columnOf(key) === 'to') given.set('to', textsOf(key, text, words)[0]);
        else settings.push(settingOf(key, text, words));
      }
    }
  }
  const typed = given.get('event') ?? '';
  const type = EVENT_TYPES.find((known) =>
    [known, ...Object.values(TRANSITIONS[known].name)].some(
      (name) => bareName(name) === bareName(typed),
    ),
  );
  if (!type) throw new LineError(words.unknownEvent(typed, EVENT_TYPES.join(', ')));
  const [number, record, copy, date = ''] = (['number', 'record', 'copy', 'date'] as const).map(
    (column) => given.get(column),
  );
  if (number === undefined && record === undefined) throw new LineError(words.noCopy);
  const change = changeBy(settings);
  const redirection = subfieldValues(
    change({ tag: '996', indicator1: ' ', indicator2: ' ', subfields: [] }),
    'e',
  );
  const to =
    given.get('to') ??
    splitElements(redirection[0] ?? '').find(({ code }) => code === 'E')?.value ??
    '';
  if (type === 'redirect' && to === '') throw new LineError(words.noTarget);
  if (type !== 'redirect' && given.get('to')) throw new LineError(words.unknownValue('to'));
  if (to.includes('\\')) throw new LineError(words.backslash('to'));
  const edit = (draft: { field: DataField }): void => {
    draft.field = change(draft.field);
  };
  const event = { type, date, to, edit };
  return {
    line: row.line,
    number: number && withoutFormatting(number),
    record,
    copy,
    event,
    change,
  };
}

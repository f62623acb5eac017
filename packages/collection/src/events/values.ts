import { type Entry, readWrittenDate, setPath, tidy } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { entryOf, slotOf } from '../import/columns/values.ts';
import type { EventMessages } from '../messages/index.ts';
import { LineError } from './line-error.ts';
import { entryNamed, nearestName } from './names.ts';
import { entriesOf } from './rows.ts';

/** A call number that was typed as it is shown brings the indicator 2 that shows it so. */
export type Setting = readonly [
  entry: Entry,
  texts: readonly string[],
  indicator?: (old: string) => string,
];

/** A change shows on this what it sets. */
export const BLANK: DataField = { tag: '996', indicator1: ' ', indicator2: ' ', subfields: [] };

/** A note joins those that are there: an event must not wipe a copy's history. */
export const APPENDED: readonly string[] = ['n', 'r'];
const BEFORE_NAME = /[;|,](?=([^;|,=]{1,60})=)/g;
const GLUED_CODE = /(?<=^|\s)\$\w\S+/;

export function textsOf(name: string, value: unknown, words: EventMessages): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.some((item) => typeof item !== 'string' && typeof item !== 'number')) {
    throw new LineError(words.notText(name));
  }
  return items.map((item) => tidy(String(item))).filter(Boolean);
}

/** As it is stored, or as it was typed if that is no date: the lifecycle then says what is wrong. */
export function dayOf(typed: string): string {
  const { date, problem } = readWrittenDate(typed);
  return date ?? (problem === 'ambiguous' ? (typed.split(/,?\s+(?=\d\d?:)/)[0] ?? typed) : typed);
}

/** `801,802` and `801#1,802#2` are two numbers, and `801#1,3` is one for two issues. */
function loanNumbersIn(text: string): string[] {
  return text.split(text.includes('#') ? /\s*,\s*(?=[^\s,#]+#)/ : /\s*,\s*/).filter(Boolean);
}

export function settingOf(name: string, value: unknown, words: EventMessages): Setting {
  const entry = entryNamed(name) ?? entryOf(slotOf(name) ?? '');
  if (!entry) {
    const [key, like] = nearestName(name) ?? [];
    throw new LineError(
      key && like ? words.misspelt(name, key, like.path) : words.unknownValue(name),
    );
  }
  const texts = textsOf(name, value, words);
  if (entry.path.length > 1 && texts.some((text) => text.includes('\\')))
    throw new LineError(words.backslash(name));
  if (entry.path === '9') return [entry, texts.flatMap(loanNumbersIn)];
  return [entry, entry.kind === 'date' ? texts.map(dayOf) : texts];
}

/** A note may hold a separator and `=`, so several words are a name only if they are one of ours. */
function splitPairs(values: string): string[] {
  const cuts = [...values.matchAll(BEFORE_NAME)]
    .filter(([, name = '']) => /^\s*[\w\\.]+\s*$/.test(name) || entryNamed(name))
    .map(({ index }) => index);
  return [-1, ...cuts].map((cut, at) => values.slice(cut + 1, cuts[at]).trimStart());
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
  return splitPairs(values).map((pair) => {
    const at = pair.indexOf('=');
    if (at < 0) throw new LineError(words.badValues(values));
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
}

export function changeBy(settings: readonly Setting[]): (field: DataField) => DataField {
  return (stored) => {
    const done = new Set<string>();
    return settings.reduce((field, [{ path }, texts, indicator]) => {
      // A name that is given twice repeats its subfield.
      const adds = APPENDED.includes(path) || (texts.length > 0 && done.has(path));
      done.add(path);
      const next = setPath(field, path, adds ? [...subfieldValues(field, path), ...texts] : texts);
      return indicator ? { ...next, indicator2: indicator(field.indicator2) } : next;
    }, stored);
  };
}

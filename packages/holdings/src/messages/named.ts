import * as lifecycle from '../lifecycle/transitions.ts';
import { inEveryLanguage, type Translations } from './names.ts';

type Named<Key extends string, T> = Readonly<Record<Key, T & { readonly name: Translations }>>;

function named<Key extends string, T>(
  table: Readonly<Record<Key, T>>,
  topic: 'states' | 'events',
): Named<Key, T> {
  const pairs = Object.entries<T>(table).map(([key, value]) => {
    const name = inEveryLanguage((words) => (words[topic] as Record<string, string>)[key] ?? key);
    return [key, { ...value, name }];
  });
  return Object.fromEntries(pairs) as Named<Key, T>;
}

/** The lifecycle's tables with their names. Prefer `stateName` and `eventName`. */
export const STATES = /* @__PURE__ */ named(lifecycle.STATES, 'states');
export const TRANSITIONS = /* @__PURE__ */ named(lifecycle.TRANSITIONS, 'events');

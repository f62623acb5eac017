import type { EventType } from '@signatura/holdings';
import {
  type Entry,
  entryAt,
  entryName,
  layoutOfTag,
  type WriteOffReason,
} from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { isNoDate } from '../ui/dates.ts';
import type { ChangeRequest } from '../worker/changes.ts';

export type ChangeType = ChangeRequest['type'] | 'remove';

/** What has been typed in the dialog of a change. */
export interface ChangeForm {
  readonly type: ChangeType;
  readonly date: string;
  readonly to: string;
  /** Absent until it is typed in: the next number of the year stands in for it. */
  readonly act?: string;
  readonly reason: WriteOffReason | '';
  /** The paths that have an input, each with its text. */
  readonly values: Readonly<Record<string, string>>;
  readonly onlyEmpty: boolean;
}

/** The events that need nothing but a date. */
export const STATUS_EVENTS = [
  'release',
  'send-to-bindery',
  'start-revision',
  'mark-unavailable',
  'offer-for-exchange',
  'write-off',
  'reinstate',
  'accession',
  'order',
  'cancel-order',
] as const satisfies readonly EventType[];

export function entryOf(path: string): Entry | undefined {
  return entryAt('996', path) ?? entryAt('997', path);
}

export function nameOf(path: string, locale: Locale): string {
  const entry = entryOf(path);
  return entry ? entryName(entry, locale) : path;
}

/** A subfield's own path, or those of its sub-elements. */
export function pathsUnder(path: string): string[] {
  const entry = entryOf(path);
  if (!entry) return [];
  return entry.elements ? [...entry.elements.values()].map((element) => element.path) : [path];
}

/** Every value that a copy can have, but the status, which only an event changes. */
export function allPaths(): string[] {
  const codes = new Set([...layoutOfTag('996').keys(), ...layoutOfTag('997').keys()]);
  return [...codes].filter((code) => code !== 'q').flatMap(pathsUnder);
}

export function isDated(type: ChangeType): boolean {
  return type === 'redirect' || STATUS_EVENTS.some((event) => event === type);
}

export function isToPlace(type: ChangeType): boolean {
  return type === 'move' || type === 'redirect';
}

/** Nothing, while the form lacks what the change needs. */
export function requestOf(form: ChangeForm, ids: Uint32Array): ChangeRequest | undefined {
  const { type, to, onlyEmpty } = form;
  const all = Object.entries(form.values);
  if (type === 'remove') {
    return { ids, type: 'edit', values: Object.fromEntries(all.map(([path]) => [path, null])) };
  }
  if (type === 'write-off' && form.act?.trim() && form.reason === '') return undefined;
  const dates = all.filter(([path]) => entryOf(path)?.kind === 'date').map(([, text]) => text);
  if (dates.some(isNoDate) || (isDated(type) && isNoDate(form.date))) return undefined;
  const typed = all.filter(([, text]) => text !== '');
  if ((type === 'edit' && typed.length === 0) || (isToPlace(type) && to.trim() === ''))
    return undefined;
  return {
    ids,
    type,
    to,
    date: isDated(type) ? form.date.replaceAll('-', '') : '',
    act: form.act?.trim() || undefined,
    reason: form.reason || undefined,
    values: Object.fromEntries(typed),
    // What is filled in for an event's sake must not replace what other copies have.
    onlyEmpty: onlyEmpty || type !== 'edit',
  };
}

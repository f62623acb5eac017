import { createMatcher } from '@signatura/collection/internal';
import { type CopyState, locationOf } from '@signatura/holdings';
import type { Filter, ListedCopy } from './copy-list.ts';
import type { Column } from './copy-words.ts';
import { copiesWithFinding } from './findings.ts';
import type { Session } from './session.ts';

export interface Sort {
  readonly column: Column;
  readonly descending: boolean;
}

export interface Place {
  readonly room: string;
  /** As it is stored, and as it is shown. */
  readonly stored: string;
  readonly name: string;
  readonly count: number;
}

export interface Listing {
  readonly ids: Uint32Array;
  /** What the filters offer, with the counts of the whole file. */
  readonly places: readonly Place[];
  readonly states: readonly (readonly [state: CopyState, count: number])[];
}

/** The locations at which copies are now. */
export function listPlaces({ copies }: Session): Place[] {
  const rooms = new Map<string, { readonly first: ListedCopy; count: number }>();
  for (const copy of copies.all()) {
    const known = rooms.get(copy.room);
    if (known) known.count++;
    else rooms.set(copy.room, { first: copy, count: 1 });
  }
  const places = [...rooms].map(([room, { first, count }]) => {
    return {
      room,
      stored: locationOf(first.copy) ?? '',
      name: copies.words.location(first),
      count,
    };
  });
  return places.sort((a, b) => copies.words.collator.compare(a.name, b.name));
}

/** The ids of the copies that pass the filter, in order. */
export function listCopies(
  session: Session,
  { filter, sort }: { readonly filter: Filter; readonly sort: Sort },
): Listing {
  const { copies, profile } = session;
  const { query = '', room, state, finding } = filter;
  const matches = query.trim() === '' ? undefined : createMatcher(query, profile);
  const flagged = finding && new Set(copiesWithFinding(session, finding.key));
  const passes = (copy: ListedCopy): boolean =>
    (room === undefined || copy.room === room) &&
    (state === undefined || copy.state === state) &&
    (flagged?.has(copy.id) ?? true) &&
    (matches?.(copy) ?? true);
  const states = new Map<CopyState, number>();
  const passed: boolean[] = [];
  for (const copy of copies.all()) {
    states.set(copy.state, (states.get(copy.state) ?? 0) + 1);
    passed[copy.id] = passes(copy);
  }
  const ids = new Uint32Array(copies.sorted(sort.column).filter((id) => passed[id]));
  return {
    ids: sort.descending ? ids.reverse() : ids,
    places: listPlaces(session),
    states: [...states],
  };
}

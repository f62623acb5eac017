import { summarizeRecord } from '@signatura/catalogue';
import type { CollectionCopy } from '@signatura/collection';
import {
  foldWords,
  type OpenCollection,
  type Searchable,
  searchable,
} from '@signatura/collection/internal';
import { type CopyState, locationOf } from '@signatura/holdings';
import { foldCode } from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import { storedIn } from '@signatura/shelfmark/internal';
import { type Column, CopyWords } from './copy-words.ts';

export interface Filter {
  readonly query?: string;
  /** A location's `room`. */
  readonly room?: string | undefined;
  readonly state?: CopyState | undefined;
  /** Only the copies that have a finding of this kind. */
  readonly finding?: { readonly key: string; readonly name: string } | undefined;
}

export interface ListedCopy extends CollectionCopy, Searchable {
  /** What the page knows it by. It holds for as long as the file is open. */
  readonly id: number;
  /** Where it is now, without regard to case and script. */
  readonly room: string;
  readonly shelfKey: string;
}

type Compare = (a: string, b: string) => number;

interface Sorted {
  readonly column: Column;
  readonly ids: number[];
  /** By id. */
  readonly values: string[];
  /** The copies that have changed since the ids were put in order. */
  readonly stale: Set<number>;
}

const byCodes: Compare = (a, b) => (a === b ? 0 : a < b ? -1 : 1);
/** Up to this many changed copies are put in their places one by one, with no sort of the rest. */
const FEW = 50;

/** The collection's copies, each with what searching and sorting need. */
export class CopyList {
  size = 0;
  words: CopyWords;
  /** By id. Undo leaves a hole, which redo fills again. */
  readonly #all: (ListedCopy | undefined)[] = [];
  readonly #idsOfRecord: number[][] = [];
  #sorted: Sorted | undefined;

  constructor(
    private readonly collection: OpenCollection,
    profile: Profile,
  ) {
    this.words = new CopyWords(profile);
  }

  /** Call `take` for every record afterwards. */
  configure(profile: Profile): void {
    this.words = new CopyWords(profile);
    this.#sorted = undefined;
  }

  /** Reads one record's copies from the collection, for the first time or again. */
  take(index: number): void {
    const copies = this.collection.copiesOf(index);
    const ids = this.#idsOfRecord[index] ?? [];
    this.#idsOfRecord[index] = ids;
    while (ids.length < copies.length) ids.push(this.#all.push(undefined) - 1);
    const record = copies[0]?.record;
    const { title, subtitle, volume, author, year } =
      (record && summarizeRecord(record, this.words.profile)) ?? {};
    const recordWords = foldWords([title, subtitle, volume, author].join(' '));
    for (const [at, id] of ids.entries()) {
      const copy = copies[at];
      this.size += Number(copy !== undefined) - Number(this.#all[id] !== undefined);
      this.#all[id] = copy && this.#listed(id, copy, recordWords, year);
      this.#sorted?.stale.add(id);
    }
  }

  get(id: number): ListedCopy | undefined {
    return this.#all[id];
  }

  /** Those of the ids that still name a copy. */
  each(ids: Iterable<number>): ListedCopy[] {
    return [...ids].flatMap((id) => this.#all[id] ?? []);
  }

  /** In the order in which they came into the file. */
  all(): ListedCopy[] {
    return this.#all.filter((copy) => copy !== undefined);
  }

  idsOf(record: number): readonly number[] {
    return this.#idsOfRecord[record]?.filter((id) => this.#all[id]) ?? [];
  }

  /** The ids by a column, and in shelf order where that leaves a tie. */
  sorted(column: Column): readonly number[] {
    if (this.#sorted?.column !== column) {
      this.#sorted = { column, ids: [], values: [], stale: new Set(this.#all.keys()) };
    }
    const { ids, values, stale } = this.#sorted;
    const { collator } = this.words;
    const compare = column === 'title' ? collator.compare : byCodes;
    const order = (a: number, b: number): number =>
      compare(values[a] ?? '', values[b] ?? '') ||
      byCodes(this.#all[a]?.shelfKey ?? '', this.#all[b]?.shelfKey ?? '') ||
      a - b;
    const changed = this.each(stale);
    for (const copy of changed) {
      values[copy.id] = column === 'callNumber' ? '' : this.words.sortValue(column, copy);
    }
    if (stale.size > FEW) {
      ids.length = 0;
      for (const { id } of this.all()) ids.push(id);
      ids.sort(order);
    } else {
      for (const id of stale) if (ids.includes(id)) ids.splice(ids.indexOf(id), 1);
      for (const { id } of changed)
        ids.splice(
          placeIn(ids, (other) => order(other, id) > 0),
          0,
          id,
        );
    }
    stale.clear();
    return ids;
  }

  #listed(
    id: number,
    held: CollectionCopy,
    recordWords: string,
    year: string | undefined,
  ): ListedCopy {
    const { renderer, order, profile } = this.words;
    const { copy, record, place, state } = held;
    const { field, inventoryNumber = '', loanNumbers = [] } = copy;
    const stored = storedIn(field);
    const display = renderer.style(field.indicator2, renderer.languageOf(record)).display(stored);
    const { key, joined, ownWords } = searchable(
      display,
      [inventoryNumber, ...loanNumbers],
      recordWords,
      profile,
    );
    const [room, shelfKey] = [
      foldCode(locationOf(copy) ?? ''),
      order.ofStored(stored, field.indicator2),
    ];
    return {
      id,
      copy,
      record,
      place,
      state,
      room,
      shelfKey,
      key,
      joined,
      ownWords,
      recordWords,
      year,
    };
  }
}

/** The first place in a sorted list at which `isAfter` holds. */
function placeIn(ids: readonly number[], isAfter: (id: number) => boolean): number {
  let [low, high] = [0, ids.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isAfter(ids[middle] ?? 0)) high = middle;
    else low = middle + 1;
  }
  return low;
}

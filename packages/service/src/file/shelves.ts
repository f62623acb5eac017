import type { CollectionCopy, CopyPlace } from '@signatura/collection';
import { inventoryOrder } from '@signatura/collection/internal';
import { type Copy, locationOf } from '@signatura/holdings';
import { foldCode, STATES } from '@signatura/holdings/internal';
import type { Engine } from '../engine.ts';

interface Shelved {
  readonly key: string;
  readonly place: CopyPlace;
}

export interface Neighbours {
  readonly before: readonly CopyPlace[];
  readonly after: readonly CopyPlace[];
}

const roomOf = (copy: Copy): string => foldCode(locationOf(copy) ?? '');

/** The copies that the library holds, in shelf order, by the room where each stands now. */
export class Shelves {
  readonly #rooms = new Map<string, Shelved[]>();

  constructor(readonly engine: Engine) {}

  add({ copy, state, place }: CollectionCopy): void {
    if (!copy.callNumber || !STATES[state].held) return;
    const room = this.#rooms.get(roomOf(copy)) ?? [];
    this.#rooms.set(roomOf(copy), room);
    room.push({ key: this.#keyOf(copy), place });
  }

  /** Call it once, after the last `add`. */
  sort(): void {
    for (const room of this.#rooms.values()) {
      room.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    }
  }

  /** Both lists are in shelf order. A copy that is gone gets those around its empty place. */
  around(copy: Copy, count: number): Neighbours {
    const room = this.#rooms.get(roomOf(copy)) ?? [];
    const key = this.#keyOf(copy);
    let [low, high] = [0, room.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((room[middle] as Shelved).key < key) low = middle + 1;
      else high = middle;
    }
    const next = room[low]?.key === key ? low + 1 : low;
    const places = (from: number, to: number): CopyPlace[] =>
      room.slice(Math.max(from, 0), to).map(({ place }) => place);
    return { before: places(low - count, low), after: places(next, next + count) };
  }

  #keyOf({ callNumber, field, inventoryNumber = '', loanNumbers = [] }: Copy): string {
    // Within a room the location is left out, so that a redirected copy files among its hosts.
    const { engine } = this;
    const key = engine.keyOf({ ...callNumber, sublocation: undefined }, field.indicator2);
    // A space files before every character of a shelf key. The numbers tell twins apart.
    return [key, inventoryOrder(inventoryNumber), ...loanNumbers].join(' ');
  }
}

import { inventoryOrder } from '@signatura/collection/internal';
import type { ActNote } from '@signatura/holdings/internal';
import { numbered } from './deliveries.ts';
import type { Move } from './history.ts';

/** The copies of one act. Those that name none are gathered by their day. */
export interface WriteOff<Item> {
  /** The day on which its first copy went. */
  date: string;
  readonly act: ActNote | undefined;
  readonly items: Item[];
  /** The order of its act's number. */
  readonly first: string;
}

export class WriteOffs<Item> {
  readonly #byKey = new Map<string, WriteOff<Item>>();

  /** A copy with no `item` is not counted, but still keeps its act's place in the numbering. */
  add({ date, act }: Move, item: Item | undefined): void {
    const key = act?.number
      ? `${date.slice(0, 4)}\n${act.year}\n${act.number}`
      : `${date}\n${act?.text ?? ''}`;
    let writeOff = this.#byKey.get(key);
    if (!writeOff) {
      const first = act?.number ? inventoryOrder(act.number) : `\uffff${act?.text ?? ''}`;
      writeOff = { date, act, items: [], first };
      this.#byKey.set(key, writeOff);
    }
    if (date < writeOff.date) writeOff.date = date;
    if (item) writeOff.items.push(item);
  }

  numbered(): [number, WriteOff<Item>][] {
    return numbered([...this.#byKey.values()]);
  }
}

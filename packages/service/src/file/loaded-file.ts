import { setImmediate } from 'node:timers/promises';
import type { Collection } from '@signatura/collection';
import { OpenCollection } from '@signatura/collection/internal';
import type { MarcRecord } from '@signatura/records';
import type { Engine } from '../engine.ts';
import { Shelves } from './shelves.ts';

/** One version of the record file, ready for look-ups. It never changes. */
export interface LoadedFile {
  readonly collection: Pick<Collection, 'find' | 'get' | 'decideLoan'>;
  readonly shelves: Shelves;
  readonly records: number;
  readonly copies: number;
  readonly loadedAt: Date;
}

/** How long loading runs before the waiting requests get their turn. */
const TURN_MS = 10;

export async function loadFile(
  source: AsyncIterable<MarcRecord>,
  engine: Engine,
  stopped: AbortSignal,
): Promise<LoadedFile> {
  const collection = new OpenCollection(engine.profile, { only: 'holdings' });
  const shelves = new Shelves(engine);
  let [records, copies, since] = [0, 0, performance.now()];
  for await (const record of source) {
    collection.add(record);
    for (const copy of collection.copiesOf(records++)) {
      shelves.add(copy);
      copies++;
    }
    if (performance.now() - since < TURN_MS) continue;
    await setImmediate(undefined, { signal: stopped });
    since = performance.now();
  }
  collection.finish();
  shelves.sort();
  return { collection, shelves, records, copies, loadedAt: new Date() };
}

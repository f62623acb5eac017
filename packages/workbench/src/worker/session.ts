import type { ChangeResult, ChangeStep } from '@signatura/collection';
import { OpenCollection, type Rehearsal } from '@signatura/collection/internal';
import { FUNCTIONS } from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import type { Finding } from '@signatura/records';
import { CopyList } from './copy-list.ts';
import { journalStep, withJournal } from './journal.ts';
import { type FileFacts, NEW_FILE, type OpenRequest, readFile } from './read-file.ts';
import type { Task } from './task.ts';

export interface Status {
  /** Goes up whenever an answer may have become stale. */
  readonly revision: number;
  /** Names the records as they are: 0 as opened, and the same number again after undo and redo. */
  readonly state: number;
  readonly records: number;
  readonly copies: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** How many records' 998 the last change has left out of date. */
  readonly staleSummaries: number;
  readonly last?: { readonly kind: 'apply' | 'undo' | 'redo'; readonly copies: number };
}

export interface Changed {
  readonly status: Status;
  /** What the browser must keep, so that the change outlives a crash. */
  readonly step?: Blob;
}

interface Done {
  readonly state: number;
  readonly copies: number;
  readonly refresh: readonly ChangeStep[];
}

/** Every function is measured, whichever the profile names. The page chooses which to list. */
function listedUnder(profile: Profile): Profile {
  return { ...profile, functions: FUNCTIONS };
}

/** The one file that a worker holds. Change it only through `apply`, which also tells the page. */
export class Session {
  profile: Profile = {};
  collection = new OpenCollection({});
  copies = new CopyList(this.collection, {});
  facts: FileFacts = NEW_FILE;
  revision = 0;
  readonly #done: Done[] = [];
  #undone: Done[] = [];
  #configuring: Promise<unknown> = Promise.resolve();

  constructor(private readonly tell: (changed: Changed) => void) {}

  /** The errors that kept records out. A document that lacks them must say so. */
  get losses(): readonly Finding[] {
    return this.collection.source.findings.filter(({ severity }) => severity === 'error');
  }

  get status(): Status {
    const { canUndo, canRedo, records } = this.collection;
    const state = this.#done.at(-1)?.state ?? 0;
    return {
      revision: this.revision,
      state,
      records: records.length,
      copies: this.copies.size,
      canUndo,
      canRedo,
      staleSummaries: this.#done.at(-1)?.refresh.length ?? 0,
    };
  }

  async open(
    request: OpenRequest,
    task: Task,
  ): Promise<{ facts: FileFacts; original: Blob; status: Status }> {
    const { profile, steps } = request;
    const { original, records, source, facts } = await readFile(request, task);
    const all = await withJournal(records, steps);
    const collection = new OpenCollection(profile, listedUnder(profile));
    const copies = new CopyList(collection, profile);
    for (const [index, record] of all.entries()) {
      collection.add(record);
      copies.take(index);
      if (task.isDue)
        await task.pause({ stage: 'checking', share: index / all.length, count: copies.size });
    }
    collection.finish();
    collection.source = source;
    Object.assign(this, { profile, collection, copies, facts });
    return { facts, original, status: this.status };
  }

  /** Checks and words everything again under other settings. What was done can still be undone. */
  configure(profile: Profile, task: Task): Promise<void> {
    const { collection, copies } = this;
    const { length } = collection.records;
    const pause = (done: number): Promise<void> | undefined =>
      task.isDue ? task.pause({ stage: 'checking', share: done / length / 2 }) : undefined;
    const run = async (): Promise<void> => {
      await collection.configure(profile, listedUnder(profile), pause);
      this.profile = profile;
      copies.configure(profile);
      for (let index = 0; index < length; index++) {
        copies.take(index);
        if (task.isDue) await pause(length + index);
      }
      this.revision++;
      this.tell({ status: this.status });
    };
    const finished = this.#configuring.then(run);
    this.#configuring = finished.catch(() => {});
    return finished;
  }

  /** Tries a change with progress, and can be cancelled. `apply` takes what it gives. */
  rehearse(change: readonly ChangeStep[], task: Task): Promise<Rehearsal> {
    return this.collection.rehearse(change, (done) =>
      task.isDue ? task.pause({ stage: 'checking', share: done / change.length }) : undefined,
    );
  }

  apply(change: readonly ChangeStep[] | Rehearsal): ChangeResult {
    const result = 'apply' in change ? change.apply() : this.collection.apply(change);
    if (result.records.length === 0) return result;
    const places = result.effects.flatMap(({ place, subfields }) =>
      place && subfields.length > 0 ? `${place.record} ${place.copy}` : [],
    );
    const done = {
      state: this.revision + 1,
      copies: new Set(places).size,
      refresh: result.refreshSummaries,
    };
    this.#done.push(done);
    this.#undone = [];
    this.#changed('apply', done, result.records);
    return result;
  }

  refreshSummaries(): void {
    this.apply(this.#done.at(-1)?.refresh ?? []);
  }

  undo(): void {
    const done = this.#done.pop();
    if (!done) return;
    this.#undone.push(done);
    this.#changed('undo', done, this.collection.undo());
  }

  redo(): void {
    const done = this.#undone.pop();
    if (!done) return;
    this.#done.push(done);
    this.#changed('redo', done, this.collection.redo());
  }

  #changed(kind: 'apply' | 'undo' | 'redo', { copies }: Done, indexes: readonly number[]): void {
    for (const index of indexes) this.copies.take(index);
    this.revision++;
    const step = journalStep(this.collection.records, indexes);
    this.tell({ status: { ...this.status, last: { kind, copies } }, step });
  }
}

import type { Patches } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { enablePatches, Immer, type Patch } from 'immer';
import type { Revision } from './store.ts';

/** Some records by their indexes. To immer a record is one value, so it comes back with its bytes. */
type Slice = Record<string, MarcRecord | undefined>;

/** The changes that can be undone and redone, as immer's patches on the list of records. */
export class History {
  readonly #immer = new Immer({ autoFreeze: false });
  readonly #past: Patches[] = [];
  readonly #future: Patches[] = [];

  constructor(private readonly records: readonly MarcRecord[]) {
    enablePatches();
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Takes a revision that is about to be made. */
  add(revision: Revision): void {
    const [, patches, inversePatches] = this.#immer.produceWithPatches(
      this.#slice([...revision.keys()]),
      (draft: Slice) => void Object.assign(draft, Object.fromEntries(revision)),
    );
    this.#past.push({ patches, inversePatches });
    this.#future.length = 0;
  }

  /** The revision that takes the last change back. */
  undo(): Revision {
    const last = this.#past.pop();
    if (last) this.#future.push(last);
    return this.#revisionBy(last?.inversePatches ?? []);
  }

  redo(): Revision {
    const next = this.#future.pop();
    if (next) this.#past.push(next);
    return this.#revisionBy(next?.patches ?? []);
  }

  /** Only the touched records, since immer would copy a whole list for each change. */
  #slice(indexes: readonly number[]): Slice {
    return Object.fromEntries(indexes.map((index) => [index, this.records[index]]));
  }

  #revisionBy(patches: readonly Patch[]): Revision {
    const indexes = patches.map(({ path }) => Number(path[0])).sort((a, b) => a - b);
    const slice = this.#immer.applyPatches(this.#slice(indexes), patches);
    return new Map(indexes.map((index) => [index, slice[index]]));
  }
}

import { setMany } from 'idb-keyval';
import type { Source } from '../file/source.ts';
import { type DraftHead, type DraftKey, draftStore, removeDraft } from './drafts.ts';

export type StoreTrouble = 'full' | 'blocked';

/** Keeps one open file's unsaved work in the browser: the file as opened, and each change since. */
export class Draft {
  readonly kept: Record<string, unknown>;
  head: DraftHead;
  trouble: StoreTrouble | undefined;
  /** Called when `trouble` or `head` has changed. */
  onChange: () => void = () => {};
  /** What the store does not have yet, by key. It all goes in at once or not at all. */
  readonly #waiting = new Map<string, [DraftKey, unknown]>();
  #steps: number;
  #writing: Promise<void> = Promise.resolve();

  constructor({ file, handle, encoding, profile, isNew, recovered }: Source, original: Blob) {
    this.head = recovered?.head ?? {
      id: crypto.getRandomValues(new Uint32Array(2)).join('-'),
      name: file.name,
      changedAt: Date.now(),
      hasChanges: false,
      wasDownloaded: false,
      hasKept: false,
      lastModified: file.lastModified,
      ...{ handle, encoding, profile, isNew },
    };
    this.kept = { ...recovered?.kept };
    this.#steps = recovered?.steps.length ?? 0;
    // It waits for the first change, so a file that is only looked at is never stored.
    if (!recovered) this.#put([this.head.id, 'original'], original);
  }

  addStep(step: Blob, hasChanges: boolean): void {
    this.#put([this.head.id, 'step', this.#steps++], step);
    this.update({ hasChanges, wasDownloaded: false });
  }

  keep(name: string, value: unknown): void {
    this.kept[name] = value;
    this.#put([this.head.id, 'kept', name], value);
    this.update({ hasKept: Object.values(this.kept).some((one) => one !== undefined) });
  }

  update(part: Partial<DraftHead>): void {
    const before = this.head;
    this.head = { ...before, ...part, changedAt: Date.now() };
    this.#put([this.head.id, 'head'], this.head);
    this.#writing = this.#writing.then(() => this.#write());
    if (before.hasKept !== this.head.hasKept) this.onChange();
  }

  async remove(): Promise<void> {
    await this.#writing;
    // A store that cannot be reached has nothing to remove.
    await removeDraft(this.head.id).catch(() => {});
  }

  #put(key: DraftKey, value: unknown): void {
    this.#waiting.set(key.join(' '), [key, value]);
  }

  async #write(): Promise<void> {
    const batch = [...this.#waiting];
    if (batch.length === 0) return;
    const before = this.trouble;
    try {
      await setMany(
        batch.map(([, entry]) => entry),
        draftStore(),
      );
      for (const [key, entry] of batch)
        if (this.#waiting.get(key) === entry) this.#waiting.delete(key);
      this.trouble = undefined;
    } catch (error) {
      this.trouble = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
    if (this.trouble !== before) this.onChange();
  }
}

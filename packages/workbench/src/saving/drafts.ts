import type { Profile } from '@signatura/profile';
import { createStore, delMany, entries, get, keys, type UseStore } from 'idb-keyval';

/** What the browser's store knows of one piece of unsaved work, besides the data. */
export interface DraftHead {
  readonly id: string;
  readonly name: string;
  readonly changedAt: number;
  /** Whether the records differ from the file that was opened or last written. */
  readonly hasChanges: boolean;
  /** Whether those records were downloaded. The page cannot know that they reached the disk. */
  readonly wasDownloaded: boolean;
  readonly hasKept: boolean;
  readonly handle?: FileSystemFileHandle | undefined;
  /** When the file on the disk was last changed, as far as the page knows. */
  readonly lastModified: number;
  readonly encoding?: string | undefined;
  readonly profile?: Profile | undefined;
  readonly isNew?: boolean | undefined;
}

/** A draft as it comes back from the store. */
export interface Recovered {
  readonly head: DraftHead;
  /** The file as it was opened. */
  readonly original: Blob;
  /** The worker's journal, oldest first. */
  readonly steps: readonly Blob[];
  readonly kept: Readonly<Record<string, unknown>>;
}

/** Each draft has keys of its own, so two tabs never write to the same one. */
export type DraftKey =
  | [id: string, part: 'head' | 'original']
  | [id: string, part: 'step', number: number]
  | [id: string, part: 'kept', name: string];

let opened: UseStore | undefined;

export function draftStore(): UseStore {
  opened ??= createStore('signatura', 'drafts');
  return opened;
}

/**
 * The newest first. Drafts whose work reached the disk are removed on the way, and so are those
 * that were downloaded, but for the last.
 */
export async function listDrafts(inUse: ReadonlySet<string>): Promise<DraftHead[]> {
  const stored = (await keys<DraftKey>(draftStore())).filter(([, part]) => part === 'head');
  const found = await Promise.all(stored.map((key) => get<DraftHead>(key, draftStore())));
  const heads = found.flatMap((head) => head ?? []).sort((a, b) => b.changedAt - a.changedAt);
  const lastDownloaded = heads.find(({ wasDownloaded }) => wasDownloaded);
  const isDone = (head: DraftHead): boolean =>
    !head.hasKept && (!head.hasChanges || (head.wasDownloaded && head !== lastDownloaded));
  for (const head of heads) if (isDone(head) && !inUse.has(head.id)) await removeDraft(head.id);
  return heads.filter((head) => !isDone(head));
}

export async function readDraft(head: DraftHead): Promise<Recovered> {
  const all = await entries<DraftKey, unknown>(draftStore());
  const part = (name: DraftKey[1]): [DraftKey, unknown][] =>
    all.filter(([[id, kind]]) => id === head.id && kind === name);
  const original = part('original')[0]?.[1];
  if (!(original instanceof Blob)) throw new DOMException('The draft is gone.', 'NotFoundError');
  return {
    head: part('head')[0]?.[1] as DraftHead,
    original,
    steps: part('step').map(([, step]) => step as Blob),
    kept: Object.fromEntries(part('kept').map(([key, value]) => [key[2], value])),
  };
}

export async function removeDraft(id: string): Promise<void> {
  const own = (await keys<DraftKey>(draftStore())).filter(([owner]) => owner === id);
  await delMany(own, draftStore());
}

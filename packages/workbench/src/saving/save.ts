import { downloadName } from '../file/source.ts';
import type { Watcher, WorkerClient } from '../worker/client.ts';
import type { Written } from '../worker/save.ts';
import { download, hasChanged, wasCancelled, writeTo } from './disk.ts';
import type { Draft } from './draft.ts';

export interface SaveOptions {
  /** Leaves the original alone, and downloads the records under a name with this word in it. */
  readonly copyNamed?: string | undefined;
  readonly inUtf8?: boolean;
}

export type SaveOutcome =
  | { readonly kind: 'written' | 'downloaded'; readonly name: string; readonly state: number }
  | { readonly kind: 'changed-on-disk' | 'cancelled' }
  | { readonly kind: 'refused'; readonly findings: Written['findings'] };

async function mayWrite(handle: FileSystemFileHandle): Promise<boolean> {
  const answer = await handle.requestPermission?.({ mode: 'readwrite' });
  return answer === undefined || answer === 'granted';
}

/** Where to write a file that has no place yet. With no answer, it is downloaded. */
async function askWhere(name: string): Promise<FileSystemFileHandle | 'cancelled' | undefined> {
  try {
    return await window.showSaveFilePicker?.({ suggestedName: name });
  } catch (error) {
    return wasCancelled(error) ? 'cancelled' : undefined;
  }
}

/** Writes the records to their file where the browser can, and downloads them where it cannot. */
export async function save(
  worker: WorkerClient,
  draft: Draft,
  { copyNamed, inUtf8 = false }: SaveOptions,
  watcher: Watcher,
): Promise<SaveOutcome> {
  const { name, handle, lastModified } = draft.head;
  // The browser asks for leave only just after a click, so this comes before the long work.
  const own = !copyNamed && handle && (await mayWrite(handle)) ? handle : undefined;
  const { file, state, findings } = await worker.ask('save', { inUtf8 }, watcher);
  if (!file) return { kind: 'refused', findings };
  if (own && (await hasChanged(own, lastModified))) return { kind: 'changed-on-disk' };
  // The dialog empties the file that is chosen in it, so the bytes must be ready first.
  const target = own ?? (copyNamed || handle ? undefined : await askWhere(name));
  if (target === 'cancelled') return { kind: 'cancelled' };
  if (!target) {
    const copy = copyNamed ? downloadName(name, copyNamed) : name;
    download(file, copy);
    return { kind: 'downloaded', name: copy, state };
  }
  const written = await writeTo(target, file);
  draft.update({ handle: target, name: written.name, lastModified: written.lastModified });
  return { kind: 'written', name: written.name, state };
}

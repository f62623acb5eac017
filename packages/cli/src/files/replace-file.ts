import type { Stats } from 'node:fs';
import { type FileHandle, open, rename, rm, stat, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { holdingSignals } from '../run/interruption.ts';

const BLOCK = 1 << 20;

/** How a system says that a file may not be made, given away or renamed over. */
const REFUSALS: ReadonlySet<string> = new Set([
  'EACCES',
  'EPERM',
  'EROFS',
  'EBUSY',
  'EINVAL',
  'ENOTSUP',
  'ENOSYS',
]);

export function isRefusal(error: unknown): boolean {
  return REFUSALS.has((error as NodeJS.ErrnoException).code ?? '');
}

function temporaryIn(folder: string): string {
  return join(folder, `.signatura-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Opens a file that has no name, so that the system removes it however the process ends. */
export function openDraft(folder: string): Promise<FileHandle> {
  return holdingSignals(async () => {
    const path = temporaryIn(folder);
    const draft = await open(path, 'wx+', 0o600);
    await unlink(path);
    return draft;
  });
}

/** Copies the bytes from `start` up to `end` to the same place in another file. */
async function copy(
  from: FileHandle,
  to: FileHandle,
  [start, end]: readonly [number, number],
  stopped?: AbortSignal,
): Promise<void> {
  const block = Buffer.allocUnsafe(BLOCK);
  for (let at = start; at < end; ) {
    stopped?.throwIfAborted();
    const { bytesRead } = await from.read(block, 0, Math.min(BLOCK, end - at), at);
    if (bytesRead === 0) throw new Error('The draft of the output ended early.');
    at += (await to.write(block, 0, bytesRead, at)).bytesWritten;
  }
}

async function takeAfter(file: FileHandle, old: Stats): Promise<void> {
  const { uid, gid, mode } = await file.stat();
  if (uid !== old.uid || gid !== old.gid) await file.chown(old.uid, old.gid);
  // After the owner, whose change clears some of these bits.
  if (mode !== old.mode) await file.chmod(old.mode & 0o7777);
}

/** Resolves when `file` is on the disk, or rejects as soon as the run is stopped. */
function synced(file: FileHandle, stopped: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    stopped.throwIfAborted();
    stopped.addEventListener('abort', () => reject(stopped.reason));
    file.sync().then(resolve, reject);
  });
}

interface RenameSteps {
  /** Gives the new file the owner and mode of the old one. Absent when there is no old file. */
  readonly prepare?: (file: FileHandle) => Promise<void>;
  /** Runs just before the rename, and throws to keep the old file. */
  readonly confirm?: () => void;
}

/** Makes a new file beside the old and renames it, so that even a power cut leaves one whole. */
export function renameOver(
  target: string,
  draft: FileHandle,
  { prepare, confirm }: RenameSteps,
): Promise<void> {
  return holdingSignals(async (stopped) => {
    const path = temporaryIn(dirname(target));
    const file = await open(path, 'wx', prepare ? 0o600 : 0o666);
    try {
      await prepare?.(file);
      await copy(draft, file, [0, (await draft.stat()).size], stopped);
      await synced(file, stopped);
      await file.close();
      confirm?.();
      await rename(path, target);
    } catch (error) {
      await rm(path, { force: true });
      // Closing would wait for the disk, and a stopped process closes its files anyway.
      if (!stopped.aborted) await file.close();
      throw error;
    }
  });
}

/** Writes into the old file itself, which keeps its owner and all its names. */
async function overwrite(target: string, draft: FileHandle): Promise<void> {
  const file = await open(target, 'r+');
  try {
    const [{ size: before }, { size: after }] = await Promise.all([file.stat(), draft.stat()]);
    await holdingSignals(async (stopped) => {
      // The file grows first, so that a full disk is met while every old byte still stands.
      await copy(draft, file, [before, after], stopped).catch(async (error: unknown) => {
        await file.truncate(before);
        throw error;
      });
      await copy(draft, file, [0, Math.min(before, after)]);
      await file.truncate(after);
    });
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Gives `target` the draft's bytes, and keeps its owner, group, mode and hard links. */
export async function replaceFile(target: string, draft: FileHandle): Promise<void> {
  const old = await stat(target).catch(() => undefined);
  if (old && old.nlink > 1) return overwrite(target, draft);
  try {
    await renameOver(target, draft, old ? { prepare: (file) => takeAfter(file, old) } : {});
  } catch (error) {
    if (!old || !isRefusal(error)) throw error;
    await overwrite(target, draft);
  }
}

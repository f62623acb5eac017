import { type Stats, statSync } from 'node:fs';
import { type FileHandle, stat } from 'node:fs/promises';
import { Failure, type Wording } from '../run/failure.ts';
import { isRefusal, renameOver } from './replace-file.ts';

/** Differs after the file has been written to, replaced or removed. */
export function versionOf(file: string): string | undefined {
  const found = statSync(file, { bigint: true, throwIfNoEntry: false });
  return found && [found.dev, found.ino, found.size, found.mtimeNs, found.ctimeNs].join();
}

function ignoreRefusal(error: unknown): void {
  if (!isRefusal(error)) throw error;
}

/** Gives `file` as much of the old file's owner, group and mode as the system allows. */
async function inherit(file: FileHandle, old: Stats): Promise<void> {
  // Only root may give a file away, but its owner may choose among their own groups.
  await file.chown(-1, old.gid).catch(ignoreRefusal);
  await file.chown(old.uid, -1).catch(ignoreRefusal);
  const { uid, gid } = await file.stat();
  let mode = old.mode & (uid === old.uid && gid === old.gid ? 0o7777 : 0o777);
  // Another group gets only the rights that everyone had.
  if (gid !== old.gid) mode = (mode & 0o707) | ((mode & 0o7) << 3);
  await file.chmod(mode).catch(ignoreRefusal);
}

/**
 * An input that `-o` names. It may be the only copy of its records, so it is never written into:
 * a new file is renamed over it, or it stays. Make this before the first byte is read.
 */
export class ReplacedInput {
  readonly #version: string | undefined;

  constructor(
    readonly file: string,
    readonly warn: (warning: Wording) => void,
  ) {
    this.#version = versionOf(file);
  }

  /** `target` is where the file's symbolic links lead. */
  async replace(target: string, draft: FileHandle): Promise<void> {
    const { file } = this;
    const confirm = (): void => {
      if (versionOf(file) === this.#version) return;
      throw new Failure(({ replacing }) => replacing.changed(file));
    };
    confirm();
    const old = await stat(target);
    const prepare = (made: FileHandle): Promise<void> => inherit(made, old);
    await renameOver(target, draft, { prepare, confirm }).catch((error: NodeJS.ErrnoException) => {
      if (!isRefusal(error)) throw error;
      throw new Failure(({ replacing }) => replacing.noRename(file, String(error.code)));
    });
    const { uid, gid } = await stat(target);
    if (old.nlink > 1) this.warn(({ replacing }) => replacing.lostLinks(file));
    if (uid !== old.uid || gid !== old.gid) this.warn(({ replacing }) => replacing.lostOwner(file));
  }
}

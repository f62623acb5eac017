import { fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** As many as Linux follows before it calls them a loop. */
const MOST_LINKS = 40;

/** Where a write to `file` lands, through every symbolic link. Nothing need be there yet. */
export function destinationOf(file: string): string {
  let path = file;
  for (let links = 0; links < MOST_LINKS && !path.endsWith(sep); links++) {
    const folder = realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const next = readlinkSync(path);
    // `join` would cancel a `..` against a folder that may itself be a link.
    path = isAbsolute(next) ? next : `${folder}${sep}${next}`;
  }
  return realpathSync.native(path);
}

function identityOf(file: string | number): string | undefined {
  try {
    const found = typeof file === 'number' ? fstatSync(file) : statSync(file);
    // Writing to a device or a pipe replaces nothing.
    return found.isFile() ? `${found.dev}:${found.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Whether two paths or descriptors lead to one stored file, by whatever link or spelling. */
export function isSameFile(one: string | number, other: string | number): boolean {
  const identity = identityOf(one);
  return identity !== undefined && identity === identityOf(other);
}

/** The same for two paths, neither of which need exist yet. */
export function isSameDestination(one: string, other: string): boolean {
  try {
    return isSameFile(one, other) || destinationOf(one) === destinationOf(other);
  } catch {
    // A path that leads nowhere is reported when it is opened.
    return false;
  }
}

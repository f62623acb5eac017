import { fstatSync, statSync } from 'node:fs';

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

/** The command could not run: exit 2, with this message and no stack trace. */
export class Failure extends Error {}

/** Whoever read our output has gone (`| head`). That is no error. */
export class ClosedPipe extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  ELOOP: 'its symbolic links lead in a circle',
  ENAMETOOLONG: 'its name is too long',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
};

/** Puts an error of the file system into words. Any other error passes through. */
export function fileFailure(error: unknown, action: 'read' | 'write', name: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return new ClosedPipe();
  if (!code || !syscall) return error;
  return new Failure(`Cannot ${action} ${name}: ${CAUSES[code] ?? message}.`);
}

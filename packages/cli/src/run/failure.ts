import { en, type Messages, type SystemError } from '../messages/en.ts';

/** A message whose language is chosen where it is shown. */
export type Wording = (words: Messages) => string;

/** The command could not run: exit 2, with this message and no stack trace. */
export class Failure extends Error {
  readonly wording: Wording;

  /** An error in the command line is plain text, because it is in English only. */
  constructor(message: string | Wording) {
    const wording = typeof message === 'string' ? (): string => message : message;
    super(wording(en));
    this.wording = wording;
  }
}

/** Whoever read our output has gone (`| head`). That is no error. */
export class ClosedPipe extends Error {}

/** Puts an error of the file system into words. Any other error passes through. */
export function fileFailure(error: unknown, action: 'read' | 'write', name: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return new ClosedPipe();
  if (!code || !syscall) return error;
  return new Failure(({ files }) =>
    files[action](name, files.causes[code as SystemError] ?? message),
  );
}

import { decodeTextStream } from '@signatura/records/internal';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';
import { ENCODING_FLAGS, type InputRole } from './decoding-doubts.ts';

/** A text file in pieces that end where a line ends, whatever its encoding. */
export async function* textPieces(
  job: Job,
  file: string | undefined,
  encoding: string | undefined,
  role: InputRole = 'main',
): AsyncGenerator<string> {
  let unreadable = false;
  const pieces = decodeTextStream(job.bytes(file, role), {
    encoding,
    locale: job.locale,
    flag: ENCODING_FLAGS[role],
    onFinding(finding) {
      unreadable ||= finding.severity === 'error';
      job.doubts.note(finding, job.nameOf(file), role);
      job.report(finding, job.nameOf(file));
    },
  });
  let rest = '';
  for await (const piece of pieces) {
    const end = piece.lastIndexOf('\n') + 1;
    if (end > 0) yield rest + piece.slice(0, end);
    rest = end > 0 ? piece.slice(end) : rest + piece;
  }
  if (unreadable) throw new Failure('');
  if (rest !== '') yield rest;
}

/** A whole side file: events, scans, a list of numbers. */
export async function readText(job: Job, file: string, encoding?: string): Promise<string> {
  let text = '';
  for await (const piece of textPieces(job, file, encoding, 'side')) text += piece;
  return text;
}

// Bytes that the parser passes over.
import type { Reporter } from '../reporter.ts';
import { filler } from './faults.ts';
import { RECORD_END } from './layout.ts';
import { startsRecord } from './recover.ts';

/** The longest that a leader and its directory can be. */
const LOOKAHEAD = 100_000;

/** Reports filler once for a file, and only if a record follows: a final line end is no fault. */
export class FillerNotice {
  private first: number | 'reported' | undefined;

  constructor(private readonly reporter: Reporter) {}

  meet(byte: number): void {
    this.first ??= byte;
  }

  beforeRecord(): void {
    if (typeof this.first !== 'number') return;
    this.reporter.file('warning', filler(this.first));
    this.first = 'reported';
  }
}

/** Where to go on after a record that is too long. Enough is kept to recognise the next leader. */
export function skipEndless(bytes: Uint8Array, from: number): { next: number; isOver: boolean } {
  const terminator = bytes.indexOf(RECORD_END, from);
  if (terminator < 0) return { next: Math.max(from, bytes.length - LOOKAHEAD), isOver: false };
  for (let at = Math.max(from, terminator - LOOKAHEAD); at < terminator; at++) {
    if (startsRecord(bytes, at)) return { next: at, isOver: true };
  }
  return { next: terminator + 1, isOver: true };
}

import { LIMITS } from '../format.ts';
import type { Fault } from '../reporter.ts';
import type { Span } from '../source/tape.ts';
import { takenAsContinuation } from './faults.ts';
import { hasSubfields } from './field-line.ts';
import * as kinds from './line-kinds.ts';

/** A field whose text may go on in the next line. */
export interface FieldLine {
  /** Its first line, and all its lines joined. */
  readonly opening: string;
  text: string;
  readonly line: number;
  readonly indent: number;
  readonly span: Span;
  /** One of its further lines may be a field of its own. */
  doubt?: Fault;
}

/** Whether a line goes on with the field above it. */
export function continues(
  pending: FieldLine,
  text: string,
  isIndented: boolean,
  heading: kinds.Heading | undefined,
  isInRecord: boolean,
): boolean {
  if (!isIndented && !kinds.BEGINS_WITH_CODE.test(text)) return false;
  if (!isInRecord && !hasSubfields(pending.opening)) return false;
  if (kinds.BEGINS_WITH_CODE.test(text)) return true;
  // A wrapped value may begin with the word LEADER, but hardly with an ID or a whole leader.
  if (heading && ('id' in heading || heading.isBare)) return false;
  return isIndented && !kinds.SURELY_A_FIELD.test(text);
}

export function extend(pending: FieldLine, text: string, line: number): void {
  if (pending.text.length > LIMITS.line) return;
  if (kinds.PERHAPS_A_FIELD.test(text)) pending.doubt ??= takenAsContinuation(line, text);
  const isWide = kinds.BEGINS_WITH_CODE.test(text) && !pending.opening.startsWith('=');
  pending.text += (isWide ? '  ' : ' ') + text;
}

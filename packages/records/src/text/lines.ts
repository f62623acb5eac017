import { LIMITS } from '../format.ts';
import type { Span } from '../source/tape.ts';
import { detached } from '../strings.ts';

/** CR CR LF is what a CRLF file becomes when it is converted for Windows once more. */
const LINE_END = /(\r{0,2}\n\r?|\r)/;

/**
 * Unicode's other line ends. Values may hold them, so they count only after one has stood before a
 * field.
 */
const RARE_ENDS = ['\u0085', '\u2028', '\u2029'];
const RARE_END = /[\u0085\u2028\u2029]/g;
const RARE_END_THEN_FIELD =
  /[\u0085\u2028\u2029]{1,8}(?:\d{3}[ \t#□\\_\d]{2,6}(?:\$\w|\[\w\])|00\d[ \t]|=\w{3} {2}|LDR[ \t]|ID ?= ?\d)/;
const LONGEST_MATCH = 20;

export interface Line extends Span {
  readonly text: string;
}

/**
 * Cuts text into lines. An overlong line is cut a little past the limit, so the parser still sees
 * that it is too long.
 */
export class LineSplitter {
  private rest = '';
  /** The last characters of a piece, held back since they may be the start of a line end. */
  private held = '';
  private isAfterLineFeed = false;
  private hasRareEnds = false;
  /** Where the unfinished line starts in the file, and how far the file has been split. */
  private start = 0;
  private offset = 0;

  push(piece: string): Line[] {
    const text = this.withUsualEnds(this.held + piece);
    const tail = text.slice(-LONGEST_MATCH);
    this.held = /[\u0085\u2028\u2029][^\n]*$|\r{0,2}$/.exec(tail)?.[0] ?? '';
    return this.split(text.slice(0, text.length - this.held.length));
  }

  /** The place in the file, unless a line has been begun. */
  get lineStart(): number | undefined {
    return this.rest === '' && this.held === '' ? this.offset : undefined;
  }

  /** Passes over whole lines that the caller has taken, the last of which ends in a line feed. */
  skip(length: number): void {
    this.offset += length;
    this.start = this.offset;
    this.isAfterLineFeed = true;
  }

  end(): Line[] {
    return [...this.split(this.held), { text: this.rest, start: this.start, end: this.offset }];
  }

  private withUsualEnds(text: string): string {
    if (!RARE_ENDS.some((end) => text.includes(end))) return text;
    const first = this.hasRareEnds ? 0 : text.search(RARE_END_THEN_FIELD);
    if (first < 0) return text;
    this.hasRareEnds = true;
    return text.slice(0, first) + text.slice(first).replace(RARE_END, '\n');
  }

  private split(piece: string): Line[] {
    if (piece === '') return [];
    const text = this.isAfterLineFeed && piece.startsWith('\r') ? piece.slice(1) : piece;
    this.isAfterLineFeed = piece.endsWith('\n');
    if (text.length < piece.length) this.start = ++this.offset;
    const hasReturns = text.includes('\r');
    // Split by a pattern, every other part is a line end.
    const parts = text.split(hasReturns ? LINE_END : '\n');
    const lines: Line[] = [];
    for (let index = 0; index < parts.length; index += hasReturns ? 2 : 1) {
      const part = parts[index] ?? '';
      if (this.rest.length <= LIMITS.line) this.rest += part;
      this.offset += part.length;
      if (index === parts.length - 1) break;
      lines.push({ text: detached(this.rest), start: this.start, end: this.offset });
      this.offset += hasReturns ? (parts[index + 1]?.length ?? 0) : 1;
      this.start = this.offset;
      this.rest = '';
    }
    return lines;
  }
}

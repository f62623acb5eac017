import { LIMITS } from '../format.ts';
import { detached } from '../strings.ts';

/** CR CR LF is what a CRLF file becomes when it is converted for Windows once more. */
const LINE_END = /\r{0,2}\n\r?|\r/;

/** Values hold these too, as double-encoded text does. They end lines once one precedes a field. */
const RARE_ENDS = ['\u0085', '\u2028', '\u2029'];
const RARE_END = /[\u0085\u2028\u2029]/g;
const RARE_END_THEN_FIELD =
  /[\u0085\u2028\u2029]{1,8}(?:\d{3}[ \t#□\\_\d]{2,6}(?:\$\w|\[\w\])|00\d[ \t]|=\w{3} {2}|LDR[ \t]|ID ?= ?\d)/;
const LONGEST_MATCH = 20;

/** Cuts text into lines. A line past the limit is cut just beyond it, so that it can be told. */
export class LineSplitter {
  private rest = '';
  /** The end of a piece, when only the next can tell what it is. */
  private held = '';
  private isAfterLineFeed = false;
  private hasRareEnds = false;

  push(piece: string): string[] {
    const text = this.withUsualEnds(this.held + piece);
    const tail = text.slice(-LONGEST_MATCH);
    this.held = /[\u0085\u2028\u2029][^\n]*$|\r{0,2}$/.exec(tail)?.[0] ?? '';
    return this.split(text.slice(0, text.length - this.held.length));
  }

  end(): string[] {
    return [...this.split(this.held), this.rest];
  }

  private withUsualEnds(text: string): string {
    if (!RARE_ENDS.some((end) => text.includes(end))) return text;
    const first = this.hasRareEnds ? 0 : text.search(RARE_END_THEN_FIELD);
    if (first < 0) return text;
    this.hasRareEnds = true;
    return text.slice(0, first) + text.slice(first).replace(RARE_END, '\n');
  }

  private split(piece: string): string[] {
    if (piece === '') return [];
    const text = this.isAfterLineFeed && piece.startsWith('\r') ? piece.slice(1) : piece;
    this.isAfterLineFeed = piece.endsWith('\n');
    const lines = text.split(text.includes('\r') ? LINE_END : '\n');
    lines[0] = this.rest.length > LIMITS.line ? this.rest : this.rest + lines[0];
    this.rest = lines.pop() ?? '';
    return lines.map(detached);
  }
}

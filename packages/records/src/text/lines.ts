import { LIMITS } from '../format.ts';
import { detached } from '../strings.ts';

/** CR CR LF is what a CRLF file becomes when it is converted for Windows once more. */
const LINE_END = /\r{0,2}\n|\r/;

/** Cuts text into lines. A line past the limit is cut just beyond it, so that it can be told. */
export class LineSplitter {
  private rest = '';
  /** Carriage returns at the end of a piece, which a line feed may yet join. */
  private returns = '';

  push(piece: string): string[] {
    const text = this.returns + piece;
    this.returns = /\r{0,2}$/.exec(text.slice(-2))?.[0] ?? '';
    return this.split(text.slice(0, text.length - this.returns.length));
  }

  end(): string[] {
    return [...this.split(this.returns), this.rest];
  }

  private split(text: string): string[] {
    const lines = text.split(text.includes('\r') ? LINE_END : '\n');
    lines[0] = this.rest.length > LIMITS.line ? this.rest : this.rest + lines[0];
    this.rest = lines.pop() ?? '';
    return lines.map(detached);
  }
}

import { LIMITS } from '../format.ts';
import type { XmlTokenizer } from './tokenizer.ts';

/** Text is held back this long for the end of a record, so that the record can be taken whole. */
const MOST_HELD = 262_144;
const RECORD_TAG_END = 'record>';

/** Hands text to the tokenizer in pieces that end where a record ends. */
export class Feeder {
  private held = '';

  constructor(private readonly tokenizer: XmlTokenizer) {}

  push(piece: string): void {
    // Only the record that spans two pieces is copied; the rest are read where they stand.
    const first = piece.indexOf(RECORD_TAG_END);
    const start = first + RECORD_TAG_END.length;
    const lastEndTag = piece.lastIndexOf('</', piece.lastIndexOf(RECORD_TAG_END));
    const cut = lastEndTag > start ? piece.indexOf('>', lastEndTag) + 1 : start;
    if (first >= 0 && this.tokenizer.waiting < MOST_HELD) {
      this.tokenizer.write(this.held + piece.slice(0, start), false);
      this.tokenizer.write(piece.slice(start, cut), false);
      this.held = piece.slice(cut);
    } else {
      this.held += piece;
      // While one long token is awaited, it is searched again less often.
      if (this.held.length < Math.max(MOST_HELD, Math.min(this.tokenizer.waiting, LIMITS.line)))
        return;
      this.tokenizer.write(this.held, false);
      this.held = '';
    }
  }

  end(): void {
    this.tokenizer.write(this.held, true);
  }
}

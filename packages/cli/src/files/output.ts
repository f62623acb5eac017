import { Utf8Buffer } from '../printing/utf8-buffer.ts';

/** Takes a piece, and resolves when there is room for more. */
export type Sink = (piece: Uint8Array | string) => Promise<void>;

const LARGE_PIECE = 1 << 16;

/** Gathers small writes into large ones, and waits for a slow reader. */
export class Output {
  #buffer = new Utf8Buffer(LARGE_PIECE * 2);

  constructor(readonly sink: Sink) {}

  /** Costs no promise. Call `drain` now and then, such as after each batch of records. */
  add(text: string): void {
    this.#buffer.add(text);
  }

  async drain(): Promise<void> {
    if (this.#buffer.length >= LARGE_PIECE) await this.flush();
  }

  async write(piece: Uint8Array | string): Promise<void> {
    if (typeof piece === 'string') {
      this.add(piece);
      return this.drain();
    }
    await this.flush();
    await this.sink(piece);
  }

  /** Waits only when the buffer is full, and not after each text. */
  async writeAll(texts: Iterable<string>): Promise<void> {
    for (const text of texts) {
      this.add(text);
      if (this.#buffer.length >= LARGE_PIECE) await this.flush();
    }
  }

  async flush(): Promise<void> {
    const { bytes, length } = this.#buffer;
    if (length === 0) return;
    // The sink may keep the bytes after it has taken them.
    this.#buffer = new Utf8Buffer(LARGE_PIECE * 2);
    await this.sink(bytes.subarray(0, length));
  }
}

/** Takes a piece, and resolves when there is room for more. */
export type Sink = (piece: Uint8Array | string) => Promise<void>;

const LARGE_PIECE = 1 << 16;

/** Gathers small writes into large ones, and waits for a slow reader. */
export class Output {
  #text = '';

  constructor(readonly sink: Sink) {}

  /** Costs no promise. Call `drain` now and then, such as after each batch of records. */
  add(text: string): void {
    this.#text += text;
  }

  async drain(): Promise<void> {
    if (this.#text.length >= LARGE_PIECE) await this.flush();
  }

  async write(piece: Uint8Array | string): Promise<void> {
    if (typeof piece === 'string') {
      this.add(piece);
      return this.drain();
    }
    await this.flush();
    await this.sink(piece);
  }

  async flush(): Promise<void> {
    const text = this.#text;
    this.#text = '';
    if (text !== '') await this.sink(text);
  }
}

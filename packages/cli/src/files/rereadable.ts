/** Bytes that are kept as they pass, until it is clear that nobody will want them again. */
export class Rereadable {
  #kept: Uint8Array[] | undefined = [];

  constructor(readonly source: AsyncGenerator<Uint8Array>) {}

  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      for (let next = await this.source.next(); !next.done; next = await this.source.next()) {
        this.#kept?.push(new Uint8Array(next.value));
        yield next.value;
      }
    } finally {
      if (!this.#kept) await this.close();
    }
  }

  forget(): void {
    this.#kept = undefined;
  }

  /** All of the source, from its start. */
  async whole(): Promise<Uint8Array> {
    for await (const _ of this.chunks());
    return Buffer.concat(this.#kept ?? []);
  }

  async close(): Promise<void> {
    await this.source.return(undefined);
  }
}

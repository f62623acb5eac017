/** Which records have a copy with each tie. Most ties belong to one record, and then need no set. */
export class TieIndex {
  readonly #holders = new Map<string, number | Set<number>>();

  add(tie: string, record: number): void {
    const known = this.#holders.get(tie);
    if (known === undefined) this.#holders.set(tie, record);
    else if (typeof known !== 'number') known.add(record);
    else if (known !== record) this.#holders.set(tie, new Set([known, record]));
  }

  delete(tie: string, record: number): void {
    const known = this.#holders.get(tie);
    if (known === record) this.#holders.delete(tie);
    else if (typeof known === 'object') known.delete(record);
  }

  holders(tie: string): Iterable<number> {
    const known = this.#holders.get(tie) ?? [];
    return typeof known === 'number' ? [known] : known;
  }
}

/** Digits that fit a small integer are kept as one: a million strings cost seconds to hash and hold. */
function compact(key: string): string | number {
  if (key.length > 9) return key;
  // The leading 1 keeps `007` apart from `7`.
  let value = 1;
  for (let at = 0; at < key.length; at++) {
    const digit = key.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return key;
    value = value * 10 + digit;
  }
  return value;
}

/** Who came first with each key. */
export class Owners<Owner> {
  readonly #byKey = new Map<string | number, Owner>();

  get(key: string): Owner | undefined {
    return this.#byKey.size === 0 ? undefined : this.#byKey.get(compact(key));
  }

  /** Gives the earlier owner, if there is one. */
  claim(key: string, claimant: Owner): Owner | undefined {
    const short = compact(key);
    const owner = this.#byKey.get(short);
    if (owner === undefined) this.#byKey.set(short, claimant);
    return owner;
  }
}

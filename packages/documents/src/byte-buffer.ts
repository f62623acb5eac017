const encoder = /* @__PURE__ */ new TextEncoder();
const { charCodeAt } = String.prototype;

/**
 * Writes a text as UTF-8, and returns where it ends. For a short text this is several times quicker
 * than `TextEncoder`. Returns -1 at a control character or a surrogate, which need more care.
 */
export function encodePlain(text: string, bytes: Uint8Array, start: number): number {
  // An engine has many kinds of string. Asking each for its own `length` and `charCodeAt` is four
  // times slower than this template and the borrowed method.
  const flat = `${text}`;
  const length = flat.length;
  let at = start;
  for (let index = 0; index < length; index++) {
    const unit = charCodeAt.call(flat, index);
    if (unit >= 0x20 && unit < 0x7f) bytes[at++] = unit;
    else if (unit >= 0xa0 && unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else if (unit >= 0x800 && unit < 0xd800) {
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else return -1;
  }
  return at;
}

/** Writes any text as UTF-8, and returns where it ends. */
export function encodeAny(text: string, bytes: Uint8Array, start: number): number {
  return start + encoder.encodeInto(text, bytes.subarray(start)).written;
}

/** Gathers the bytes of a file or a page, and grows as needed. */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array(1 << 14);
  length = 0;

  /** Makes room for so many more bytes, and returns the array to write them to. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    return this.bytes;
  }

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  text(text: string): void {
    const bytes = this.reserve(3 * text.length);
    const end = encodePlain(text, bytes, this.length);
    this.length = end < 0 ? encodeAny(text, bytes, this.length) : end;
  }

  /** Returns a copy of what was gathered, and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

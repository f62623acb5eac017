// Strings come here in every inner form that V8 has, so looking the method up on each is slow.
const { charCodeAt } = String.prototype;

/**
 * Text gathered as UTF-8. Taking short pieces one by one is three times as fast as joining them
 * into a string for Node to encode, and that was the largest cost in rendering a file.
 */
export class Utf8Buffer {
  bytes: Buffer;
  length = 0;

  constructor(capacity: number) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  add(text: string): void {
    const { length } = text;
    const most = this.length + length * 3;
    if (most > this.bytes.length) this.#grow(most);
    const { bytes } = this;
    let end = this.length;
    for (let at = 0; at < length; at++) {
      const unit = charCodeAt.call(text, at);
      if (unit < 0x80) bytes[end++] = unit;
      else if (unit < 0x800) {
        bytes[end++] = 0xc0 | (unit >> 6);
        bytes[end++] = 0x80 | (unit & 0x3f);
      } else {
        // Past Latin and Cyrillic, where surrogates may come, Node takes over.
        end += bytes.write(text.slice(at), end);
        break;
      }
    }
    this.length = end;
  }

  #grow(most: number): void {
    const larger = Buffer.allocUnsafe(Math.max(most, this.bytes.length * 2));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}

import { Utf8Buffer } from './utf8-buffer.ts';

const BLOCK = 1 << 22;
const PIECE = 1 << 18;
/** Below this many lines, insertion beats counting into buckets. */
const FEW = 12;
/** Key bytes fetched at once: it is the jumps through memory that cost, not the comparing. */
const WORD = 4;

/** Where a line is kept: its block, and the offsets of its key, its text and its end. */
const SLOTS = 4;

/**
 * Lines in the byte order of their ASCII keys; equal keys keep the order given. Kept as bytes
 * and sorted by radix, so that millions cost no objects and time grows linearly.
 */
export class SortedLines {
  #block = new Utf8Buffer(PIECE);
  readonly #blocks: Utf8Buffer[] = [this.#block];
  #places: Uint32Array = new Uint32Array(1024 * SLOTS);
  #count = 0;

  /** Opens a line. `add` then gives its text, in any number of pieces. */
  start(key: string): this {
    if (this.#block.length > BLOCK - PIECE) {
      this.#block = new Utf8Buffer(BLOCK);
      this.#blocks.push(this.#block);
    }
    const at = this.#count++ * SLOTS;
    if (at === this.#places.length) {
      const larger = new Uint32Array(at * 2);
      larger.set(this.#places);
      this.#places = larger;
    }
    this.#places[at] = this.#blocks.length - 1;
    this.#places[at + 1] = this.#block.length;
    this.#block.add(key);
    this.#places[at + 2] = this.#block.length;
    return this;
  }

  add(text: string): void {
    this.#block.add(text);
    this.#places[this.#count * SLOTS - 1] = this.#block.length;
  }

  *pieces(): Generator<Uint8Array> {
    let piece = Buffer.allocUnsafe(PIECE);
    let used = 0;
    for (const line of this.#sorted()) {
      const block = this.#blockOf(line);
      const start = this.#place(line, 2);
      const end = this.#place(line, 3);
      if (used + end - start > piece.length) {
        yield piece.subarray(0, used);
        piece = Buffer.allocUnsafe(Math.max(PIECE, end - start));
        used = 0;
      }
      for (let at = start; at < end; at++) piece[used++] = block[at] ?? 0;
    }
    yield piece.subarray(0, used);
  }

  #place(line: number, slot: number): number {
    return this.#places[line * SLOTS + slot] ?? 0;
  }

  #blockOf(line: number): Buffer {
    return (this.#blocks[this.#place(line, 0)] ?? this.#block).bytes;
  }

  /** The next bytes of a key as one number. Past its end they are zero, which files first. */
  #wordAt(line: number, depth: number): number {
    const block = this.#blockOf(line);
    const start = this.#place(line, 1) + depth;
    const end = this.#place(line, 2);
    let word = 0;
    for (let at = start; at < start + WORD; at++)
      word = (word << 7) | (at < end ? (block[at] ?? 0) : 0);
    return word;
  }

  #isAfter(line: number, other: number, depth: number): boolean {
    const [block, otherBlock] = [this.#blockOf(line), this.#blockOf(other)];
    const [end, otherEnd] = [this.#place(line, 2), this.#place(other, 2)];
    let at = this.#place(line, 1) + depth;
    let otherAt = this.#place(other, 1) + depth;
    for (; at < end && otherAt < otherEnd; at++, otherAt++) {
      if (block[at] !== otherBlock[otherAt]) return (block[at] ?? 0) > (otherBlock[otherAt] ?? 0);
    }
    return at < end;
  }

  /** Finishes a few lines whose keys agree up to `depth`. */
  #insert(lines: Uint32Array, start: number, end: number, depth: number): void {
    for (let next = start + 1; next < end; next++) {
      const line = lines[next] ?? 0;
      let at = next;
      for (; at > start && this.#isAfter(lines[at - 1] ?? 0, line, depth); at--)
        lines[at] = lines[at - 1] ?? 0;
      lines[at] = line;
    }
  }

  #sorted(): Uint32Array {
    const count = this.#count;
    const lines = new Uint32Array(count);
    for (let line = 0; line < count; line++) lines[line] = line;
    const words = new Uint32Array(count);
    const spare = { lines: new Uint32Array(count), words: new Uint32Array(count) };
    const waiting: [start: number, end: number, depth: number][] = [[0, count, 0]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [start, end, depth] = next;
      for (let at = start; at < end; at++) words[at] = this.#wordAt(lines[at] ?? 0, depth);
      sortByWord({ lines, words }, spare, start, end);
      for (let first = start, at = start + 1; at <= end; at++) {
        if (at < end && words[at] === words[first]) continue;
        if (at - first < FEW) this.#insert(lines, first, at, depth + WORD);
        else if (words[first] !== 0) waiting.push([first, at, depth + WORD]);
        first = at;
      }
    }
    return lines;
  }
}

interface Pairs {
  readonly lines: Uint32Array;
  readonly words: Uint32Array;
}

const buckets: Uint32Array = new Uint32Array(128);

/** A stable sort of one stretch, by the last byte of each word first. */
function sortByWord(pairs: Pairs, spare: Pairs, start: number, end: number): void {
  const { lines, words } = pairs;
  for (let shift = 0; shift < WORD * 7; shift += 7) {
    buckets.fill(0);
    for (let at = start; at < end; at++) {
      const byte = ((words[at] ?? 0) >> shift) & 127;
      buckets[byte] = (buckets[byte] ?? 0) + 1;
    }
    if (buckets.includes(end - start)) continue;
    for (let byte = 0, place = start; byte < 128; byte++) {
      const size = buckets[byte] ?? 0;
      buckets[byte] = place;
      place += size;
    }
    for (let at = start; at < end; at++) {
      const word = words[at] ?? 0;
      const to = buckets[(word >> shift) & 127] ?? 0;
      buckets[(word >> shift) & 127] = to + 1;
      spare.lines[to] = lines[at] ?? 0;
      spare.words[to] = word;
    }
    lines.set(spare.lines.subarray(start, end), start);
    words.set(spare.words.subarray(start, end), start);
  }
}

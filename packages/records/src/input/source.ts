/**
 * A whole file, or its pieces as they arrive. A string is the content, not a file name.
 *
 * @example
 * const source: ByteSource = createReadStream('export.mrc');
 * readRecords(source);
 */
export type ByteSource =
  | Uint8Array
  | ArrayBuffer
  | string
  | Blob
  | ReadableStream<Uint8Array | string>
  | Iterable<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

export type Chunks = AsyncGenerator<Uint8Array, void, undefined>;

/** Larger pieces are cut, since the garbage collector frees a small batch of records cheaply. */
const CHUNK_SIZE = 65_536;
const ENDS_IN_HALF_A_CHARACTER = /[\ud800-\udbff]$/;
const SOURCES = 'a Uint8Array, an ArrayBuffer, a string, a Blob, a stream or an iterable of chunks';

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A character for each byte, for matching ASCII patterns before the encoding is known. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 4096));
  }
  return text;
}

// Not every browser can iterate a ReadableStream.
async function* drain(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}

/** Throws at once if the source is of no known kind. Nothing is read yet. */
export function piecesOf(source: ByteSource): Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return [source];
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) return drain(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
    if ('stream' in source) return drain(source.stream());
    if ('byteLength' in source) return [new Uint8Array(source)];
  }
  throw new TypeError(`The source must be ${SOURCES}.`);
}

function* cut(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
}

/** A chunk is good only until the next is asked for, since a source may reuse its buffer. */
export async function* chunksOf(
  pieces: Iterable<unknown> | AsyncIterable<unknown>,
  onString: () => void,
): Chunks {
  const encoder = new TextEncoder();
  let half = '';
  for await (const piece of pieces) {
    if (typeof piece === 'string') {
      onString();
      const text = half + piece;
      half = ENDS_IN_HALF_A_CHARACTER.test(text.slice(-1)) ? text.slice(-1) : '';
      yield* cut(encoder.encode(half ? text.slice(0, -1) : text));
    } else if (ArrayBuffer.isView(piece)) {
      yield* cut(new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength));
    } else {
      throw new TypeError('Each chunk of the source must be a Uint8Array or a string.');
    }
  }
  if (half) yield encoder.encode(half);
}

/** Reads on until the head is enough or the file ends. */
export async function readHead(
  chunks: Chunks,
  isEnough: (head: Uint8Array) => boolean,
  start: Uint8Array = new Uint8Array(),
): Promise<Uint8Array> {
  let head = start;
  while (!isEnough(head)) {
    const next = await chunks.next();
    if (next.done) break;
    head = concat([head, next.value]);
  }
  return head;
}

export async function* prepend(head: Uint8Array, rest: Chunks): Chunks {
  if (head.length > 0) yield head;
  yield* rest;
}

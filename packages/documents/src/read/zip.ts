import { UnreadableTable } from './sheet.ts';

/** A file in a ZIP archive, as the directory states it. */
export interface ZipEntry {
  readonly name: string;
  readonly checksum: number;
  readonly size: number;
  readonly isDeflated: boolean;
  readonly packed: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
/** In place of a number that stands among the ZIP64 extras. */
const ELSEWHERE = 0xffffffff;
/** Deflate expands about a thousand times at most, so this bounds the memory of one step. */
const STEP = 1 << 16;

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const isZip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR;
  const entries: ZipEntry[] = [];
  let at = isZip64 ? huge(huge(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + short(at + 28);
    const extrasEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let taken = 0;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((place) =>
      long(at + place) === ELSEWHERE ? huge(extra + 4 + 8 * taken++) : long(at + place),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      checksum: long(at + 16),
      size,
      isDeflated: short(at + 10) !== 0,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

/**
 * Lists an archive without unpacking it. We read the directory ourselves because fflate cannot be
 * stopped in a file that is larger than it claims to be.
 */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? new UnreadableTable('damaged') : error;
  }
}

/** Stops as soon as the file passes the size that the directory gave it. */
export async function unpack({ name, packed, size, isDeflated }: ZipEntry): Promise<Uint8Array> {
  if (!isDeflated) return packed;
  let given = 0;
  const source = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (given >= packed.length) controller.close();
      else controller.enqueue(packed.slice(given, given + STEP));
      given += STEP;
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate-raw')).getReader();
  const whole = new Uint8Array(size);
  try {
    for (let filled = 0; ; ) {
      const { value } = await reader.read();
      if (!value) return whole;
      whole.set(value, filled);
      filled += value.length;
    }
  } catch {
    await reader.cancel().catch(() => {});
    throw new UnreadableTable('damaged', name);
  }
}

import { Gunzip } from 'fflate';
import { Refusal } from '../reporter.ts';
import { brokenGzip } from './faults.ts';
import { byteString, type Chunks, concat } from './source.ts';

/** Deflate expands about a thousand times at most, so this bounds the memory of one step. */
const STEP = 8192;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** fflate does not look at a member's checksum, and damaged data often inflates without error. */
class Checksum {
  private crc = -1;
  private size = 0;

  add(bytes: Uint8Array): void {
    let crc = this.crc;
    for (let at = 0; at < bytes.length; at++) {
      crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
    }
    this.crc = crc;
    this.size += bytes.length;
  }

  isIn(packed: Uint8Array): boolean {
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setInt32(0, ~this.crc, true);
    trailer.setUint32(4, this.size, true);
    return byteString(packed).includes(byteString(new Uint8Array(trailer.buffer)));
  }
}

export async function* gunzip(chunks: Chunks): Chunks {
  const inflated: Uint8Array[] = [];
  let recent: Uint8Array = new Uint8Array();
  let checksum = new Checksum();
  let intact = true;
  const inflater = new Gunzip((bytes) => {
    checksum.add(bytes);
    for (let at = 0; at < bytes.length; at += 65_536)
      inflated.push(bytes.subarray(at, at + 65_536));
  });
  inflater.onmember = (): void => {
    intact &&= checksum.isIn(recent);
    checksum = new Checksum();
  };
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += STEP) {
      const step = chunk.slice(at, at + STEP);
      recent = concat([recent.subarray(-STEP), step]);
      try {
        inflater.push(step);
      } catch {
        // Padding after the last member is harmless.
        yield* inflated;
        if (intact && checksum.isIn(recent)) return;
        throw new Refusal(brokenGzip);
      }
      yield* inflated.splice(0);
      if (!intact) throw new Refusal(brokenGzip);
    }
  }
  if (!checksum.isIn(recent)) throw new Refusal(brokenGzip);
}

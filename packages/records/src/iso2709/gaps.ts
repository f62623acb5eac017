import { LIMITS } from '../format.ts';
import { byteString, concat } from '../input/source.ts';
import type { Stored } from '../source/record-source.ts';
import type { Dialect } from './dialect.ts';
import type { Iso2709File } from './source.ts';

/** Collects what stands outside records, such as line ends and padding, to be written back. */
export class Gaps {
  private pieces: Uint8Array[] = [];
  private length = 0;
  private isFirst = true;

  constructor(private readonly file: Iso2709File) {}

  add(bytes: Uint8Array, start: number, end: number): void {
    // The limit keeps memory bounded in a file that is mostly not records.
    if (end <= start || this.length > LIMITS.iso2709Record) return;
    this.pieces.push(bytes.slice(start, end));
    this.length += end - start;
  }

  /** What stood before the record that was just read. Before the first, it is the file's head. */
  beforeRecord(dialect: Dialect): Stored | undefined {
    const gap = this.take();
    if (this.isFirst) {
      this.isFirst = false;
      this.file.head = gap;
      this.file.style = dialect;
      return undefined;
    }
    this.file.lineEnd ??=
      typeof gap === 'string' ? gap : (/^[\r\n]*/.exec(byteString(gap))?.[0] ?? '');
    return gap;
  }

  end(): void {
    this.file.tail = this.take();
  }

  private take(): Stored {
    if (this.length === 0) return '';
    const gap = concat(this.pieces);
    [this.pieces, this.length] = [[], 0];
    return gap;
  }
}

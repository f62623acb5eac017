import { EncodingDetector } from '../encoding/detector.ts';
import type { Encoding } from '../encoding/names.ts';
import { hasByteOrderMark, markedEncoding, utf16ToUtf8 } from '../encoding/unicode.ts';
import { type Fault, Refusal, type Reporter } from '../reporter.ts';
import type { Storage } from '../source/record-source.ts';
import { containerFault, isGzip } from './container.ts';
import type { FileKind } from './faults.ts';
import { type Chunks, chunksOf, prepend, readHead } from './source.ts';

export interface InputOptions {
  readonly encoding: Encoding | undefined;
  readonly reporter: Reporter;
  /** Gives the message for a file of another kind, such as a PDF or a spreadsheet. */
  readonly describe: (kind: FileKind) => Fault;
}

// One whole line is also enough, so that a command answers at once when someone types its input.
function showsItsKind(head: Uint8Array): boolean {
  const isLine = head.at(-1) === 0x0a && head.length > 1 && !head.some((byte) => byte < 9);
  return head.length >= 512 || isLine;
}

/** Prepares a source for the parsers: it unpacks gzip, and turns UTF-16 into UTF-8. */
export class Input {
  readonly detector: EncodingDetector;
  private readonly raw: Chunks;
  private isDecoded = false;
  private hasMark = false;

  constructor(
    pieces: Iterable<unknown> | AsyncIterable<unknown>,
    private readonly options: InputOptions,
  ) {
    this.detector = new EncodingDetector(options.reporter);
    this.raw = chunksOf(pieces, () => {
      this.isDecoded = true;
    });
  }

  async open(): Promise<Chunks> {
    let chunks = this.raw;
    let head = await readHead(chunks, showsItsKind);
    if (isGzip(head)) {
      const { gunzip } = await import('./gzip.ts');
      chunks = gunzip(prepend(head, chunks));
      head = await readHead(chunks, showsItsKind);
    }
    const fault = containerFault(head, this.options.describe);
    if (fault) throw new Refusal(fault);
    this.hasMark = hasByteOrderMark(head);
    const proven = this.isDecoded ? 'utf-8' : markedEncoding(head);
    const encoding = proven ?? this.options.encoding;
    if (proven) this.detector.fix(proven);
    else if (encoding) this.detector.obey(encoding);
    const whole = prepend(head, chunks);
    const isUtf16 = encoding === 'utf-16le' || encoding === 'utf-16be';
    return isUtf16 ? utf16ToUtf8(whole, encoding, this.options.reporter) : whole;
  }

  /** Ask only after `open`. Even then, the encoding may not be decided yet. */
  get storage(): Storage {
    const { detector, hasMark } = this;
    return {
      hasMark,
      get encoding(): Encoding | undefined {
        return detector.encoding;
      },
    };
  }

  /** Lets go of the source when reading ends early. */
  async close(): Promise<void> {
    await this.raw.return();
  }
}

import { codecOf } from '../encoding/code-page.ts';
import type { Codec } from '../encoding/codec.ts';
import type { Encoding } from '../encoding/names.ts';
import { utf8ToUtf16 } from '../encoding/unicode.ts';
import { LIMITS } from '../format.ts';
import { concat } from '../input/source.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { isDerived } from '../model/record.ts';
import { recordOverLimit, unwritableCharacter } from '../record-faults.ts';
import { Refusal } from '../reporter.ts';
import {
  type RecordSource,
  type SourceFile,
  type Stored,
  sourceOf,
} from '../source/record-source.ts';
import { declareUnicode } from './declare-unicode.ts';
import { refuseCharacters, refuseMisshapen } from './writable.ts';

/** Writes one file, in the layout and the encoding of the file that it follows. */
export class FileWriter {
  #previous: Stored | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly keepsBytes = false,
    /** Used where the file does not know its own. */
    private readonly fallback: Encoding = 'utf-8',
  ) {}

  get #encoding(): Encoding {
    return this.file.storage?.encoding ?? this.fallback;
  }

  head(): Uint8Array {
    return this.#encode(this.file.storage?.hasMark ? '\ufeff' : '', this.file.head);
  }

  tail(): Uint8Array {
    return this.#encode(this.file.tail);
  }

  /** Throws a `Refusal` for a record that the file cannot hold. */
  write(record: MarcRecord): Uint8Array {
    const source = sourceOf(record);
    const kept = this.keepsBytes && source && this.#fits(source.file) ? source : undefined;
    const isRecoded =
      this.#encoding === 'utf-8' && (source?.file.storage?.encoding ?? 'utf-8') !== 'utf-8';
    const stored =
      kept && !isDerived(record)
        ? kept.stored
        : this.#serialize(isRecoded ? declareUnicode(record) : record, kept);
    const previous = this.#previous;
    this.#previous = stored;
    // What stood before a record in another file, such as a broken record, stays in that file.
    const gap = kept?.file === this.file ? kept.before : undefined;
    const before = previous === undefined ? '' : (gap ?? this.file.between(previous));
    return before === '' ? this.#encode(stored) : this.#encode(before, stored);
  }

  #fits(other: SourceFile): boolean {
    if (other === this.file) return true;
    const { dialect, storage } = other;
    const encoding = storage?.encoding ?? this.#encoding;
    return dialect !== undefined && dialect === this.file.dialect && encoding === this.#encoding;
  }

  #serialize(record: MarcRecord, source: RecordSource | undefined): Stored {
    refuseMisshapen(record);
    const codec = codecOf(this.#encoding);
    const stored = source ? source.rewrite(record, codec) : this.file.serialize(record, codec);
    if (typeof stored !== 'string') return stored;
    if (stored.length > LIMITS.record) throw new Refusal(recordOverLimit(LIMITS.record));
    if (codec.name !== 'utf-8') refuseMissing(record, stored, codec);
    return stored;
  }

  #encode(...parts: Stored[]): Uint8Array {
    const encoding = this.#encoding;
    const codec = codecOf(encoding);
    const bytes = bytesOf(parts, codec);
    const isUtf16 = encoding === 'utf-16le' || encoding === 'utf-16be';
    return isUtf16 ? utf8ToUtf16(bytes, encoding) : bytes;
  }
}

function bytesOf(parts: readonly Stored[], codec: Codec): Uint8Array {
  if (parts.every((part) => typeof part === 'string')) return codec.encode(parts.join(''));
  const pieces = parts.map((part) => (typeof part === 'string' ? codec.encode(part) : part));
  return (pieces.length === 1 && pieces[0]) || concat(pieces);
}

function refuseMissing({ fields }: MarcRecord, text: string, codec: Codec): void {
  const missing = codec.findMissing(text);
  if (!missing) return;
  refuseCharacters(fields, codec.name, (part) => codec.findMissing(part));
  throw new Refusal(unwritableCharacter('LDR', missing, codec.name));
}

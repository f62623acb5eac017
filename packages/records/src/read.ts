import { ChunkDecoder } from './encoding/chunk-decoder.ts';
import type { EncodingDetector } from './encoding/detector.ts';
import { encodingUnsupported } from './encoding/faults.ts';
import { encodingOption, findEncoding } from './encoding/names.ts';
import type { Clues } from './encoding/weigh.ts';
import type { Finding, Locale } from './finding.ts';
import type { RecordFormat } from './format.ts';
import { notRecords } from './input/faults.ts';
import { Input } from './input/open.ts';
import type { RecordParser } from './input/record-parser.ts';
import { SNIFF_LENGTH, sniffFormat, whyNoRecords } from './input/sniff.ts';
import { type ByteSource, byteString, piecesOf, prepend, readHead } from './input/source.ts';
import { Iso2709Parser } from './iso2709/parser.ts';
import type { MarcRecord } from './model/marc-record.ts';
import { faultOf, Refusal, Reporter } from './reporter.ts';
import type { Tape } from './source/tape.ts';

/**
 * How `readRecords` decodes a file, and where its findings go.
 *
 * @example
 * readRecords(bytes, { encoding: 'windows-1251', onFinding: ({ message }) => console.warn(message) });
 */
export interface ReadOptions {
  /** Such as `windows-1250` or `cp866`. Without it, the bytes are weighed. */
  readonly encoding?: string | undefined;
  /** The language of findings. The default is English. */
  readonly locale?: Locale | undefined;
  /** Takes each finding as it is made, so that none has to be kept. */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
}

/**
 * The records of one file, and what has been learnt about the file so far. It can be read once.
 *
 * @example
 * const stream: RecordStream = readRecords('996 #7 $f 019904906');
 * for await (const record of stream) console.log(record.position);
 * stream.format; // 'text'
 */
export interface RecordStream extends AsyncIterable<MarcRecord> {
  /** The same records, many at a step, which is faster. */
  batches(): AsyncIterable<readonly MarcRecord[]>;
  /** What was skipped, repaired or guessed so far. It stays empty when `onFinding` is given. */
  readonly findings: readonly Finding[];
  /** Known by the first record. */
  readonly format: RecordFormat | undefined;
  /** Unknown while all is ASCII, and final once the file has been read. */
  readonly encoding: string | undefined;
}

type TextParser = new (
  reporter: Reporter,
) => RecordParser<string> & { readonly file: { readonly tape: Tape } };

const TEXT_PARSERS: Record<Exclude<RecordFormat, 'iso2709'>, () => Promise<TextParser>> = {
  marcxml: async () => (await import('./marcxml/parser.ts')).MarcXmlParser,
  text: async () => (await import('./text/parser.ts')).LineTextParser,
  json: async () => (await import('./json/parser.ts')).MarcJsonParser,
};

async function parserFor(
  format: RecordFormat,
  detector: EncodingDetector,
  reporter: Reporter,
): Promise<RecordParser<Uint8Array>> {
  if (format === 'iso2709') return new Iso2709Parser(reporter, detector);
  const parser = new (await TEXT_PARSERS[format]())(reporter);
  const decoder = new ChunkDecoder(reporter);
  const push = (chunk?: Uint8Array): void => {
    const text = decoder.decode(detector.codec, chunk);
    parser.file.tape.push(text, decoder.decoded, detector.codec);
    parser.push(text);
  };
  return {
    records: parser.records,
    file: parser.file,
    push,
    end(): void {
      push();
      parser.end();
    },
  };
}

function cluesIn(head: Uint8Array): Clues {
  const text = byteString(head.subarray(0, 1024));
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(text)?.[1];
  // Field 008 is MARC 21's own, and a blank in place 9 of its leader declares MARC-8.
  const isMarc21 = /^\W*\d{5}.{4} .{14}(?:\d{12})*?008\d{9}|^=LDR {2}.{9}[ \\][\s\S]*^=008/m.test(
    text,
  );
  const known = findEncoding(declared ?? '');
  return { declared: known, unknown: known ? undefined : declared, holdsRecords: true, isMarc21 };
}

class FileRecords implements RecordStream {
  readonly findings: Finding[] = [];
  format: RecordFormat | undefined;
  readonly #reporter: Reporter;
  readonly #input: Input;
  #isStarted = false;

  constructor(source: ByteSource, options: ReadOptions) {
    const collect = (finding: Finding): unknown => this.findings.push(finding);
    const reporter = new Reporter(options.onFinding ?? collect, options.locale);
    const encoding = encodingOption(options.encoding);
    this.#reporter = reporter;
    this.#input = new Input(piecesOf(source), { encoding, reporter, describe: notRecords });
  }

  get encoding(): string | undefined {
    return this.#input.detector.encoding;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<MarcRecord> {
    for await (const batch of this.batches()) for (const record of batch) yield record;
  }

  async *batches(): AsyncIterable<readonly MarcRecord[]> {
    if (this.#isStarted)
      throw new TypeError('These records were read already. Call readRecords again.');
    this.#isStarted = true;
    try {
      yield* this.#read();
    } catch (thrown) {
      this.#reporter.file('error', faultOf(thrown));
    } finally {
      await this.#input.close();
    }
  }

  async *#read(): AsyncIterable<readonly MarcRecord[]> {
    const { detector } = this.#input;
    const chunks = await this.#input.open();
    let head = await readHead(chunks, ({ length }) => length >= 512);
    this.format = sniffFormat(head);
    if (!this.format) {
      head = await readHead(chunks, ({ length }) => length >= SNIFF_LENGTH, head);
      this.format = sniffFormat(head);
    }
    if (!this.format) throw new Refusal(whyNoRecords(head));
    detector.clues = cluesIn(head);
    const { unknown = '' } = detector.clues;
    // These spell every letter in ASCII bytes, which would pass for UTF-8.
    if (!detector.encoding && /utf-?7|2022|^hz/i.test(unknown))
      throw new Refusal(encodingUnsupported(unknown));
    const parser = await parserFor(this.format, detector, this.#reporter);
    if (parser.file) parser.file.storage = this.#input.storage;
    let isEmpty = true;
    try {
      for await (const chunk of detector.watch(prepend(head, chunks))) {
        parser.push(chunk);
        if (parser.records.length === 0) continue;
        isEmpty = false;
        yield parser.records.splice(0);
      }
      parser.end();
    } catch (thrown) {
      this.#reporter.file('error', faultOf(thrown));
    }
    if (parser.records.length > 0) yield parser.records;
    else if (isEmpty && this.#reporter.errors === 0) throw new Refusal(whyNoRecords(head));
  }
}

/**
 * Returns the records of a file as a stream. It reads ISO 2709, MARCXML, line text and MARC-in-JSON,
 * plain or in gzip, and tells the format and the encoding from the content. A broken record is
 * skipped, with an error among the findings.
 *
 * @example
 * const stream = readRecords(createReadStream('export.mrc'));
 * for await (const record of stream) console.log(record.value('200', 'a'));
 * for (const { message } of stream.findings) console.warn(message);
 */
export function readRecords(source: ByteSource, options: ReadOptions = {}): RecordStream {
  return new FileRecords(source, options);
}

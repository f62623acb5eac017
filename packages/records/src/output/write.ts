import { encodingOption } from '../encoding/names.ts';
import type { Finding, Locale } from '../finding.ts';
import { RECORD_FORMATS, type RecordFormat } from '../format.ts';
import { concat } from '../input/source.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { faultOf, Reporter } from '../reporter.ts';
import { sourceOf } from '../source/record-source.ts';
import { FileWriter } from './file-writer.ts';
import { JSON_ARRAY, NEW_FILES } from './new-file.ts';

/**
 * The format that `writeRecords` writes, and what it does with a record that does not fit it.
 *
 * @example
 * writeRecords(records, { format: 'json', array: true });
 */
export interface WriteOptions {
  readonly format: RecordFormat;
  /** The language of findings. The default is English. */
  readonly locale?: Locale | undefined;
  /** Takes an error for each record that the format cannot hold. Without it, the first is thrown. */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
  /** For `json`: one array, which pymarc reads, in place of a record a line. */
  readonly array?: boolean | undefined;
}

export interface RecordWriterOptions extends Omit<WriteOptions, 'format'> {
  /**
   * Follows the file that the first record was read from, if it has this format: its encoding, its
   * layout, and the bytes of every record and field that was not changed.
   */
  readonly keepBytes?: boolean | undefined;
  /** With `keepBytes`, for ISO 2709: the encoding to write if the records do not know their own. */
  readonly encoding?: string | undefined;
}

export interface RecordWriter {
  start(): Uint8Array;
  /** The record's bytes. Empty if the format cannot hold the record. */
  write(record: MarcRecord): Uint8Array | undefined;
  end(): Uint8Array;
}

const PIECE_SIZE = 65_536;

function throwRefusal(finding: Finding): never {
  throw new RangeError(`${finding.message} (Pass onFinding to go on without it.)`, {
    cause: finding,
  });
}

export function createRecordWriter(
  format: RecordFormat,
  options: RecordWriterOptions = {},
): RecordWriter {
  if (!RECORD_FORMATS.includes(format)) {
    throw new RangeError(`Unknown format "${format}". Use one of: ${RECORD_FORMATS.join(', ')}.`);
  }
  const reporter = new Reporter(options.onFinding ?? throwRefusal, options.locale);
  const { keepBytes, array } = options;
  if (array && format !== 'json') throw new RangeError('Only the format json can be an array.');
  const newFile = array ? JSON_ARRAY : NEW_FILES[format];
  const encoding = keepBytes && format === 'iso2709' ? encodingOption(options.encoding) : undefined;
  let writer = keepBytes ? undefined : new FileWriter(newFile);

  function write(record: MarcRecord): Uint8Array {
    if (writer) return writer.write(record);
    const source = sourceOf(record);
    // Only the first record can tell which file to follow, so the head waits for it.
    const follows = source?.file.format === format && !array;
    const first = new FileWriter(follows ? source.file : newFile, true, encoding);
    const bytes = concat([first.head(), first.write(record)]);
    writer = first;
    return bytes;
  }

  return {
    start: () => writer?.head() ?? new Uint8Array(),
    end(): Uint8Array {
      if (writer) return writer.tail();
      const empty = new FileWriter(newFile);
      return concat([empty.head(), empty.tail()]);
    },
    write(record: MarcRecord): Uint8Array | undefined {
      try {
        return write(record);
      } catch (thrown) {
        reporter.refused(record, faultOf(thrown));
        return undefined;
      }
    },
  };
}

type Records = Iterable<MarcRecord> | AsyncIterable<MarcRecord>;

async function* writePieces(records: Records, writer: RecordWriter): AsyncGenerator<Uint8Array> {
  let pieces = [writer.start()];
  let size = 0;
  for await (const record of records) {
    const bytes = writer.write(record);
    if (!bytes) continue;
    pieces.push(bytes);
    size += bytes.length;
    if (size < PIECE_SIZE) continue;
    yield concat(pieces);
    [pieces, size] = [[], 0];
  }
  const last = concat([...pieces, writer.end()]);
  if (last.length > 0) yield last;
}

/**
 * Returns the bytes of a file in UTF-8, in large pieces. A record that the format cannot hold is
 * never cut: it is left out with an error, which is thrown unless `onFinding` takes it.
 *
 * @example
 * await pipeline(writeRecords(records, { format: 'marcxml' }), createWriteStream('export.xml'));
 */
export function writeRecords(records: Records, options: WriteOptions): AsyncIterable<Uint8Array> {
  const { format, locale, onFinding, array } = options ?? {};
  return writePieces(records, createRecordWriter(format, { locale, onFinding, array }));
}

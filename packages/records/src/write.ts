import { codecOf } from './encoding/code-page.ts';
import { encodingOption } from './encoding/names.ts';
import { UTF8 } from './encoding/utf8.ts';
import type { Finding, Locale } from './finding.ts';
import { LIMITS, RECORD_FORMATS, type RecordFormat } from './format.ts';
import { concat } from './input/source.ts';
import { originalBytes } from './iso2709/record.ts';
import { toIso2709 } from './iso2709/serialize.ts';
import { toMarcJson } from './json/serialize.ts';
import { MARCXML_END, MARCXML_START, toMarcXml } from './marcxml/serialize.ts';
import type { MarcRecord } from './record.ts';
import { recordOverLimit } from './record-messages.ts';
import { faultOf, Refusal, Reporter } from './reporter.ts';
import { blankLinesAfter, toLineText } from './text/serialize.ts';
import { refuseMisshapen } from './writable.ts';

export interface WriteOptions {
  readonly format: RecordFormat;
  /** The language of findings. The default is English. */
  readonly locale?: Locale | undefined;
  /** Takes an error for each record that the format cannot hold. Without it, the first is thrown. */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
}

export interface RecordWriterOptions extends Omit<WriteOptions, 'format'> {
  /** For ISO 2709: a record that was read from ISO 2709 and not changed keeps its exact bytes. */
  readonly keepBytes?: boolean | undefined;
  /** With `keepBytes`: the file's own encoding, for the other records. UTF-16 is written as UTF-8. */
  readonly encoding?: string | undefined;
}

export interface RecordWriter {
  start(): Uint8Array;
  /** Nothing, if the record is refused. */
  write(record: MarcRecord): Uint8Array | undefined;
  end(): Uint8Array;
}

interface Layout {
  readonly start?: string;
  readonly between?: (previous: string) => string;
  readonly end?: string;
  readonly serialize: (record: MarcRecord) => string;
}

const LAYOUTS: Record<Exclude<RecordFormat, 'iso2709'>, Layout> = {
  marcxml: { start: MARCXML_START, serialize: toMarcXml, end: MARCXML_END },
  text: { serialize: toLineText, between: blankLinesAfter },
  json: { serialize: toMarcJson },
};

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
  const layout = format === 'iso2709' ? undefined : LAYOUTS[format];
  const keepBytes = !layout && options.keepBytes;
  const codec = keepBytes ? codecOf(encodingOption(options.encoding) ?? 'utf-8') : UTF8;
  let separator = '';

  function serialize(record: MarcRecord): Uint8Array {
    refuseMisshapen(record);
    if (!layout) return toIso2709(record, codec);
    const text = layout.serialize(record);
    if (text.length > LIMITS.record) throw new Refusal(recordOverLimit(LIMITS.record));
    const bytes = UTF8.encode(separator + text);
    separator = layout.between?.(text) ?? '';
    return bytes;
  }

  return {
    start: () => UTF8.encode(layout?.start ?? ''),
    end: () => UTF8.encode(layout?.end ?? ''),
    write(record: MarcRecord): Uint8Array | undefined {
      try {
        return (keepBytes && originalBytes(record)?.slice()) || serialize(record);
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

/** Writes records in UTF-8, in large pieces. A record that does not fit is refused, never cut. */
export function writeRecords(records: Records, options: WriteOptions): AsyncIterable<Uint8Array> {
  const { format, locale, onFinding } = options ?? {};
  return writePieces(records, createRecordWriter(format, { locale, onFinding }));
}

import { ChunkDecoder } from '../encoding/chunk-decoder.ts';
import { EncodingDetector } from '../encoding/detector.ts';
import { withEncodingFlag } from '../encoding/faults.ts';
import { likelier } from '../encoding/likelier.ts';
import { encodingOption } from '../encoding/names.ts';
import { markedEncoding, utf16Decoder } from '../encoding/unicode.ts';
import { weigh } from '../encoding/weigh.ts';
import type { Finding } from '../finding.ts';
import { faultOf, Refusal, Reporter } from '../reporter.ts';
import { containerFault } from './container.ts';
import type { TextOptions } from './decode-text-stream.ts';
import { notText } from './faults.ts';

export interface DecodedText {
  /** Absent when the bytes cannot be read as text. An error among the findings says why. */
  readonly text: string | undefined;
  readonly encoding: string;
  readonly findings: Finding[];
}

/** Reads a small text file in whatever encoding it was saved, without its byte-order mark. */
export function decodeText(
  bytes: Uint8Array,
  options: Omit<TextOptions, 'onFinding'> = {},
): DecodedText {
  const findings: Finding[] = [];
  const reporter = new Reporter(
    (finding) => findings.push(withEncodingFlag(finding, options.flag, options.locale)),
    options.locale,
  );
  const named = encodingOption(options.encoding);
  const proven = markedEncoding(bytes);
  const encoding = proven ?? named;
  try {
    const fault = containerFault(bytes, notText);
    if (fault) throw new Refusal(fault);
    const detector = new EncodingDetector(reporter);
    if (proven) detector.fix(proven);
    else if (named) detector.obey(named);
    if (encoding === 'utf-16le' || encoding === 'utf-16be') {
      const decode = utf16Decoder(encoding, reporter);
      return { text: decode(bytes) + decode(), encoding, findings };
    }
    detector.inspect(bytes, weigh, likelier);
    const { codec } = detector;
    const decoder = new ChunkDecoder(reporter);
    return {
      text: decoder.decode(codec, bytes) + decoder.decode(codec),
      encoding: codec.name,
      findings,
    };
  } catch (thrown) {
    reporter.file('error', faultOf(thrown));
    return { text: undefined, encoding: encoding ?? 'utf-8', findings };
  }
}

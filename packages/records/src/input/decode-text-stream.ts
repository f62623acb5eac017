import { ChunkDecoder } from '../encoding/chunk-decoder.ts';
import { withEncodingFlag } from '../encoding/faults.ts';
import { encodingOption } from '../encoding/names.ts';
import type { Finding } from '../finding.ts';
import type { ReadOptions } from '../read.ts';
import { faultOf, Reporter } from '../reporter.ts';
import { notText } from './faults.ts';
import { Input } from './open.ts';
import { type ByteSource, piecesOf } from './source.ts';

export interface TextOptions extends ReadOptions {
  /** The flag that messages advise in place of `--encoding`, or `false` if this file has none. */
  readonly flag?: string | false | undefined;
}

async function* decodePieces(input: Input, reporter: Reporter): AsyncGenerator<string> {
  const decoder = new ChunkDecoder(reporter);
  try {
    for await (const chunk of input.detector.watch(await input.open())) {
      const text = decoder.decode(input.detector.codec, chunk);
      if (text) yield text;
    }
    const rest = decoder.decode(input.detector.codec);
    if (rest) yield rest;
  } catch (thrown) {
    reporter.file('error', faultOf(thrown));
  } finally {
    await input.close();
  }
}

function throwErrors(finding: Finding): void {
  if (finding.severity === 'error') throw new Error(finding.message, { cause: finding });
}

/**
 * Reads text of any length in pieces, which need not end with a line. An error finding ends it;
 * without `onFinding` that error is thrown.
 */
export function decodeTextStream(
  source: ByteSource,
  options: TextOptions = {},
): AsyncIterable<string> {
  const { onFinding = throwErrors, flag, locale } = options;
  const reporter = new Reporter(
    (finding) => onFinding(withEncodingFlag(finding, flag, locale)),
    locale,
  );
  const encoding = encodingOption(options.encoding);
  return decodePieces(
    new Input(piecesOf(source), { encoding, reporter, describe: notText }),
    reporter,
  );
}

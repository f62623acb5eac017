import { writeCsv } from '../csv/write-csv.ts';
import type { Report, ReportFormat, ReportOptions } from './model.ts';

type Writer = (
  report: Report,
  options: ReportOptions,
) => Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A format's libraries load only when it is asked for. */
const WRITERS: Readonly<Record<ReportFormat, () => Promise<Writer>>> = {
  csv: async () => writeCsv,
  xlsx: async () => (await import('../xlsx/write-xlsx.ts')).writeXlsx,
  pdf: async () => (await import('../pdf/write-pdf.ts')).writePdf,
};

/** The bytes of a report's file, made as they are asked for. The caller may keep each piece. */
export async function* writeReport(
  report: Report,
  options: ReportOptions,
): AsyncGenerator<Uint8Array> {
  if (!Object.hasOwn(WRITERS, options.format)) {
    throw new RangeError(`There is no format "${options.format}". Use "csv", "xlsx" or "pdf".`);
  }
  const write = await WRITERS[options.format]();
  for await (const piece of write(report, options)) if (piece.length > 0) yield piece;
}

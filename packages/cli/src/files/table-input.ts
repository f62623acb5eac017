import { importHoldings, readHoldingsTable } from '@signatura/collection';
import type { Profile } from '@signatura/profile';
import type { Finding, MarcRecord } from '@signatura/records';
import type { CommonFlags } from '../flags/flags.ts';
import type { Messages } from '../messages/index.ts';

/** What is needed of the job that reads. */
interface Reader {
  readonly file: string;
  readonly flags: CommonFlags;
  readonly profile: Profile;
  readonly words: Messages;
}

export interface TableReading {
  readonly records: readonly MarcRecord[];
  readonly findings: readonly Finding[];
}

const SPREADSHEET = /\.(?:csv|tsv|xls[xm]?|ods)$/i;

/**
 * A table of copies, for a command that reads records. `refusals` say why the file is no record
 * file, and they stand if it is no table either.
 */
export async function tableAsRecords(
  bytes: Uint8Array,
  refusals: readonly Finding[],
  job: Reader,
): Promise<TableReading> {
  const table = await readHoldingsTable(bytes, {
    locale: job.profile.locale,
    encoding: job.flags.encoding,
  });
  const isTable =
    SPREADSHEET.test(job.file) || table.findings.some(({ rule }) => /workbook/.test(rule));
  if (table.sheets.length === 0)
    return { records: [], findings: isTable ? table.findings : refusals };
  const { records, findings, mapping } = await importHoldings(table, job.profile);
  if (!mapping.every(({ skipped }) => skipped)) return { records, findings };
  const advice = refusals.map((one) => ({
    ...one,
    message: `${one.message} ${job.words.importing.unknownHeadings}`,
  }));
  return { records, findings: advice };
}

import type { ImportResult, SheetMapping } from '@signatura/collection';
import { columnChoices } from '@signatura/collection/internal';
import { pathInWords } from '@signatura/records/internal';
import type { OutputFormat } from '../flags/flags.ts';
import type { Job } from '../run/job.ts';
import { jsonLine, plain, tsvLine } from './lines.ts';

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    plain(`  ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')}`).trimEnd(),
  );
}

function mappingLines(
  { sheet, headerRow, columns }: SheetMapping,
  job: Job,
  isItems: boolean,
): string[] {
  const words = job.words.importing;
  const names = new Map(columnChoices(job.locale).map(({ value, name }) => [value, name]));
  const rows = columns.map(({ letter, heading, value }) => {
    const name = names.get(value ?? '') ?? '';
    const meaning =
      value === undefined ? words.notImported : name.endsWith(`(${value})`) ? name : value;
    return [...(isItems ? [pathInWords(heading)] : [letter, heading]), '→', meaning];
  });
  return [plain(words.columns(sheet, headerRow)), ...aligned(rows)];
}

/** The mapping that an import used, and the numbers that it gave. */
export function importSummary(
  result: ImportResult,
  format: OutputFormat,
  job: Job,
  isItems: boolean,
): string {
  const { added, alreadyThere, refused, assigned, findings } = result;
  const used = result.mapping.filter(({ skipped }) => !skipped);
  if (format === 'json') {
    const mapping = result.mapping.map(({ firstRows: _, ...sheet }) => sheet);
    return jsonLine({ mapping, added, alreadyThere, refused, assigned, findings });
  }
  if (format === 'tsv') {
    return used
      .flatMap(({ sheet, columns }) =>
        columns.map(({ letter, heading, value }) => tsvLine(sheet, letter, heading, value)),
      )
      .join('');
  }
  const given = aligned(
    assigned.map(({ inventoryNumber, callNumber, title }) => [inventoryNumber, callNumber, title]),
  );
  const lines = used.flatMap((sheet) => mappingLines(sheet, job, isItems));
  return [...lines, ...(given.length > 0 ? [job.words.importing.assigned] : []), ...given]
    .map((line) => `${line}\n`)
    .join('');
}

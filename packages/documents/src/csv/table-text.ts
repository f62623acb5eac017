import { parse } from 'csv-parse/browser/esm/sync';

export interface TextRow {
  /** From 1, as an editor counts. */
  readonly line: number;
  readonly cells: readonly string[];
}

export const SEPARATORS: readonly string[] = ['\t', ';', ',', '|'];
export const EXCEL_HINT: RegExp = /^sep=(.)\s*$/;
const SAMPLED_LINES = 200;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what scanners send
const BETWEEN_SCANS = /\x03(?=\x02)/g;
const CONTROL = /[^\P{Cc}\t\r\n]/gu;

/** Without the STX and ETX that frame a scan, the Ctrl-Z that ends a DOS file, and their like. */
export function withoutControls(text: string): string {
  return text.replace(BETWEEN_SCANS, '\n').replace(CONTROL, '');
}

/** The separator that most lines have. A title line above the table does not sway it. */
function separatorOf(lines: readonly string[]): string | undefined {
  const sample = lines.filter((line) => line.trim() !== '').slice(0, SAMPLED_LINES);
  const unquoted = sample.map((line) => line.replace(/"[^"]*"/g, ''));
  const scores = SEPARATORS.map((separator) => {
    const counts = unquoted.map((line) => line.split(separator).length - 1);
    // Where two are on as many lines, the one that gives every line more columns wins.
    return counts.filter(Boolean).length * 1000 + Math.min(999, ...counts);
  });
  const best = Math.max(...scores);
  return best >= 1000 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

/** A cell without what a spreadsheet adds to keep it text: `="0123"` or `'0123`. */
function bare(cell: string): string {
  return cell
    .trim()
    .replace(/^=?"([^"]*)"$/, '$1')
    .replace(/^'(?=\d)/, '');
}

/** Nothing if a quotation is broken. */
function parseQuoted(text: string, delimiter: string): TextRow[] | undefined {
  const rows: TextRow[] = [];
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    rows.push({ line: lines, cells });
    return null;
  };
  try {
    parse(text, {
      delimiter,
      relax_quotes: true,
      relax_column_count: true,
      trim: true,
      on_record: keep,
    });
  } catch {
    return undefined;
  }
  return rows;
}

/** The rows of a CSV, TSV or plain list, without the empty ones. */
export function readTable(text: string): TextRow[] {
  const lines = withoutControls(text)
    .replace(/^\ufeff/, '')
    .split(/\r\n|[\r\n]/);
  const hinted = EXCEL_HINT.exec(lines[0] ?? '')?.[1];
  if (hinted) lines[0] = '';
  const separator = hinted ?? separatorOf(lines) ?? '\t';
  // After a broken quotation each line stands alone, so that the fault shows on its own line.
  const rows =
    (text.includes('"') && parseQuoted(lines.join('\n'), separator)) ||
    lines.map((line, at) => ({ line: at + 1, cells: line.split(separator) }));
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.map(bare) }))
    .filter(({ cells }) => cells.some(Boolean));
}

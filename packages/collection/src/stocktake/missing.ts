import { readTable, withoutControls } from '@signatura/documents/internal';
import { MESSAGES } from '../messages/index.ts';
import { DISCREPANCY_KINDS, type Discrepancy } from './types.ts';

/** A row of what `stocktake` writes as TSV or JSON. */
export type ReportRow = Pick<
  Discrepancy,
  'inventoryNumber' | 'record' | 'display' | 'title' | 'loanNumber'
> & {
  readonly kind: string;
  /** The line of the report. */
  readonly line: number;
};

function isKind(kind: unknown): boolean {
  return DISCREPANCY_KINDS.some((known) => known === kind);
}

function jsonRows(text: string): ReportRow[] {
  try {
    const lines = text.split(/\r\n?|\n/);
    const items: Partial<ReportRow>[] = text.trimStart().startsWith('[')
      ? JSON.parse(text)
      : lines.map((line) => (line.trim() ? JSON.parse(line) : undefined));
    return items.flatMap((item, at) =>
      item
        ? {
            ...item,
            kind: item.kind ?? '',
            inventoryNumber: String(item.inventoryNumber ?? ''),
            line: at + 1,
          }
        : [],
    );
  } catch {
    return [];
  }
}

function tableRows(text: string): ReportRow[] {
  // Our own TSV quotes nothing, so a title may open with a quotation mark.
  const isOwn = new RegExp(`^(?:${DISCREPANCY_KINDS.join('|')})\t`, 'm').test(text);
  const rows = isOwn
    ? text
        .split(/\r\n?|\n/)
        .map((row, at) => ({ line: at + 1, cells: row.split('\t').map((cell) => cell.trim()) }))
    : readTable(text);
  return rows.map(
    ({ line, cells: [kind = '', inventoryNumber = '', display, title, , , loanNumber] }) => ({
      line,
      kind,
      inventoryNumber,
      display,
      title,
      ...(loanNumber && { loanNumber }),
    }),
  );
}

/** The missing copies of a stock-taking's TSV or JSON. Nothing, if the text is some other list. */
export function missingIn(typed: string): ReportRow[] | undefined {
  const text = withoutControls(typed);
  const rows = /^\s*[[{]/.test(text) ? jsonRows(text) : tableRows(text);
  if (!rows.some(({ kind }) => isKind(kind))) return undefined;
  return rows.filter(({ kind }) => kind === 'missing');
}

/** Whether this is the report for people, whose numbers are of every kind of discrepancy. */
export function isReportInWords(text: string): boolean {
  const headings = Object.values(MESSAGES).flatMap(({ stocktake }) =>
    Object.values(stocktake.kinds),
  );
  return [...text.matchAll(/^(\D+): \d[\d,.\s]*$/gm)].some(([, name = '']) =>
    headings.includes(name.trim()),
  );
}

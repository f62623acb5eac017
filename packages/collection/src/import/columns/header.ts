import { cellText, type SheetRow, type TableSheet } from '@signatura/documents/internal';
import { tidy } from '@signatura/holdings/internal';

export interface Header {
  /** From 1, or 0 when the sheet has none. */
  readonly row: number;
  readonly headings: readonly string[];
  /** Where the rows under it begin, among the sheet's. */
  readonly bodyAt: number;
}

/** How many filled rows of titles and addresses may stand above the headings. */
const SEARCHED_ROWS = 30;

type IsKnown = (heading: string) => boolean;

function textsOf(row: SheetRow | undefined): string[] {
  return row?.cells.map((cell) => tidy(cellText(cell))) ?? [];
}

/** `Invoice` above `No.` and `Date` gives `Invoice No.` and `Invoice Date`. */
function stacked(upper: readonly string[], lower: readonly string[], isKnown: IsKnown): string[] {
  let above = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [own = '', below = ''] = [upper[at], lower[at]];
    above = own || (below && above);
    const both = `${above} ${below}`.trim();
    return isKnown(both) || !isKnown(below) ? both : below;
  });
}

/** Printed books number their columns under the headings: 1, 2, 3… */
function numbersColumns(texts: readonly string[]): boolean {
  const filled = texts.filter(Boolean);
  return filled.length > 2 && filled.every((text, at) => text === String(at + 1));
}

/** The row with the most known headings. A title above the table has one at most. */
export function findHeader({ rows }: TableSheet, isKnown: IsKnown): Header | undefined {
  const top = rows.slice(0, SEARCHED_ROWS).map(textsOf);
  const score = (texts: readonly string[]): number => texts.filter(isKnown).length;
  const candidates = top.flatMap((texts, at): Header[] => {
    const row = rows[at]?.number ?? 0;
    const single = { row, headings: texts, bodyAt: at + 1 };
    const lower = top[at + 1] ?? [];
    // Under a heading that spans columns there are more headings, and never a digit.
    const spans = lower.some((text, column) => text && column > 0 && !texts[column]);
    const isWide = texts.filter(Boolean).length > 1;
    return spans && isWide && !/\d/.test(lower.join()) && score(texts) > 0
      ? [single, { row, headings: stacked(texts, lower, isKnown), bodyAt: at + 2 }]
      : [single];
  });
  const scores = candidates.map(({ headings }) => score(headings));
  const best = Math.max(1, ...scores);
  const header = candidates[scores.indexOf(best)];
  if (!header) return undefined;
  const skipped = numbersColumns(textsOf(rows[header.bodyAt])) ? 1 : 0;
  return { ...header, bodyAt: header.bodyAt + skipped };
}

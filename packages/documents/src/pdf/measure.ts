import { showCell } from '../table/cells.ts';
import { eachRow, type Row, type Table } from '../table/model.ts';
import type { Pages } from './pages.ts';
import { BODY, STRONG } from './pen.ts';

const SAMPLE = 400;
/** A date that could not be read may be any text, and is allowed to wrap. */
const DATES: readonly string[] = ['00.00.0000', '0000-00-00'];

export interface Measures {
  /** For each column, the widest thing that should not break: a value, or a word. */
  readonly widest: readonly number[];
  /** For each column, some cells on one line. Without them, the columns' own widths decide. */
  readonly texts?: readonly (readonly number[])[] | undefined;
}

/** For each column that must not break, the row with its longest value. */
function longestRows({ columns, rows }: Table): Row[] {
  if (rows.widest) return rows.widest().flatMap((index) => rows.at(index) ?? []);
  const longest = new Map<number, Row>();
  for (const row of eachRow(rows)) {
    for (const [at, cell] of row.cells.entries()) {
      const most = longest.get(at)?.cells[at]?.length ?? 0;
      if (columns[at]?.whole && cell.length >= most) longest.set(at, row);
    }
  }
  return [...new Set(longest.values())];
}

/** Rows from all through the table, and those with the longest values. */
function sampleOf(table: Table): Row[] {
  const { rows } = table;
  if (rows.length <= SAMPLE) return [...eachRow(rows)];
  const step = rows.length / SAMPLE;
  const spread = Array.from({ length: SAMPLE }, (_, at) => rows.at(Math.floor(at * step)) ?? []);
  return [...spread.flat(), ...longestRows(table)];
}

export function measureColumns(table: Table, { pen, report }: Pages): Measures {
  const rows = sampleOf(table);
  const measured = table.columns.map(({ kind, whole, detail }, at) => {
    let widest = kind === 'date' ? Math.max(...DATES.map((date) => pen.width(date, BODY))) : 0;
    const texts = (detail ? [] : rows).map(({ cells, look }) => {
      const text = showCell(cells[at] ?? '', kind, report.language);
      const style = look === 'total' ? STRONG : BODY;
      const unbroken = kind === 'date' ? [] : whole ? [text] : text.split(' ');
      for (const piece of unbroken) widest = Math.max(widest, pen.width(piece, style));
      return pen.width(text, style);
    });
    return { widest, texts };
  });
  return {
    widest: measured.map(({ widest }) => widest),
    texts: table.fixedWidths ? undefined : measured.map(({ texts }) => texts),
  };
}

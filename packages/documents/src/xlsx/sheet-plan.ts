import { panesOf } from '../table/headings.ts';
import { type Column, isTable, type Report, type Section, type Table } from '../table/model.ts';
import { linesOf } from './row-height.ts';
import { escapeXml } from './xml.ts';

/** The length of an upright heading's lines, in characters, and the row's height in lines. */
export const UPRIGHT_ROOM = 27;
export const UPRIGHT_LINES = 11;
/** The width that one line of an upright heading takes. */
const UPRIGHT_LINE = 2.9;
/** What a lesser table's running text may add to the width of a column. */
const SHARED_TEXT = 16;
/** A wider sheet is not shrunk to one page, since it could not be read. */
const MOST_FITTED_COLUMNS = 24;
/** In characters. A wider sheet is hard to read once it is shrunk to the page. */
const READABLE_WIDTH = 230;
/** How far running text is narrowed to come near that, as a share of its width. */
const TIGHTEST = 0.65;
/** A table with no more rows than this seldom runs over a page. */
const SHORT_TABLE = 12;
const LONGEST_HEADER = 240;
/** A sheet with no table is one column of this width. */
const TEXT_WIDTH = 100;

/** What is settled about a sheet before its first row. */
export interface SheetPlan {
  readonly widths: readonly number[];
  /** The sheet's only block, if that is a table. Its headings are frozen. */
  readonly list: Table | undefined;
  /** The table with the most columns. It decides where pages are cut. */
  readonly columns: readonly Column[];
  /** Whether every page repeats the headings of that table. */
  readonly repeatsHeadings: boolean;
  /** Whether it is shrunk to the width of the page. */
  readonly isFitted: boolean;
  /** The XML for its paper, margins, header and footer. */
  readonly pageSetup: string;
}

function widthOf({ width, heading, upright }: Column): number {
  if (upright) return Math.max(width + 2, linesOf(heading, UPRIGHT_ROOM, true) * UPRIGHT_LINE + 1);
  return Math.max(width, ...heading.split(' ').map(({ length }) => length)) + 3;
}

function widthsOf(tables: readonly Table[], main: readonly Column[]): number[] {
  const widths = main.map(widthOf);
  for (const { columns } of tables) {
    for (const [at, column] of columns.entries()) {
      const own = column.kind === 'text' ? Math.min(widthOf(column), SHARED_TEXT) : widthOf(column);
      widths[at] = Math.max(widths[at] ?? 0, own);
    }
  }
  return widths.length > 0 ? widths : [TEXT_WIDTH];
}

/** A fitted sheet prints the smaller the wider it is, so its running text wraps sooner. */
function narrowed(widths: readonly number[], columns: readonly Column[]): readonly number[] {
  const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
  const excess = sum(widths.filter((_, at) => !columns[at]?.unprinted)) - READABLE_WIDTH;
  const slack = widths.map((width, at) => {
    const column = columns[at];
    if (column?.kind !== 'text' || column.whole) return 0;
    const least = Math.max(widthOf({ ...column, width: 0 }), SHARED_TEXT, width * TIGHTEST);
    return Math.max(0, width - least);
  });
  if (excess <= 0 || sum(slack) === 0) return widths;
  const share = Math.min(1, excess / sum(slack));
  return widths.map((width, at) => width - Math.floor((slack[at] ?? 0) * share));
}

/** A sheet repeats one row or none, and it must not stand above a table that looks like its own. */
function hasOneMainTable(tables: readonly Table[], { length }: readonly Column[]): boolean {
  const [main, other] = tables.filter(({ columns }) => columns.length === length);
  return tables.length === 1 || (!other && (main?.rows.length ?? 0) > SHORT_TABLE);
}

/** A list has no room for a title, so it is printed as the page's header, if it fits there. */
function headerOf(title: string, { masthead }: Report): string {
  const [left, right] = [title, masthead.filter(Boolean).join('; ')].map((text) =>
    text.replaceAll('&', '&&'),
  );
  const header = [`&L${left}&R${right}`, `&L${left}`].find(({ length }) => length < LONGEST_HEADER);
  return header ? `<oddHeader>${escapeXml(header)}</oddHeader>` : '';
}

export function planSheet(section: Section, report: Report): SheetPlan {
  const tables = section.blocks.filter(isTable);
  const columns = tables.reduce<readonly Column[]>(
    (most, table) => (table.columns.length > most.length ? table.columns : most),
    [],
  );
  const list = section.blocks.length === 1 ? tables[0] : undefined;
  const panes = panesOf(columns);
  const isFitted = panes.length > 1 || (panes[0]?.length ?? 0) <= MOST_FITTED_COLUMNS;
  const orientation = report.portrait ? 'portrait' : 'landscape';
  const pageSetup =
    (list ? '<printOptions gridLines="1"/>' : '') +
    `<pageMargins left="0.4" right="0.4" top="${list ? 0.8 : 0.6}" bottom="0.6" header="0.3" footer="0.3"/>` +
    `<pageSetup paperSize="9" fitToHeight="0" orientation="${orientation}"/>` +
    `<headerFooter>${list ? headerOf(list.caption ?? section.title, report) : ''}<oddFooter>&amp;R&amp;P / &amp;N</oddFooter></headerFooter>`;
  const asked = widthsOf(tables, columns);
  const widths = isFitted && panes.length === 1 ? narrowed(asked, columns) : asked;
  const repeatsHeadings = hasOneMainTable(tables, columns);
  return { widths, list, columns, repeatsHeadings, isFitted, pageSetup };
}

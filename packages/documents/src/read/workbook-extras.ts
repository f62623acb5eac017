// What read-excel-file leaves out, though it changes what a cell means: merged ranges, error values,
// number formats and hidden sheets. A few searches of the XML find them.
import { numberShower, type ShowNumber } from './number-formats.ts';
import { type Cell, type MergedRange, UnreadableTable } from './sheet.ts';

/** The library fills every row out to the last column, so one far cell could use up all memory. */
const MOST_CELLS = 100_000_000;

export type Attributes = Readonly<Record<string, string | undefined>>;

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const PREFIX = String.raw`(?:\w+:)?`;
const CELL_STYLES = /[<:/]cellXfs\b/;
/** Built-in formats have no text in the file. These two are percentages. */
const BUILT_IN: readonly (readonly [string, string])[] = [
  ['9', '0%'],
  ['10', '0.00%'],
];

function unescapeXml(text: string): string {
  return text.replace(/&(?:#(x?[\da-f]{1,5})|(\w+));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`) || 0x20) : (ENTITIES[name] ?? whole),
  );
}

/** The attributes of each element with this name, without their prefixes. */
function elements(xml: string, name: string): Attributes[] {
  const tags =
    xml.match(new RegExp(String.raw`<${PREFIX}${name}\s(?:"[^"<]*"|[^"<>])*`, 'g')) ?? [];
  return tags.map((tag) => {
    const pairs = [...tag.matchAll(/[\s:](\w+)=(["'])(.*?)\2/g)];
    return Object.fromEntries(pairs.map(([, key, , value = '']) => [key, unescapeXml(value)]));
  });
}

export interface SheetPart {
  readonly name: string;
  readonly hidden: boolean;
  readonly path: string;
}

/** The worksheets, in the order of their tabs. A sheet that is only a chart is not among them. */
export function sheetParts(workbook: string, relationships: string): SheetPart[] {
  const links = elements(relationships, 'Relationship');
  return elements(workbook, 'sheet').flatMap(({ name = '', state = 'visible', id }) => {
    const { Target = '', Type = '' } = links.find((link) => link.Id === id) ?? {};
    const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
    return Type.endsWith('/worksheet') ? { name, hidden: state !== 'visible', path } : [];
  });
}

/** The styles that cells refer to by index. */
export function cellStyles(styles: string): Attributes[] {
  const [, listed = ''] = styles.split(CELL_STYLES);
  return elements(listed.replaceAll('xf/>', 'xf />'), 'xf');
}

/** The cell styles whose number format adds something, by their index. */
export function tellingStyles(styles: string): Map<string, ShowNumber> {
  const formats = new Map<string | undefined, string | undefined>(BUILT_IN);
  // Conditional formats, which come later, number theirs apart.
  const [ownFormats = ''] = styles.split(CELL_STYLES);
  for (const { numFmtId, formatCode } of elements(ownFormats, 'numFmt'))
    formats.set(numFmtId, formatCode);
  const showers = new Map<string, ShowNumber>();
  for (const [index, { numFmtId }] of cellStyles(styles).entries()) {
    const show = numberShower(formats.get(numFmtId) ?? '');
    if (show) showers.set(String(index), show);
  }
  return showers;
}

export function placeOf(address: string): [row: number, column: number] {
  const [, letters = '', row] = /([A-Z]+)\$?(\d+)/.exec(address) ?? [];
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(row), column - 1];
}

export function mergedRanges(xml: string): MergedRange[] {
  const rest = xml.slice(xml.lastIndexOf('sheetData'));
  return elements(rest, 'mergeCell').map(({ ref = '' }) => {
    const [first = '', last = first] = ref.split(':');
    const [[top, left], [bottom, right]] = [placeOf(first), placeOf(last)];
    return { top, bottom, left, right };
  });
}

export function expectModestSize(xml: string, name: string): void {
  let columns = 26;
  for (const [, letters] of xml.matchAll(/ r="([A-Z]{2,})\d+"[^<>]*(?<!\/)>/g))
    columns = Math.max(columns, placeOf(`${letters}1`)[1] + 1);
  const lastRow = xml.slice(Math.max(0, xml.lastIndexOf('row ')));
  const rows = Number(/ r="(\d+)"/.exec(lastRow)?.[1] ?? 0);
  if (rows * columns > MOST_CELLS) throw new UnreadableTable('tooWide', name);
}

/** Puts right, in the library's rows, the cells that it gave as empty or as a bare number. */
export function restoreCells(
  xml: string,
  styles: ReadonlyMap<string, ShowNumber>,
  rows: (Cell | boolean | null)[][],
): void {
  function cellAround(index: number): [cells: (typeof rows)[number], column: number] {
    const start = xml.lastIndexOf(' r="', xml.indexOf('>', index));
    const [row, column] = placeOf(xml.slice(start, start + 20));
    const cells = rows[row - 1] ?? [];
    rows[row - 1] = cells;
    return [cells, column];
  }
  if (styles.size > 0) {
    const styled = new RegExp(` s="(${[...styles.keys()].join('|')})"`, 'g');
    for (const { 1: style = '', index } of xml.matchAll(styled)) {
      const [cells, column] = cellAround(index);
      const cell = cells[column];
      if (typeof cell === 'number') cells[column] = styles.get(style)?.(cell) ?? cell;
    }
  }
  const broken = [
    xml.includes(' t="e"') && / t="e"[^<>]*>(?:<[^<>]*f\b[^<>]*>[^<]*){0,2}<(?:\w+:)?v>([^<]*)/g,
    // A program that writes formulas leaves it to the spreadsheet to calculate them.
    xml.includes('</f>') && /(?<! t="str")><f\b[^<>]*>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
  ];
  for (const pattern of broken) {
    for (const { 1: text = '', index } of pattern ? xml.matchAll(pattern) : []) {
      const [cells, column] = cellAround(index);
      cells[column] = { broken: unescapeXml(text.startsWith('#') ? text : `=${text}`) };
    }
  }
}

import { DECLARATION, escapeXml, SPREADSHEET } from './xml.ts';

export interface SheetEntry {
  readonly name: string;
  /** The range that has filters, such as `$A$1:$J$49`. */
  readonly filtered: string | undefined;
  /** The columns and the rows that every page repeats, such as `$A:$B` and `$1:$2`. */
  readonly repeated: readonly string[];
  /** The ranges to print, each on pages of its own. With none, the whole sheet prints. */
  readonly printed: readonly string[];
}

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export function sheetPath(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const items = targets.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

function workbook(sheets: readonly SheetEntry[]): string {
  const list = sheets.map(
    ({ name }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const names = sheets.flatMap(({ name, filtered, repeated, printed }, at) => {
    const defined = (what: string, ranges: readonly string[], more = ''): string[] => {
      const text = ranges.map((range) => `'${name.replaceAll("'", "''")}'!${range}`).join(',');
      const tag = `<definedName name="_xlnm.${what}" localSheetId="${at}"${more}>`;
      return text ? [`${tag}${escapeXml(text)}</definedName>`] : [];
    };
    return [
      ...defined('_FilterDatabase', filtered ? [filtered] : [], ' hidden="1"'),
      ...defined('Print_Area', printed),
      ...defined('Print_Titles', repeated),
    ];
  });
  return (
    `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">` +
    `<bookViews><workbookView/></bookViews><sheets>${list.join('')}</sheets>` +
    `${names.length > 0 ? `<definedNames>${names.join('')}</definedNames>` : ''}</workbook>`
  );
}

/** The small files that make sheets and styles into a workbook (ECMA-376), by path. */
export function packageFiles(sheets: readonly SheetEntry[]): Record<string, string> {
  const parts = [
    ...sheets.map((_, at) => ['worksheet', sheetPath(at)] as const),
    ['styles', 'styles.xml'] as const,
  ];
  const overrides = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  return {
    'xl/workbook.xml': workbook(sheets),
    'xl/_rels/workbook.xml.rels': relationships(parts),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    '[Content_Types].xml':
      `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`,
  };
}

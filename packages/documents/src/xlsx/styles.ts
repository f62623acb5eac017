import { DECLARATION, escapeXml, SPREADSHEET } from './xml.ts';

export type Look = 'plain' | 'wrapped' | 'fitted' | 'bold' | 'heading';

const TOP = '<alignment vertical="top"/>';
/** A number too wide for its column would show as ###. */
const SHRUNK = '<alignment vertical="top" shrinkToFit="1"/>';

// biome-ignore format: a look a line
const LOOKS: Readonly<Record<Look, readonly [attributes: string, alignment: string]>> = {
  plain: ['fontId="0" fillId="0" borderId="0"', TOP],
  wrapped: ['fontId="0" fillId="0" borderId="0"', '<alignment vertical="top" wrapText="1"/>'],
  fitted: ['fontId="0" fillId="0" borderId="0"', SHRUNK],
  bold: ['fontId="1" fillId="0" borderId="0"', SHRUNK],
  heading: ['fontId="1" fillId="2" borderId="1"', '<alignment vertical="top" wrapText="1"/>'],
};

/** Number formats below this are the spreadsheet's own. */
const FIRST_CUSTOM_FORMAT = 164;
const BUILT_IN: Readonly<Record<string, number>> = { '#,##0': 3, '#,##0.00': 4, '@': 49 };

const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
const FIXED =
  `<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>` +
  '<fills count="3"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF0"/></patternFill></fill></fills>' +
  '<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>' +
  '<border><left/><right/><top/><bottom style="thin"/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';
const APPLIED =
  'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';

/** Numbers the styles as the cells ask for them: a file's currencies are not known beforehand. */
export class Styles {
  readonly #formats: string[] = [];
  readonly #styles: string[] = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'];
  readonly #numbers = new Map<string, number>();

  of(format: string, look: Look): number {
    let number = this.#numbers.get(look + format);
    if (number === undefined) {
      const [attributes, alignment] = LOOKS[look];
      const id = BUILT_IN[format] ?? this.#custom(format);
      number = this.#styles.length;
      this.#styles.push(`<xf numFmtId="${id}" ${attributes} xfId="0" ${APPLIED}>${alignment}</xf>`);
      this.#numbers.set(look + format, number);
    }
    return number;
  }

  xml(): string {
    const formats = this.#formats.map(
      (code, at) =>
        `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + at}" formatCode="${escapeXml(code)}"/>`,
    );
    return (
      `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">` +
      (formats.length > 0
        ? `<numFmts count="${formats.length}">${formats.join('')}</numFmts>`
        : '') +
      `${FIXED}<cellXfs count="${this.#styles.length}">${this.#styles.join('')}</cellXfs>` +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    );
  }

  #custom(format: string): number {
    if (!this.#formats.includes(format)) this.#formats.push(format);
    return FIRST_CUSTOM_FORMAT + this.#formats.indexOf(format);
  }
}

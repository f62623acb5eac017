import { DECLARATION, escapeXml, SPREADSHEET } from './xml.ts';

export type Look =
  | 'wrapped'
  | 'strong'
  | 'title'
  | 'fitted'
  | 'spaced'
  | 'bold'
  | 'spacedBold'
  | 'heading'
  | 'group'
  | 'upright';

/** A number too wide for its column would show as ###. */
const SHRUNK = '<alignment vertical="top" shrinkToFit="1"/>';
/** Before a column of text, or `1` and `0000004` would read as one number. */
const SPACED = '<alignment horizontal="right" indent="1" vertical="top" shrinkToFit="1"/>';

const WRAPPED = '<alignment vertical="top" wrapText="1"/>';
const CENTRED = '<alignment horizontal="center" vertical="top" wrapText="1"/>';
const UPRIGHT = '<alignment horizontal="center" vertical="bottom" textRotation="90" wrapText="1"/>';

const LOOKS: Readonly<Record<Look, readonly [fontAndFill: string, alignment: string]>> = {
  wrapped: ['fontId="0" fillId="0"', WRAPPED],
  strong: ['fontId="1" fillId="0"', WRAPPED],
  title: ['fontId="2" fillId="0"', WRAPPED],
  fitted: ['fontId="0" fillId="0"', SHRUNK],
  spaced: ['fontId="0" fillId="0"', SPACED],
  bold: ['fontId="1" fillId="0"', SHRUNK],
  spacedBold: ['fontId="1" fillId="0"', SPACED],
  heading: ['fontId="1" fillId="2"', WRAPPED],
  group: ['fontId="1" fillId="2"', CENTRED],
  upright: ['fontId="1" fillId="2"', UPRIGHT],
};

/** Number formats below this are the spreadsheet's own. */
const FIRST_CUSTOM_FORMAT = 164;
const BUILT_IN: Readonly<Record<string, number>> = { '#,##0': 3, '#,##0.00': 4, '@': 49 };

const FACE = '<name val="Calibri"/><family val="2"/>';
const FONT = `<sz val="11"/>${FACE}`;
const FIXED =
  `<fonts count="3"><font>${FONT}</font><font><b/>${FONT}</font>` +
  `<font><b/><sz val="14"/>${FACE}</font></fonts>` +
  '<fills count="3"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF0"/></patternFill></fill></fills>' +
  '<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>' +
  '<border><left style="thin"/><right style="thin"/><top style="thin"/><bottom style="thin"/>' +
  '<diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';
const APPLIED =
  'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';

/** Numbers the styles as the cells ask for them: a file's currencies are not known beforehand. */
export class Styles {
  readonly #formats: string[] = [];
  readonly #styles: string[] = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'];
  readonly #numbers = new Map<string, number>();

  of(format: string, look: Look, boxed: boolean): number {
    const key = (boxed ? '+' : '') + look + format;
    let number = this.#numbers.get(key);
    if (number === undefined) {
      const [fontAndFill, alignment] = LOOKS[look];
      const attributes = `${fontAndFill} borderId="${boxed ? 1 : 0}"`;
      const id = BUILT_IN[format] ?? this.#custom(format);
      number = this.#styles.length;
      this.#styles.push(`<xf numFmtId="${id}" ${attributes} xfId="0" ${APPLIED}>${alignment}</xf>`);
      this.#numbers.set(key, number);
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

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import { UTF8 } from '../encoding/utf8.ts';
import type { RecordFormat } from '../format.ts';
import type { Fault } from '../reporter.ts';
import { emptyFile, noRecords, notRecords, unknownDialect } from './faults.ts';
import { byteString } from './source.ts';

/** A record must begin within this many bytes. */
export const SNIFF_LENGTH = 65_536;

/** Also after U+0085, U+2028 or U+2029. */
const LINE_START = String.raw`(?:^|\xc2\x85|\xe2\x80[\xa8\xa9])`;
const SPACE = String.raw`[ \t\xa0\xc2]{0,40}`;
const INDICATOR = String.raw`(?:\{U\+\w+\}|\xe2\x96\xa1|[^\s$[,;"\xc2])`;
const FIELD = String.raw`=?\d{3}${SPACE}(?:${INDICATOR}${SPACE}){0,2}(?:\$(?:\S| *$)|\[\w\])`;
/** `‡`, `ǂ` and `▼` in UTF-8, `‡` in the Windows pages, and the delimiters that are ASCII. */
const DELIMITER = String.raw`(?:\xe2\x80\xa1|\xc7\x82|\xe2\x96\xbc|[\x87\x1f_^|])`;
/** Any other sign is believed only in a holding, or after two indicators. */
const OTHER_FIELD = String.raw`=?\d{3}[ \t\xa0\xc2\d#\\_]{1,12}${DELIMITER}[a-z]|=?(?:99[678] [ \d#\\_]{2,4}|\d{3} [\d#]{2} )[^\w \t\r\n,;"]{1,3}[a-z]`;
const ALEPH = String.raw`\d{9} \w{3}.. [A-Z] `;
const IRBIS = String.raw`#\d{1,4}: ?\^\w`;
/** Direction marks and their like, in UTF-8, and a terminal's colour codes. */
const INVISIBLE =
  /\xe2\x80[\x8b-\x8f\xaa-\xae]|\xe2\x81[\xa0-\xa9]|\xc2\xad|\xd8\x9c|\xef\xbb\xbf|\x1b\[[\d;]{0,40}[mK]/g;
/** Control fields alone prove nothing, since any numbered list looks like them. */
const TEXT_LINE = new RegExp(
  String.raw`${LINE_START}${SPACE}(?:${FIELD}|${OTHER_FIELD}|${ALEPH}|${IRBIS}|=?LDR[ \t]+\S|ID ?= ?\d)`,
  'm',
);

/** A holding in a dump that no reader takes, such as `.996. |d…` or `!v996!^d…`. */
const HOLDINGS_LINE = /^[^\w\r\n]{0,8}v?99[678](?!\d).{0,80}\p{L}.{0,80}/mu;

/** The first that matches decides. */
const MARKS: readonly (readonly [RecordFormat, RegExp])[] = [
  ['iso2709', /^[\0\s]*\d{5}.{7}\d{5}.{7}\w{3}\d{9}/],
  ['marcxml', /^\s*<[?!A-Za-z_]/],
  ['json', /^\s*(?:\[\s*)?\{\s*["}]|^\s*\[\s*\]\s*$/],
  ['iso2709', /\w{3}\d{9}\x1e/],
  ['text', TEXT_LINE],
  ['marcxml', /<\?xml |<(?:\w+:)?(?:collection|record)[\s>]/],
  ['json', /\{\s*"(?:leader|fields)"\s*:/],
];

function textOf(head: Uint8Array, length: number): string {
  return byteString(head.subarray(0, length)).replace(INVISIBLE, '');
}

export function sniffFormat(head: Uint8Array): RecordFormat | undefined {
  for (const length of [1024, SNIFF_LENGTH]) {
    const text = textOf(head, length);
    const mark = MARKS.find(([, pattern]) => pattern.test(text));
    if (mark) return mark[0];
  }
  return undefined;
}

function isTable(text: string): boolean {
  const rows = text
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]+/, 12)
    .filter((row) => row.trim());
  return [',', ';', '\t'].some((separator) => {
    const widths = rows.map((row) => row.split(separator).length);
    return widths.some((width, row) => width > 1 && width === widths[row + 1]);
  });
}

/** Says what a file is, once it is known to hold no records. */
export function whyNoRecords(head: Uint8Array): Fault {
  const text = textOf(head, SNIFF_LENGTH);
  if (text.trim() === '' && head.length < SNIFF_LENGTH) return emptyFile;
  if (/<!doctype html|<html[\s>]/i.test(text)) return notRecords('html');
  if (text.includes('office:spreadsheet')) return notRecords('xmlSheet');
  const isPlain = sniffFormat(head) === undefined && !text.includes('\0');
  if (!isPlain) return noRecords;
  if (isTable(text)) return notRecords('csv');
  const line = HOLDINGS_LINE.exec(UTF8.decode(head, 0, Math.min(head.length, SNIFF_LENGTH)));
  return line ? unknownDialect(line[0]) : noRecords;
}

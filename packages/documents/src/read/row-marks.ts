// People hide a row or strike it through when its book is gone. The cells do not say so.
import type { RowMarks } from './sheet.ts';
import { cellStyles, placeOf } from './workbook-extras.ts';

const FONT = /<(?:\w+:)?font(?=[\s/>])/;
const STRIKE = /<(?:\w+:)?strike(?! val="(?:0|false)")[\s/>]/;

/** The indexes of the cell styles whose font is struck through. */
export function struckStyles(styles: string): string[] {
  const [fonts = ''] = styles.split(/<\/(?:\w+:)?fonts>/);
  const isStruck = fonts
    .split(FONT)
    .slice(1)
    .map((font) => STRIKE.test(font));
  return cellStyles(styles).flatMap(({ fontId }, index) =>
    isStruck[Number(fontId)] ? String(index) : [],
  );
}

export function rowMarks(xml: string, struck: readonly string[]): RowMarks {
  const tagAround = (index: number): string =>
    xml.slice(xml.lastIndexOf('<', index), xml.indexOf('>', index));
  const marks = { hidden: new Set<number>(), struck: new Set<number>() };
  for (const { index } of xml.matchAll(/ hidden="(?:1|true)"/g)) {
    const [, row] = /^<(?:\w+:)?row\b.* r="(\d+)"/.exec(tagAround(index)) ?? [];
    if (row) marks.hidden.add(Number(row));
  }
  const styled =
    struck.length > 0 ? xml.matchAll(new RegExp(` s="(?:${struck.join('|')})"`, 'g')) : [];
  for (const { index } of styled) {
    // A tag that closes itself is an empty cell.
    const [, address] = / r="([A-Z]+\d+)".*(?<!\/)$/.exec(tagAround(index)) ?? [];
    if (address) marks.struck.add(placeOf(address)[0]);
  }
  return marks;
}

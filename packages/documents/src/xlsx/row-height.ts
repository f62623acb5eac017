// LibreOffice does not fit a row to its wrapped text on opening a file, so each row states its
// height. The reader's font is unknown, and so the widths of letters err on the wide side.

/** In points. */
const LINE = 15;
const TALLEST_ROW = 409;
export const MOST_LINES: number = Math.floor(TALLEST_ROW / LINE);

/** In widths of a digit, the unit of a column. */
const NARROW = 0.6;
const USUAL = 1.08;
const WIDE = 1.45;
const IDEOGRAPH = 2.2;
const BOLD = 1.12;
const NARROW_LETTERS = /[.,:;'()ijlt]/g;
const WIDE_LETTERS = /[\p{Lu}mwжмфшщюыљњ№%@—]/gu;
const IDEOGRAPHS = /[\u2e80-\ud7ff]/g;

function widthOf(word: string): number {
  const count = (letters: RegExp): number => word.match(letters)?.length ?? 0;
  return (
    word.length * USUAL +
    count(NARROW_LETTERS) * (NARROW - USUAL) +
    count(WIDE_LETTERS) * (WIDE - USUAL) +
    count(IDEOGRAPHS) * (IDEOGRAPH - USUAL)
  );
}

/** How many lines a text takes in a column of this width. */
export function linesOf(text: string, columnWidth: number, bold: boolean): number {
  const room = (columnWidth - 0.5) / (bold ? BOLD : 1);
  if (text.length * WIDE <= room && text.search(IDEOGRAPHS) < 0) return 1;
  let lines = 1;
  let used = 0;
  for (const word of text.split(' ')) {
    const width = widthOf(word);
    if (used > 0 && used + width > room) [lines, used] = [lines + 1, 0];
    const broken = Math.max(0, Math.ceil(width / room) - 1);
    lines += broken;
    used += width - broken * room + NARROW;
  }
  return lines;
}

/** The attributes of a row. Unless it is `fixed`, a spreadsheet may still refit it. */
export function heightAttributes(lines: number, fixed: boolean): string {
  if (lines <= 1) return '';
  return ` ht="${Math.min(lines * LINE, TALLEST_ROW)}"${fixed ? ' customHeight="1"' : ''}`;
}

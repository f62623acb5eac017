const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const COMMA = 0x2c;
const SEMICOLON = 0x3b;

/**
 * Where a spreadsheet would see a formula start: at the head of a cell, or after a comma or a
 * semicolon, which part cells if the file is opened with the other separator. An apostrophe goes
 * there. A place that already looks guarded gets one more, so that taking one off gives the text back.
 */
const FORMULA = /(?:^|[,;])[\s"]*(?='*[=+\-@])/g;
const GUARD = /((?:^|[,;])[\s"]*)'(?='*[=+\-@])/g;
/** With no tab and no line end in a cell, neither can part it. XML cannot hold the others. */
const NOT_TEXT = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
/** White space, and the marks around words that are not filed on. */
const HARMLESS = /[\s\u0085\u0088\u0089\u0098\u009c]/;
const encoder = /* @__PURE__ */ new TextEncoder();
const { charCodeAt } = String.prototype;

/** Hears of each character that is lost to a space. */
export type OnLoss = (character: string) => void;

/** `+`, `-`, `=` or `@`. */
function isSign(unit: number): boolean {
  return unit === 0x2d || unit === 0x2b || unit === 0x3d || unit === 0x40;
}

/** The whole of the rules, for the few cells that the quick way cannot take. */
function encodeWithCare(text: string, bytes: Uint8Array, start: number, onLoss: OnLoss): number {
  const cell = text.replace(NOT_TEXT, (character) => {
    if (!HARMLESS.test(character)) onLoss(character);
    return ' ';
  });
  const quoted = `"${cell.trimStart().replace(FORMULA, "$&'").replaceAll('"', '""')}"`;
  return start + encoder.encodeInto(quoted, bytes.subarray(start)).written;
}

/**
 * Writes a cell as RFC 4180 has it, on one line. Gives where it ends, or -1 if it may pass `limit`.
 * Cells come as every kind of string that an engine has, and asking each for its `length` and
 * `charCodeAt` is then four times slower than the template and the borrowed method used here.
 */
export function encodeCell(
  text: string,
  separator: number,
  bytes: Uint8Array,
  start: number,
  limit: number,
  onLoss: OnLoss,
): number {
  const cell = `${text}`;
  const length = cell.length;
  if (length === 0) return start;
  if (start + 3 * length + 3 > limit) return -1;
  const first = charCodeAt.call(cell, 0);
  if (first === SPACE || first === APOSTROPHE || isSign(first))
    return encodeWithCare(cell, bytes, start, onLoss);
  let at = start;
  let quoted = false;
  let parted = false;
  for (let index = 0; index < length; index++) {
    const unit = charCodeAt.call(cell, index);
    if (unit < 0x7f) {
      if (unit < SPACE || unit === QUOTE) return encodeWithCare(cell, bytes, start, onLoss);
      if (unit === COMMA || unit === SEMICOLON) parted = true;
      if (!quoted && (unit === separator || unit === SEMICOLON)) {
        quoted = true;
        for (let moved = at++; moved > start; moved--) bytes[moved] = bytes[moved - 1] ?? 0;
        bytes[start] = QUOTE;
      }
      bytes[at++] = unit;
    } else if (unit >= 0xa0 && unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else if (unit >= 0x800 && unit < 0xd800) {
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else return encodeWithCare(cell, bytes, start, onLoss);
  }
  if (parted && cell.search(FORMULA) >= 0) return encodeWithCare(cell, bytes, start, onLoss);
  if (quoted) bytes[at++] = QUOTE;
  return at;
}

/** A cell without the apostrophes that keep it from being a formula. */
export function withoutGuards(cell: string): string {
  return cell.replace(GUARD, '$1');
}

/** The cells of a line that `encodeCell` wrote. */
export function decodeLine(line: string, separator: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const quoted = line.charCodeAt(start) === QUOTE;
    let end = line.indexOf(quoted ? '"' : separator, quoted ? start + 1 : start);
    while (quoted && line.charCodeAt(end + 1) === QUOTE) end = line.indexOf('"', end + 2);
    if (end < 0) end = line.length;
    const cell = quoted ? line.slice(start + 1, end).replaceAll('""', '"') : line.slice(start, end);
    cells.push(quoted ? withoutGuards(cell) : cell);
    start = end + (quoted ? 2 : 1);
  }
  return cells;
}

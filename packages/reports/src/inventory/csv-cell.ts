const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SEMICOLON = 0x3b;

/**
 * What a spreadsheet would take for a formula, and so gets an apostrophe in front. A cell that
 * already looks guarded gets one more, so that taking one off always gives the cell back.
 */
const FORMULA = /^'*[=+\-@]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what a cell must not hold
const CONTROLS = /[\u0000-\u001f\u007f-\u009f]/g;
const encoder = /* @__PURE__ */ new TextEncoder();
const { charCodeAt } = String.prototype;

/** A space, an apostrophe, `+`, `-`, `=` or `@`. */
function needsCare(first: number): boolean {
  return (
    first === SPACE ||
    first === APOSTROPHE ||
    first === 0x2b ||
    first === 0x2d ||
    first === 0x3d ||
    first === 0x40
  );
}

/** The whole of the rules, for the few cells that the quick way cannot take. */
function encodeWithCare(text: string, bytes: Uint8Array, start: number): number {
  const cell = text.replace(CONTROLS, ' ').trimStart();
  const quoted = `"${FORMULA.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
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
): number {
  const cell = `${text}`;
  const length = cell.length;
  if (length === 0) return start;
  if (start + 3 * length + 3 > limit) return -1;
  if (needsCare(charCodeAt.call(cell, 0))) return encodeWithCare(cell, bytes, start);
  let at = start;
  let quoted = false;
  for (let index = 0; index < length; index++) {
    const unit = charCodeAt.call(cell, index);
    if (unit < 0x7f) {
      if (unit < SPACE || unit === QUOTE) return encodeWithCare(cell, bytes, start);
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
    } else return encodeWithCare(cell, bytes, start);
  }
  if (quoted) bytes[at++] = QUOTE;
  return at;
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
    cells.push(quoted && FORMULA.test(cell) ? cell.slice(1) : cell);
    start = end + (quoted ? 2 : 1);
  }
  return cells;
}

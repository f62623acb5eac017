export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML cannot hold these
const SPECIAL = /[&<>"\u0000-\u001f\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/g;

// A spreadsheet reads `_x0041_` as a letter, unless its first sign is itself written that way.
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  _: '_x005F_',
};

function escapeOf(character: string): string {
  return ESCAPES[character] ?? ' ';
}

export function escapeXml(text: string): string {
  return text.replace(SPECIAL, escapeOf);
}

/** `A` for 0, `AA` for 26. */
export function columnName(index: number): string {
  const letter = String.fromCharCode(0x41 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

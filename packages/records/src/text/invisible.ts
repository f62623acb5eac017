/** Direction marks, zero-width spaces and soft hyphens, which editors and web pages slip in. */
export const INVISIBLE: string = String.raw`[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]`;

const DELIMITER = '[$‡ǂ▼\\x1f]';
const ANY = new RegExp(INVISIBLE);
const EVERY = new RegExp(INVISIBLE, 'g');
const RUN = `${INVISIBLE}{1,8}`;
/** A tag with its indicators and its first code. Of a field without codes, only the tag. */
const HEAD = new RegExp(
  String.raw`^(?:\s|${INVISIBLE})*(?:[^$‡ǂ▼\x1f[^|]{0,24}(?:${DELIMITER}|[[^|])|(?:${INVISIBLE}*[=\w]){0,4}(?:\s|${INVISIBLE})*)`,
);
const AROUND_CODE = new RegExp(
  String.raw`(?<=\s)${RUN}(?=${DELIMITER}|\[\w\])|(?<=${DELIMITER})${RUN}|(?<=\s${DELIMITER}\w)${RUN}(?=\s)`,
  'g',
);
const AT_VALUE_EDGE = new RegExp(
  String.raw`${RUN}(?=\s{0,8}(?:${DELIMITER}|[[^|]|$))|(?<=${DELIMITER}\w ?|\[\w\])${RUN}`,
  'g',
);
const NEVER_NEEDS_MARKS = /^=?(?:99[678]|LDR|ID)|^\d{5}/;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code begins with one
const COLOUR_CODE = /\x1b\[[\d;]{0,40}[mK]/g;

/** A line without the colour codes that a terminal or `grep --color` has put into it. */
export function withoutColours(line: string): string {
  return line.includes('\x1b') ? line.replace(COLOUR_CODE, '') : line;
}

/**
 * Takes invisible characters out of a line's syntax. One at the edge of a value may be data, as in
 * Hebrew titles, so it stays unless the field is a holding or its head has such marks too.
 */
export function withoutInvisibles(line: string): string {
  if (!ANY.test(line)) return line;
  const stored = HEAD.exec(line)?.[0] ?? '';
  const head = stored.replace(EVERY, '');
  const text = (head + line.slice(stored.length)).replace(AROUND_CODE, '');
  const isMarkedUp = ANY.test(stored.replace(/^\ufeff/, '')) || NEVER_NEEDS_MARKS.test(head);
  return isMarkedUp ? text.replace(AT_VALUE_EDGE, '') : text;
}

/** Each encoding with its other names, which are compared without case and punctuation. */
const ALIASES = {
  'utf-8': ['cp65001', 'utf8bom', 'utf8sig', 'ascii', 'usascii'],
  'utf-16le': ['utf16', 'ucs2', 'unicode'],
  'utf-16be': [],
  'windows-1250': ['cp1250', 'win1250', '1250'],
  'windows-1251': ['cp1251', 'win1251', '1251'],
  'windows-1252': ['cp1252', 'win1252', '1252', 'iso88591', '88591', 'latin1'],
  'iso-8859-2': ['88592', 'latin2', 'l2'],
  'iso-8859-5': ['88595', 'cyrillic'],
  cp852: ['ibm852', 'dos852', 'oem852', '852'],
  cp866: ['ibm866', 'dos866', 'oem866', '866'],
  'koi8-r': ['koi8'],
  'iso-5426': ['5426'],
  // These are never guessed: a file must declare them, or the caller name them.
  'iso-8859-3': ['88593', 'latin3'],
  'iso-8859-4': ['88594', 'latin4'],
  'iso-8859-7': ['88597', 'greek'],
  'iso-8859-9': ['88599', 'latin5'],
  'iso-8859-13': ['885913', 'latin7'],
  'iso-8859-15': ['885915', 'latin9'],
  'windows-1253': ['cp1253', 'win1253', '1253'],
  'windows-1254': ['cp1254', 'win1254', '1254'],
  'windows-1257': ['cp1257', 'win1257', '1257'],
  'koi8-u': [],
} as const satisfies Record<string, readonly string[]>;

export type Encoding = keyof typeof ALIASES;
export type LegacyEncoding = Exclude<Encoding, `utf-${string}`>;

export const ENCODINGS = Object.keys(ALIASES) as readonly Encoding[];

function bare(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

export function findEncoding(name: string): Encoding | undefined {
  const wanted = bare(name);
  return ENCODINGS.find((known) => [bare(known), ...ALIASES[known]].includes(wanted));
}

/** Checks the `encoding` option. */
export function encodingOption(name: string | undefined): Encoding | undefined {
  if (name === undefined) return undefined;
  const encoding = findEncoding(String(name));
  if (encoding) return encoding;
  throw new RangeError(`Unknown encoding "${name}". Use one of: ${ENCODINGS.join(', ')}.`);
}

export function isLegacy(encoding: Encoding): encoding is LegacyEncoding {
  return !encoding.startsWith('utf-');
}

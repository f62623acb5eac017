/**
 * A stretch of a numbering text, exactly as it is stored.
 *
 * @example
 * const gap: NumberingPart = { kind: 'gap', text: ',' };
 */
export interface NumberingPart {
  // biome-ignore format: one list
  readonly kind:
    | 'caption' | 'number' | 'name' | 'run' | 'gap' | 'break' | 'join' | 'bound' | 'note'
    | 'staff-note' | 'remark' | 'other-numbering' | 'more' | 'space' | 'text';
  readonly text: string;
}

export type PartKind = NumberingPart['kind'];

const WORD_ENDS = String.raw`(?![\p{L}\p{M}])`;
/** Cyrillic І and Х stand in for the Latin letters on a Cyrillic keyboard. */
const ROMAN = String.raw`(?:[IVXLІХ][IVXLCІХ]*|C[IVXLC]+)(?![\p{L}\p{M}\d]|\.? ?\\|\. ?\d)`;
const ARABIC = String.raw`\d{1,15}(?!\d)(?:(?:bis|\p{L})${WORD_ENDS}(?![.\d]))?`;
const NUMBER = `(?:${ARABIC}|${ROMAN})`;

/** The first pattern that fits is taken, and the last takes any character. */
const PATTERNS: readonly (readonly [PartKind, RegExp])[] = [
  ['space', /\s+/y],
  ['staff-note', /<<.*?>>|<<[^>]*>?/sy],
  ['note', /<[^<>]*>?/y],
  ['remark', /\((?:[^()<]|\([^()<]*\))*\)/y],
  // A cataloguer's correction, as in `5 [i.e. 6]`, is no further issue.
  ['text', /\[(?:i\. ?e|t\. ?[ej]|tj|т\. ?[еј]|тј)\.? [^[\]<]*\]/y],
  ['name', /\[(?![\d\s/,+?–-]*\])[^[\]<]*\]|\d+(?:\.\d+)+|\d{16,}/y],
  ['number', new RegExp(`${NUMBER}(?: ?/ ?${NUMBER})*`, 'uy')],
  ['run', /[-‐‑‒–—−]+/y],
  ['gap', /,/y],
  ['break', /;/y],
  ['join', /[+&]/y],
  ['bound', /_/y],
  ['more', /#/y],
  ['other-numbering', /=/y],
  ['caption', /[\p{L}\p{M}№°]+\.?|\\/uy],
  ['text', /./suy],
];

/** Cuts a text into signs, numbers and words. Each word is a `caption` until its place is known. */
export function tokensOf(text: string): NumberingPart[] {
  const tokens: NumberingPart[] = [];
  for (let at = 0; at < text.length; ) {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match) continue;
      tokens.push({ kind, text: match[0] });
      at = pattern.lastIndex;
      break;
    }
  }
  return tokens;
}

export function textOf(parts: readonly NumberingPart[]): string {
  return parts.map(({ text }) => text).join('');
}

export function isIssue(part: NumberingPart | undefined): boolean {
  return part?.kind === 'number' || part?.kind === 'name';
}

/** Whether a part stands between two issues. */
export function isSign(part: NumberingPart | undefined): boolean {
  return ['run', 'gap', 'break', 'join', 'bound'].includes(part?.kind ?? '');
}

/**
 * A copy that stands alone. JavaScript engines keep a whole string alive for as long as a slice of
 * it lives, so one kept inventory number would otherwise hold its chunk of the file in memory.
 */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** The Unicode name of a character's number, such as `U+001F`. */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A short piece of a user's text that is safe to print in a message. */
export function excerpt(text: string): string {
  const shown = text
    .trimStart()
    .slice(0, 50)
    .replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ')
    .trim();
  return detached(text.trim().length > 50 ? `${shown}…` : shown);
}

/** Whether a byte, or a unit of a string, is an ASCII letter or digit. */
export function isAlphanumeric(unit: number): boolean {
  return (unit >= 0x30 && unit <= 0x39) || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
}

export function isOneCharacter(text: string): boolean {
  return text.length === 1 || (text.length === 2 && (text.codePointAt(0) ?? 0) > 0xffff);
}

export function countLineFeeds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
    count++;
  }
  return count;
}

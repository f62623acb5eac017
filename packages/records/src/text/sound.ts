import { LIMITS } from '../format.ts';
import { INVISIBLE } from './invisible.ts';

/** No dollar sign, no line end, and no character that the reader removes or warns of. */
const VALUE = String.raw`[^$\r\n\x1b\u0085\u2028\u2029‡ǂ▼${INVISIBLE.slice(1, -1)}]*`;
const LINE_END = String.raw`\r?\n`;

/** A line such as `996 #7 $d …`. A code in `likeAmounts` must not be followed by a small letter. */
function line(tag: string, likeAmounts: string): string {
  const code = String.raw`(?<= )\$(?:(?![${likeAmounts}])[a-z\d] |[${likeAmounts}] (?=[A-Z\d]))`;
  return String.raw`${tag} [#\d ]{2} (?:${code}${VALUE})+${LINE_END}`;
}

const HEADING = String.raw`(?:LDR [ -z]{24}|\d{5}[ -z]{19})${LINE_END}`;
/** A later 000 or 001 may begin another record. */
const IDS = `(?:${line('000', '13569')})?(?:${line('001', '13569')})?`;
const HOLDING = line(String.raw`99\d`, '569');
const OTHER = line(String.raw`(?!00[01]|99)\d{3}`, '13569');
/** So may a title after the copies. */
const FIELDS = String.raw`(?=\d)(?:${OTHER})*(?:${HOLDING}(?:${HOLDING}|(?!200)${OTHER})*)?`;
// No two alternatives may match the same text, or a record that fails would take exponential time.
const SOUND = new RegExp(`(?:${HEADING})?${IDS}${FIELDS}${LINE_END}`, 'y');

/**
 * The end of the record that starts here, with its blank line, if it is sound: each line is one
 * whole field, and reading it can give no finding. Otherwise -1.
 */
export function endOfSoundRecord(text: string, start: number): number {
  SOUND.lastIndex = start;
  return SOUND.test(text) && SOUND.lastIndex - start <= LIMITS.line ? SOUND.lastIndex : -1;
}
